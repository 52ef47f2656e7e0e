// Makes arrays that are zeroed, and know their type.
import type { ArrayOf } from "../../ArrayOf.js";
import { defaultOfType } from "../types/default-value.js";
import { marked } from "../types/marks.js";
import type { RuntimeType } from "../types/runtime-type.js";
import { checkRoomFor, tabulate } from "./items.js";
import { rectangularLengths } from "./shape.js";

/** The lengths must be integers, and not negative. */
export function createArray(element: RuntimeType, lengths: readonly number[]): ArrayOf<unknown> {
  const type = element.MakeArrayType(lengths.length);
  if (lengths.length === 1) return marked(createRow(element, lengths[0] as number), type);
  lengths.reduce((count, length) => (checkRoomFor(count * length), count * length), 1);
  const array = createRows(element, lengths);
  rectangularLengths.set(array, [...lengths]);
  return marked(array, type);
}

function createRows(element: RuntimeType, [length = 0, ...inner]: readonly number[]): ArrayOf<unknown> {
  return inner.length === 0 ? createRow(element, length) : tabulate(length, () => createRows(element, inner));
}

function createRow(element: RuntimeType, length: number): ArrayOf<unknown> {
  const primitive = element.IsPrimitive ? element.Name : "";
  if (primitive === "Byte") return new Uint8Array(length);
  checkRoomFor(length);
  const zero = defaultOfType(element);
  // V8 stores small integers, other numbers and references in three ways, and learns which from the place of the `new`.
  const mayHoldFloats = primitive === "Double" || primitive === "Single" || primitive === "UInt32";
  if (zero === 0) return mayHoldFloats ? new Array<unknown>(length).fill(0) : new Array<unknown>(length).fill(0);
  if (zero === null || typeof zero !== "object" || element.IsEnum) return new Array<unknown>(length).fill(zero);
  return tabulate(length, () => defaultOfType(element));
}
