// The members of Array that take an array of any rank, and heed its element type.
import { ArgumentException } from "../../ArgumentException.js";
import type { ArrayOf } from "../../ArrayOf.js";
import { ArrayTypeMismatchException } from "../../ArrayTypeMismatchException.js";
import { Enum } from "../../Enum.js";
import { RankException } from "../../RankException.js";
import { checkNonNegative } from "../runtime/guards.js";
import { INTEGER_RANGES, isIntegerName, isPrimitiveName } from "../runtime/primitive.js";
import { castTo, underlying } from "../types/casts.js";
import { defaultOfType, itemTypeOf } from "../types/default-value.js";
import { markOf } from "../types/marks.js";
import type { RuntimeType } from "../types/runtime-type.js";
import { asObject } from "./boxing.js";
import { copyRange } from "./copy.js";
import { defaultLike } from "./default-value.js";
import { byValue, cannotHold, checkArray, isTypedArray, writeItem } from "./items.js";
import { checkBounds, checkFits } from "./ranges.js";
import { forEachPlace, rankOf, totalLength } from "./shape.js";
import { asItem, widened, widens } from "./storing.js";
import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";

/** The row and the column of an item. The indexes may come in an array of their own. */
export function placeOf(array: ArrayOf<unknown>, given: readonly unknown[]): [row: ArrayOf<unknown>, column: number] {
  checkArray(array, "array");
  const written = (given.length === 1 && Array.isArray(given[0]) ? given[0] : given) as readonly (number | bigint)[];
  const indexes = written.map((index) => narrowed(index, "index"));
  if (indexes.length !== rankOf(array))
    throw new ArgumentException(`An array of ${rankOf(array)} dimensions cannot take ${indexes.length} indexes.`);
  let row = array;
  for (const [dimension, index] of indexes.entries()) {
    checkBounds(row.length, index, 1);
    if (dimension < indexes.length - 1) row = row[index] as ArrayOf<unknown>;
  }
  return [row, indexes.at(-1) as number];
}

export function clearRange(array: ArrayOf<unknown>, index: number, length: number): void {
  checkBounds(totalLength(array), index, length);
  const type = itemTypeOf(array);
  const defaultFor = (item: unknown): unknown => (type ? defaultOfType(type) : defaultLike(item));
  if (length > 0 && (isTypedArray(array) || (rankOf(array) === 1 && type?.IsPrimitive)))
    (array as unknown[]).fill(defaultFor(array[0]), index, index + length);
  else forEachPlace(array, index, length, (row, column) => (row[column] = defaultFor(row[column])));
}

/** `Array.Copy`. The ranges may overlap, and nothing is written unless every item fits. */
export function copyItems(
  source: ArrayOf<unknown>,
  from: number,
  target: ArrayOf<unknown>,
  to: number,
  length: number,
): void {
  checkArray(source, "sourceArray");
  checkArray(target, "destinationArray");
  if (rankOf(source) !== rankOf(target))
    throw new RankException(`Cannot copy between arrays of ${rankOf(source)} and ${rankOf(target)} dimensions.`);
  const areAlike = markOf(source) === markOf(target) || !markOf(source) || !markOf(target);
  if (areAlike && rankOf(source) === 1) {
    copyRange(source, from, target, to, length);
    return;
  }
  checkNonNegative(length, "length");
  checkNonNegative(from, "sourceIndex");
  checkFits(totalLength(source), from, length, "sourceArray");
  checkNonNegative(to, "destinationIndex");
  checkFits(totalLength(target), to, length, "destinationArray");
  const convert = conversion(itemTypeOf(source) as RuntimeType, itemTypeOf(target) as RuntimeType);
  const items: unknown[] = [];
  forEachPlace(source, from, length, (row, column) => items.push(convert(row[column])));
  forEachPlace(target, to, length, (row, column, step) => (row[column] = items[step]));
}

function conversion(from: RuntimeType, to: RuntimeType): (item: unknown) => unknown {
  if (from === to) return byValue;
  if (to.IsAssignableFrom(from)) return (item) => asObject(item, from);
  const convert = primitiveConversion(underlying(from).Name, underlying(to).Name);
  if (convert && underlying(from).IsPrimitive && underlying(to).IsPrimitive) {
    const toEnum = (number: unknown): unknown => asItem(Enum.ToObject(to, number as number), to);
    return (item) => (to.IsEnum ? toEnum : byValue)(convert(item instanceof Enum ? item.value : item));
  }
  const mayHoldOne =
    from.IsAssignableFrom(to) || (!from.IsValueType && !to.IsValueType && (from.IsInterface || to.IsInterface));
  if (!mayHoldOne) throw new ArrayTypeMismatchException(`Cannot copy an array of ${from.Name} into one of ${to.Name}.`);
  return (item) => (item == null ? asNull(to) : byValue(castTo(item, to)));
}

/** A primitive widens, and integers of one size take each other's bits. */
function primitiveConversion(from: string, to: string): ((value: unknown) => unknown) | undefined {
  if (!isPrimitiveName(from) || !isPrimitiveName(to)) return undefined;
  if (widens(from, to)) return (value) => widened(value, to);
  if (!isIntegerName(from) || !isIntegerName(to)) return undefined;
  const { bits, min } = INTEGER_RANGES[to];
  if (bits !== INTEGER_RANGES[from].bits) return undefined;
  return (value) => widened(BigInt[min < 0 ? "asIntN" : "asUintN"](bits, BigInt(value as number)), to);
}

function asNull(type: RuntimeType): null {
  if (type.IsValueType) throw cannotHold(type, null);
  return null;
}

/** An argument to search for, as the array would hold it: out of its box, if that is of the element type. */
export function soughtIn<T>(array: ArrayOf<T>, value: T): T {
  const type = typeof value === "object" ? itemTypeOf(array) : undefined;
  return type?.IsValueType && type.IsInstanceOfType(value) ? (asItem(value, type) as T) : value;
}

export function setItem(array: ArrayOf<unknown>, value: unknown, indexes: readonly unknown[]): void {
  const [row, column] = placeOf(array, indexes);
  const type = itemTypeOf(array);
  if (type) row[column] = asItem(value, type);
  else writeItem(row, column, value);
}

/** The argument of an overload that takes an Int64, though no array is that long. */
export function narrowed(value: number | bigint, name: string): number {
  if (typeof value !== "bigint") return value;
  if (BigInt.asIntN(32, value) === value) return Number(value);
  throw new ArgumentOutOfRangeException(name, `${name} is ${value}, but no array is that long.`);
}
