import type { IDisposable } from "../IDisposable.js";
import type { Component } from "./Component.js";

/** A group of components that are disposed together. */
export interface IContainer extends IDisposable {
  /** Adds a component, if it is not in the group yet. */
  Add(component: Component | null): void;
  /** Takes a component out, without disposing it. */
  Remove(component: Component | null): void;
}
