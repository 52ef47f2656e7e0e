// The compiler's view of the values that name a type at run time.
import type { Type } from "../../Type.js";
import type { PrimitiveType } from "../runtime/primitive.js";
import type { instanceType, InterfaceType } from "./declarations.js";

/** A `[Flags]` enum: a table of plain numbers, such as `RegexOptions` or what `declareFlags` returns. */
export type FlagsType = Readonly<Record<string, string | number>>;

/** What names a type at run time: a class, a primitive type such as `Int32`, an interface, flags, or a `Type`. */
export type TypeToken = { readonly prototype: unknown } | PrimitiveType | InterfaceType | FlagsType | Type;

/** The `Type` of an array, as `arrayType` returns it. `A` is the TypeScript type of such arrays. */
export type ArrayType<A> = Type & { readonly [instanceType]: A };
