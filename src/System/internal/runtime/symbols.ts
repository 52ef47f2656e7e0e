/// <reference lib="esnext.disposable" preserve="true" />
// Keys of the members that the library's types share with each other, but not with users.

/** A static string on each of our classes: its .NET name. Minifiers rename classes, so `name` will not do. */
export const fullName = Symbol("fullName");

/** A static number on an exception class: its HRESULT. */
export const errorCode = Symbol("errorCode");

/** A static string on an exception class: the message of one that is given none. */
export const meaning = Symbol("meaning");

/** Marks a direct subclass of ValueType from which value types may derive, as enums do from Enum. */
export const openValueType = Symbol("openValueType");

/** A static getter on a value type: its default, where that is not what the constructor makes of no arguments. */
export const defaultValue = Symbol("defaultValue");

/** Holds the description of a primitive type, on the type and on each box of it. */
export const primitive = Symbol("primitive");

/** A method of Decimal, by which the number types convert it without importing it. */
export const toNumeric = Symbol("toNumeric");

/** A static factory on the types that a CultureInfo is made of. */
export const forCulture = Symbol("forCulture");

/** The method that `console.log` calls in Node. */
export const inspect = Symbol.for("nodejs.util.inspect.custom");

/** Marks a class whose `ToString` takes other arguments than a format and a provider, as StringBuilder's does. */
export const takesNoFormat = Symbol("takesNoFormat");
