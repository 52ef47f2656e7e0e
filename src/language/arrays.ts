import { ArgumentException } from "../System/ArgumentException.js";
import type { ArrayOf } from "../System/ArrayOf.js";
import { createArray } from "../System/internal/arrays/create.js";
import { checkArray, isArray, isTypedArray } from "../System/internal/arrays/items.js";
import { allItems, rankOf } from "../System/internal/arrays/shape.js";
import { asItem } from "../System/internal/arrays/storing.js";
import { INT32_MAX, wrongType } from "../System/internal/runtime/guards.js";
import { typeOf, typeOfValue } from "../System/internal/types/identify.js";
import { marked, markOf } from "../System/internal/types/marks.js";
import { MOST_DIMENSIONS, type RuntimeType } from "../System/internal/types/runtime-type.js";
import type { ArrayType, TypeToken } from "../System/internal/types/tokens.js";
import type { ArrayFor } from "../System/internal/types/value-of.js";
import { OverflowException } from "../System/OverflowException.js";

/**
 * The type of an array, for casts and for the items of a jagged array: `arrayType(Int32, 2)` is `int[,]`.
 * @throws {@link ArgumentException} when `element` is no type, or the rank is not from 1 to 32.
 */
export function arrayType<Token extends TypeToken, Rank extends number = 1>(
  element: Token,
  rank?: Rank,
): ArrayType<ArrayFor<Token, NoInfer<Rank>>>;
export function arrayType(element: TypeToken, rank = 1): RuntimeType {
  return typeOf(element, "element").MakeArrayType(rank);
}

/**
 * Stands in for `new T[n]` and `new T[m, n]`: an array of default values, which knows its type. It is a plain array, or
 * a Uint8Array for `Byte`; with several lengths, such arrays nest. Nulls in it are typed as if they were not null.
 * @throws {@link OverflowException} when a length is negative.
 * @throws {@link OutOfMemoryException} for more than 67,108,864 items, unless they are bytes in one dimension.
 *
 * @example
 * ```ts
 * import { Array, Console, Int32 } from "tscorlib/System";
 * import { newArray } from "tscorlib/language";
 *
 * const grid = newArray(Int32, 2, 3);
 * Console.WriteLine("{0} of {1}", grid, Array.get_Length(grid)); // System.Int32[,] of 6
 * ```
 */
export function newArray<Token extends TypeToken, Lengths extends [number, ...number[]]>(
  element: Token,
  ...lengths: Lengths
): ArrayFor<Token, Lengths["length"]>;
/** Names the TypeScript type of the items, where the token cannot: `newArray<Node | null>(Node, 3)`. */
export function newArray<T>(element: TypeToken, length: number): T[];
/** Names the type of the items of two dimensions. */
export function newArray<T>(element: TypeToken, rows: number, columns: number): T[][];
/** Names the type of the items of three dimensions. */
export function newArray<T>(element: TypeToken, layers: number, rows: number, columns: number): T[][][];
/** Names the type of the items of four dimensions. */
export function newArray<T>(element: TypeToken, ...lengths: [number, number, number, number]): T[][][][];
export function newArray(element: TypeToken, ...lengths: number[]): ArrayOf<unknown> {
  for (const length of lengths) checkLength(length);
  return createArray(typeOf(element, "element"), lengths);
}

function checkLength(length: number): void {
  if (!Number.isInteger(length)) throw wrongType(length, "lengths", "an integer");
  if (length < 0 || length > INT32_MAX) throw new OverflowException(`An array cannot have the length ${length}.`);
}

/**
 * Stands in for `{ { 1, 2 }, { 3, 4 } }`: a new array of several dimensions, with default values after a short row.
 * @param rows Nested arrays. An item that is itself an array must know its type, as one from `typed` does.
 * @param lengths The lengths of the dimensions, where they are not those of the longest rows.
 * @throws {@link ArgumentException} when the rows are not nested alike, or are longer than `lengths`.
 * @throws {@link InvalidCastException} when an item is of another type.
 */
