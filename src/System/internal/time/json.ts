// Reads the time types as `toJSON` and System.Text.Json write them, whatever the culture.
import { FormatException } from "../../FormatException.js";
import { describe } from "../runtime/describe.js";
import { checkString } from "../runtime/guards.js";

export const DATE = /^\d{4}-\d\d-\d\d$/;
export const DATE_AND_TIME = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d{1,16})?)?(Z|[+-]\d\d(:\d\d)?)?)?$/;
export const TIME = /^\d\d?:\d\d?(:\d\d?(\.\d{1,7})?)?$/;
export const SPAN = /^-?\d[\d.:]*$/;

/** @param read Gives the value, or the reason why the text is none. */
export function timeFromJson<T extends object>(
  json: unknown,
  typeName: string,
  shape: RegExp,
  read: (text: string) => T | string,
): T {
  checkString(json, "json");
  // Digits past the tick are cut off, where Parse would round them.
  const text = shape === DATE_AND_TIME ? json.replace(/(\.\d{7})\d+/, "$1").replace(/T.*[+-]\d\d$/, "$&:00") : json;
  const outcome = shape.test(json) ? read(text) : "it is not spelled as in JSON";
  if (typeof outcome !== "string") return outcome;
  throw new FormatException(`Cannot read ${describe(json)} as a ${typeName}: ${outcome}.`);
}
