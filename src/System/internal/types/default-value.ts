// `default(T)` of a type, and the `T` of an array or a collection.
import { typeOfValue } from "./identify.js";
import type { PrimitiveName } from "../runtime/primitive.js";
import { defaultValue } from "../runtime/symbols.js";
import { marked, markOf } from "./marks.js";
import { definition, type RuntimeType } from "./runtime-type.js";

const NOT_ZERO: Partial<Record<PrimitiveName, unknown>> = { Boolean: false, Char: "\0", Int64: 0n, UInt64: 0n };

export function defaultOfType(type: RuntimeType): unknown {
  if (type.IsPrimitive) return NOT_ZERO[type.Name as PrimitiveName] ?? 0;
  if (!type.IsValueType) return null;
  const { token } = type[definition];
  if (typeof token !== "function") return token ? 0 : null;
  const struct = token as (new () => unknown) & { readonly [defaultValue]?: unknown };
  return struct[defaultValue] ?? new struct();
}

/** The element type of a marked array, or the type argument at `position` of a marked collection. */
export function itemTypeOf(container: object, position = 0): RuntimeType | undefined {
  const details = markOf(container)?.[definition];
  return details?.element ?? details?.arguments?.[position];
}

/** The default of {@link itemTypeOf}. Null when that is not known. */
export function defaultItem<T>(container: object, position = 0): T {
  const type = itemTypeOf(container, position);
  return (type ? defaultOfType(type) : null) as T;
}

/** Marks a new array, or a new collection of one type parameter, with the {@link itemTypeOf} what it was made from. */
export function withItemType<T extends object>(made: T, container: object, position = 0): T {
  const item = itemTypeOf(container, position);
  return marked(made, item && (Array.isArray(made) ? item.MakeArrayType() : typeOfValue(made).MakeGenericType(item)));
}
