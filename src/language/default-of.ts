import { defaultOfType } from "../System/internal/types/default-value.js";
import { typeOf } from "../System/internal/types/identify.js";
import type { TypeToken } from "../System/internal/types/tokens.js";
import type { ItemOf } from "../System/internal/types/value-of.js";

/**
 * Stands in for `default(T)`: 0, 0n, false, `"\0"`, an enum's zero, a struct made with no arguments, or else null. Like
 * an item of `newArray`, the result is typed as if it were not null.
 * @throws {@link ArgumentException} when `type` is no type.
 */
export function defaultOf<Token extends TypeToken>(type: Token): ItemOf<Token>;
/** Names the TypeScript type, where the token cannot: `defaultOf<T>(typeOfT)`. */
export function defaultOf<T>(type: TypeToken): T;
export function defaultOf(type: TypeToken): unknown {
  return defaultOfType(typeOf(type));
}
