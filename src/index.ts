/**
 * The `System` object, for code that spells out full names: `System.Text.StringBuilder`, `System.Math.PI`.
 * @module tscorlib
 */

export * as System from "./full-names/System.js";