export function rectangular<Token extends TypeToken, Rows extends readonly (readonly unknown[])[]>(
  element: Token,
  rows: Rows,
  ...lengths: number[]
): ArrayFor<Token, DepthOf<Rows, Token>>;
/** Names the TypeScript type of the items of two dimensions, where the token cannot. */
export function rectangular<T>(element: TypeToken, rows: readonly (readonly T[])[], ...lengths: number[]): T[][];
/** Names the type of the items of three dimensions. */
export function rectangular<T>(
  element: TypeToken,
  rows: readonly (readonly (readonly T[])[])[],
  ...lengths: number[]
): T[][][];
export function rectangular(element: TypeToken, rows: readonly unknown[], ...given: number[]): ArrayOf<unknown> {
  const type = typeOf(element, "element");
  const lengths = given.length > 0 ? given : measure(rows);
  for (const length of lengths) checkLength(length);
  const fill = (target: ArrayOf<unknown>, source: unknown, dimension: number): void => {
    if (!Array.isArray(source)) throw wrongType(source, "rows", `arrays nested ${lengths.length} deep`);
    if (source.length > target.length)
      throw new ArgumentException(`${source.length} items do not fit in a length of ${target.length}.`, "rows");
    for (const [index, item] of source.entries()) {
      if (dimension === lengths.length) target[index] = asItem(item, type);
      else fill(target[index] as ArrayOf<unknown>, item, dimension + 1);
    }
  };
  const array = createArray(type, lengths);
  fill(array, rows, 1);
  return array;
}

/** How deep arrays nest, leaving out those that are items of the type `Token`. */
type DepthOf<Rows, Token, Depth extends unknown[] = []> = [Rows] extends [never]
  ? Depth["length"]
  : [Rows] extends [readonly (infer Inner)[]]
    ? [Depth, Rows, Token] extends [[unknown, unknown, ...unknown[]], unknown, ArrayType<readonly Inner[]>]
      ? Depth["length"]
      : DepthOf<Inner, Token, [...Depth, 0]>
    : Depth["length"];

/** The length of the longest row in each dimension. */
function measure(rows: unknown): number[] {
  const isRow = (value: unknown): value is unknown[] => Array.isArray(value) && !markOf(value);
  const lengths: number[] = [];
  for (let level = [rows].filter(Array.isArray); level.length > 0 || lengths.length < 2;) {
    if (lengths.push(level.reduce((longest, row) => Math.max(longest, row.length), 0)) > MOST_DIMENSIONS) break;
    level = level.flat().filter(lengths.length === 1 ? Array.isArray : isRow);
  }
  return lengths;
}

/**
 * Tells an array its element type, or a generic collection its type arguments, and returns that same object. It then
 * has its .NET name, and knows `default(T)`. The items are not checked. One that knows its type already keeps it.
 * @throws {@link ArgumentException} when the types are too many or too few, or are not those of a typed array.
 * @throws {@link InvalidOperationException} when the object is neither an array nor generic.
 *
 * @example
 * ```ts
 * import { Console, Int32, String } from "tscorlib/System";
 * import { Dictionary } from "tscorlib/System/Collections/Generic";
 * import { typed } from "tscorlib/language";
 *
 * const counts = typed(new Dictionary<string, number>(), String, Int32);
 * Console.WriteLine(counts.GetValueOrDefault("absent")); // 0
 * ```
 */
export function typed<T extends object>(target: T, ...types: [TypeToken, ...TypeToken[]]): T {
  if (Object(target) !== target) throw wrongType(target, "target", "an array or a generic collection");
  if (markOf(target)) return target;
  if (!isArray(target))
    return marked(target, typeOfValue(target).MakeGenericType(...types.map((each) => typeOf(each, "types"))));
  if (types.length !== 1) throw new ArgumentException(`An array has one element type, not ${types.length}.`, "types");
  const type = typeOf(types[0], "types").MakeArrayType();
  if (isTypedArray(target) && typeOfValue(target) !== type)
    throw new ArgumentException(`A ${typeOfValue(target).Name} cannot be a ${type.Name}.`, "types");
  return marked(target, type);
}

/** Stands in for `for each` over an array of three dimensions: every item, row by row. */
export function itemsOf<T>(array: readonly (readonly ArrayOf<T>[])[]): Iterable<T>;
/** Every item of an array of two dimensions. For a jagged array, name the type of its rows: `itemsOf<number[]>(rows)`. */
export function itemsOf<T>(array: readonly ArrayOf<T>[]): Iterable<T>;
/** Every item of an array of one dimension. */
export function itemsOf<T>(array: ArrayOf<T>): Iterable<T>;
/** Every item of an array of any rank. They are neither boxed nor copied. */
export function itemsOf<T>(array: ArrayOf<unknown>): Iterable<T>;
export function itemsOf(array: ArrayOf<unknown>): Iterable<unknown> {
  checkArray(array, "array");
  return rankOf(array) === 1 ? array : { [Symbol.iterator]: () => allItems(array) };
}
