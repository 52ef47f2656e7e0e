/**
 * Stand-ins for what the compiler and the runtime did.
 * @module language
 */

export type { CultureData } from "../System/Globalization/internal/cultures/language-data.js";
export type { Boxed } from "../System/internal/runtime/boxed.js";
export type { PrimitiveName, PrimitiveType, PrimitiveValues } from "../System/internal/runtime/primitive.js";
export type { ProfileName } from "../System/internal/runtime/profile.js";
export type { InterfaceType } from "../System/internal/types/declarations.js";
export type { ArrayType, FlagsType, TypeToken } from "../System/internal/types/tokens.js";
export type { ArrayFor, ItemOf, ObjectOf, ValueOf } from "../System/internal/types/value-of.js";
export { arrayType, itemsOf, newArray, rectangular, typed } from "./arrays.js";
export type { Yielding } from "../System/internal/runtime/yielding.js";
export { shouldYield } from "../System/Threading/internal/waiting/time-slice.js";
export { beginInvoke, endInvoke, endInvokeYielding } from "./begin-invoke.js";
export { box, boxAs, unbox } from "./box.js";
export { cast, isInstance, tryCast } from "./casts.js";
export { concat } from "./concat.js";
export { configure, type Configuration } from "./configure.js";
export { includeCultures, withCulture } from "./cultures.js";
export { declareFlags, declareInterface, declareType } from "./declare.js";
export { defaultOf } from "./default-of.js";
export { asClassicList, asList, iterate } from "./enumerables.js";
export { caught, notSupported } from "./errors.js";
export { at, setAt } from "./indexing.js";
export { lock } from "./lock.js";
export { main } from "./main.js";
export { byte, char, charCode, div, float, int, long, mul, rem, sbyte, short, uint, ulong, ushort } from "./numbers.js";
export { asObject, blank, dispose, overwrite, shallowCopy, type ObjectMembers } from "./objects.js";
export { ref, type Ref } from "./ref.js";
export { shared } from "./shared.js";
export { runStaticConstructor, staticConstructor } from "./static-constructor.js";
export { threadStatic } from "./thread-static.js";
export { threadable } from "./threadable.js";
export { asGenerator, blocking, invokeYielding, rethrowAbort, runBlocking } from "./yielding.js";
