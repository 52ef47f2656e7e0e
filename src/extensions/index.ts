/**
 * Importing this puts the instance members of strings, numbers, booleans and arrays on the JavaScript prototypes, typed
 * and non-enumerable, and the LINQ operators on arrays and collections. It is the one entry that changes globals, so it
 * suits a program rather than a library.
 *
 * @example
 * ```ts
 * import "tscorlib/extensions";
 *
 * console.log("abc".PadLeft(5, "*"), "abc".Length, (1.5).ToString("F2")); // **abc 3 1.50
 * ```
 * @module extensions
 */

import "./arrays.js";
import "./linq.js";

import "./primitives.js";
