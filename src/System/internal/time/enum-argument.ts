import { Enum } from "../../Enum.js";
import { checkRange, wrongType } from "../runtime/guards.js";

/** The number of an argument whose enum counts from 0 to `last`. Unlike `checkEnum`, it calls others out of range. */
export function enumNumber(value: unknown, type: { readonly name: string }, last: number, name: string): number {
  if (!(value instanceof Enum) || value.constructor !== type) throw wrongType(value, name, `a ${type.name}`);
  checkRange(value.value, 0, last, name);
  return value.value;
}
