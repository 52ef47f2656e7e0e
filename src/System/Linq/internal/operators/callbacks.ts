// How the operators tell their overloads apart by the functions that they are given.
import { checkFunction } from "../../../internal/runtime/guards.js";
import { isMethodGroup } from "../../../internal/runtime/method-groups.js";

/** A callback that may be called with an item and its index. */
export function withIndex<T, R>(callback: (item: T, index: number) => R, name: string): (item: T, index: number) => R {
  checkFunction(callback, name);
  return isMethodGroup(callback) ? (item) => (callback as (item: T) => R)(item) : callback;
}

/** Whether a callback declares two parameters, as a result selector does. */
export function takesTwo(callback: unknown): boolean {
  return typeof callback === "function" && callback.length >= 2 && !isMethodGroup(callback);
}

export const identity = <T>(item: T): T => item;
