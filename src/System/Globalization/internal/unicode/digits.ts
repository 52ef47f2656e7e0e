// The numbers that characters stand for.
import { once } from "../../../internal/runtime/once.js";
import { DIGITS, NUMERIC_VALUES } from "./numerals.generated.js";
import { readPairs } from "./pairs.js";

const numericValues = /* @__PURE__ */ once(() => new Map(readPairs(NUMERIC_VALUES)));
const digits = /* @__PURE__ */ once(() => new Map(readPairs(DIGITS)));

/** The value of a numeral of any kind, such as `½`, or else -1. */
export const numericValueOf = (code: number): number => numericValues().get(code) ?? -1;

/** The value of a digit of any kind, such as `²`, or else -1. */
export const digitValueOf = (code: number): number => (digits().has(code) ? numericValueOf(code) : -1);
