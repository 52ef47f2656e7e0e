// Reads the text of a query, form or cookie value as a type.
import { ref } from "../../../language/ref.js";
import { Boolean as SystemBoolean } from "../../../System/Boolean.js";
import { Decimal } from "../../../System/Decimal.js";
import { Double } from "../../../System/Double.js";
import { NumberStyles } from "../../../System/Globalization/NumberStyles.js";
import type { IComparable } from "../../../System/IComparable.js";
import type { NumberType } from "../../../System/NumberType.js";
import { wrongType } from "../../../System/internal/runtime/guards.js";
import { Single } from "../../../System/Single.js";
import { String as SystemString } from "../../../System/String.js";
import type { ParsableType } from "../../CValidateObject.js";
import { inInvariantCulture } from "../rendering/culture.js";

/** Every Decimal is smaller than this. */
const DECIMAL_LIMIT = 2 ** 96;

/** Returns null for text that is not valid. */
type Reader = (text: string) => unknown;

export function readerOf(type: unknown): Reader {
  if (type === SystemString || type === String) return (text) => text;
  if (type === Double || type === Single || type === Decimal) return (text) => readReal(type as typeof Double, text);
  if (!isParsable(type)) throw wrongType(type, "type", "String, or a type with TryParse, such as Int32");
  return (text) => {
    const result = ref<unknown>();
    return inInvariantCulture(() => type.TryParse(text, result)) ? result.value : null;
  };
}

const isParsable = (type: unknown): type is ParsableType<unknown> =>
  typeof (type as Partial<ParsableType<unknown>> | null | undefined)?.TryParse === "function";

export const isFlag = (type: unknown): boolean => type === SystemBoolean || type === Boolean;

/** ATL Server takes a minimum of 0 to mean that the field may be left blank. */
export const allowsBlank = (min: unknown): boolean =>
  min === 0 || min === 0n || min === -Infinity || (min instanceof Decimal && min.Equals(Decimal.Zero));

/** The default styles would read "1,5" as 15, and NaN would pass any range. */
function readReal(type: NumberType<number>, text: string): unknown {
  const result = ref<number>();
  if (!inInvariantCulture(() => type.TryParse(text, NumberStyles.Float, null, result))) return null;
  return typeof result.value === "number" && !Number.isFinite(result.value) ? null : result.value;
}

export function checkBound(bound: unknown, name: string): void {
  const isValid = typeof bound === "object" ? bound !== null : typeof bound === "bigint" || isOrdered(bound);
  if (!isValid) throw wrongType(bound, name, "a number, or a value of the type");
}

const isOrdered = (bound: unknown): boolean => typeof bound === "number" && !Number.isNaN(bound);

const isComparable = (value: unknown): value is IComparable =>
  typeof (value as Partial<IComparable>).CompareTo === "function";

/** Negative when the value, or the length of a string, is below the bound, and positive when it is above. */
export function compareToBound(value: unknown, bound: unknown): number {
  if (bound === Infinity || bound === -Infinity) return -bound;
  if (value instanceof Decimal && typeof bound === "number")
    return Math.abs(bound) < DECIMAL_LIMIT ? value.CompareTo(new Decimal(bound)) : -bound;
  if (typeof value === "object") {
    if (!isComparable(value)) throw wrongType(value, "type", "a type whose values have CompareTo");
    return value.CompareTo(bound);
  }
  const size = typeof value === "string" ? value.length : (value as number);
  return size < (bound as number) ? -1 : Number(size > (bound as number));
}
