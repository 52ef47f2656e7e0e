// How the operators tell their overloads apart by the functions that they are given.
import { checkFunction } from "../../../internal/runtime/guards.js";

/**
 * The library's statics that are passed as method groups, as in `Select(Int32.Parse)`, and that would take an index for
 * a style, a base or a number of digits.
 */
const METHOD_GROUP =
  /^(Parse|Round|Log|Split|Concat|Normalize|Trim(Start|End)?|(To|From|Is|Get|Read|Enumerate)[A-Z]\w*)$/;

/** A callback that may be called with an item and its index. */
export function withIndex<T, R>(callback: (item: T, index: number) => R, name: string): (item: T, index: number) => R {
  checkFunction(callback, name);
  return METHOD_GROUP.test(callback.name) ? (item) => (callback as (item: T) => R)(item) : callback;
}

/** Whether a callback declares two parameters, as a result selector does. */
export function takesTwo(callback: unknown): boolean {
  return typeof callback === "function" && callback.length >= 2 && !METHOD_GROUP.test(callback.name);
}

export const identity = <T>(item: T): T => item;
