import { IDisposable } from "../IDisposable.js";
import type { Component } from "./Component.js";
import { defineInterface } from "../internal/types/declarations.js";

/** A group of components that are disposed together. */
export interface IContainer extends IDisposable {
  /** Adds a component, if it is not in the group yet. */
  Add(component: Component | null): void;
  /** Takes a component out, without disposing it. */
  Remove(component: Component | null): void;
}

/** The interface at run time, for casts and `declareType`. */
export const IContainer = /* @__PURE__ */ defineInterface<IContainer>("System.ComponentModel.IContainer", [
  IDisposable,
]);
