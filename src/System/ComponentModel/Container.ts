import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { Component } from "./Component.js";
import { IContainer } from "./IContainer.js";

/** The `components` of designer code: a group of components that are disposed together. */
export class Container extends SystemObject implements IContainer {
  static override [fullName] = "System.ComponentModel.Container";

  static {
    implement(this, IContainer);
  }

  readonly #components = new Set<Component>();

  /** The components, in the order of adding. You get a copy. */
  get Components(): Component[] {
    return [...this.#components];
  }

  /** Adds a component, if it is not in the group yet. */
  Add(component: Component | null): void {
    if (component) this.#components.add(component);
  }

  /** Takes a component out, without disposing it. */
  Remove(component: Component | null): void {
    if (component) this.#components.delete(component);
  }

  /** Disposes the components, the latest first. */
  Dispose(): void {
    for (const component of this.Components.reverse()) {
      this.#components.delete(component);
      component.Dispose();
    }
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }
}
