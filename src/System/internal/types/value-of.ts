// From a token to the TypeScript type of its values.
import type { Array as SystemArray } from "../../Array.js";
import type { ArrayOf } from "../../ArrayOf.js";
import type { Enum } from "../../Enum.js";
import type { Object as SystemObject } from "../../Object.js";
import type { String as SystemString } from "../../String.js";
import type { Type } from "../../Type.js";
import type { Boxed } from "../runtime/boxed.js";
import type { PrimitiveType, PrimitiveValues } from "../runtime/primitive.js";
import type { InterfaceType } from "./declarations.js";
import type { FlagsType } from "./tokens.js";

/** The TypeScript type of the values of a type: `string` for `String`, `List<unknown>` for `List`. */
export type ValueOf<Token> =
  Token extends PrimitiveType<infer Name>
    ? PrimitiveValues[Name]
    : Token extends InterfaceType<infer T>
      ? T
      : Token extends typeof SystemString | StringConstructor
        ? string
        : Token extends typeof SystemArray
          ? ArrayOf<unknown>
          : Token extends { readonly prototype: infer Prototype }
            ? Token extends abstract new (...args: never) => infer Instance
              ? Instance
              : Prototype
            : Token extends Type
              ? unknown
              : number;

/** {@link ValueOf} as an `Object` holds it, so that a primitive or flags may be in a box. */
export type ObjectOf<Token> =
  Token extends PrimitiveType<infer Name>
    ? PrimitiveValues[Name] | Boxed<Name>
    : Token extends FlagsType
      ? Enum
      : ValueOf<Token>;

/**
 * {@link ValueOf} as a variable or an array holds it, so that `Object` gives `unknown`. The compiler cannot tell `Object`
 * from a subclass that adds no member.
 */
export type ItemOf<Token> = [Token, typeof SystemObject] extends [typeof SystemObject, Token]
  ? unknown
  : ValueOf<Token>;

/** The TypeScript type of an array of `Token` with `Rank` dimensions. */
export type ArrayFor<Token, Rank extends number = 1> = Nested<
  Token extends PrimitiveType<"Byte"> ? Uint8Array : ItemOf<Token>[],
  Rank
>;

type Nested<Row, Rank extends number, Depth extends unknown[] = [0]> = number extends Rank
  ? ArrayOf<unknown>
  : Depth["length"] extends Rank | 32
    ? Row
    : Nested<Row[], Rank, [...Depth, 0]>;
