// The compiler's view of the values that name a type at run time.
import type { Array as SystemArray } from "../../Array.js";
import type { ArrayOf } from "../../ArrayOf.js";
import type { Enum } from "../../Enum.js";
import type { Object as SystemObject } from "../../Object.js";
import type { String as SystemString } from "../../String.js";
import type { Type } from "../../Type.js";
import type { Boxed } from "../runtime/boxed.js";
import type { PrimitiveType, PrimitiveValues } from "../runtime/primitive.js";
import type { instanceType, InterfaceType } from "./declarations.js";

/** A `[Flags]` enum: a table of plain numbers, such as `RegexOptions` or what `declareFlags` returns. */
export type FlagsType = Readonly<Record<string, string | number>>;

/** What names a type at run time: a class, a primitive type such as `Int32`, an interface, flags, or a `Type`. */
export type TypeToken = { readonly prototype: unknown } | PrimitiveType | InterfaceType | FlagsType | Type;

/** The `Type` of an array, as `arrayType` returns it. `A` is the TypeScript type of such arrays. */
export type ArrayType<A> = Type & { readonly [instanceType]: A };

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
