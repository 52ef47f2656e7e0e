// The TypeScript types of pointers, C arrays and the classes of the C++ library.
import { typeArguments } from "../../print/code.js";
import type { Expression } from "../../typed/tree.js";
import { CHAR, WCHAR, type CArrayType, type ClassType, type PointerType, type Type } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Slot as Declaration } from "../analysis/nullability.js";
import type { Context } from "../context.js";
import { refText, typeText } from "../types.js";
import { libraryTypeArguments, exportedName, isStdString, isVaList, stdNameOf, typeArgumentOf } from "./library.js";
import { crtName, stdName } from "./runtime.js";
import { Origin, type Slot } from "./slots.js";

const TYPED_ARRAYS: Partial<Record<string, string>> = {
  SByte: "Int8Array",
  Byte: "Uint8Array",
  Int16: "Int16Array",
  UInt16: "Uint16Array",
  Int32: "Int32Array",
  UInt32: "Uint32Array",
  Int64: "BigInt64Array",
  UInt64: "BigUint64Array",
  Single: "Float32Array",
  Double: "Float64Array",
};

/** The typed array that holds items of the type, if one does. */
export const typedArrayOf = (item: Type): string | undefined =>
  item.kind === "primitive" ? TYPED_ARRAYS[item.name] : undefined;

export function listText(item: Type, context: Context): string {
  const text = typeText(item, context);
  return / \| |=>/.test(text) ? `(${text})[]` : `${text}[]`;
}

const arrayText = (item: Type, context: Context): string => typedArrayOf(item) ?? listText(item, context);

const generic = (name: { text: string }, types: readonly Type[], context: Context): string =>
  name.text + typeArguments(types.map((each) => typeText(each, context)));

export function slotTypeText(slot: Slot, context: Context): string {
  const { pointee } = slot;
  switch (slot.form) {
    case "text":
      return "string";
    case "cString":
      return crtName("CString", context, true).text;
    case "array":
      return slot.has(Origin.untyped) && !isObjectLike(pointee)
        ? generic(crtName("Items", context, true), [pointee], context)
        : arrayText(pointee, context);
    case "pointer":
      return generic(crtName("Pointer", context, true), [pointee], context);
    case "reference":
      return pointee.kind === "void"
        ? "unknown"
        : isObjectLike(pointee)
          ? typeText(pointee, context)
          : refText(typeText(pointee, context), context);
  }
}

/** `declaration` is the one that has the type, where there is one. */
export function nativeTypeText(type: PointerType | CArrayType, context: Context, declaration?: Declaration): string {
  if (type.kind === "cArray") return arrayText(type.of, context);
  const { pointers } = context.lowering;
  return slotTypeText(
    declaration && declaration.kind !== "property" ? pointers.of(declaration) : pointers.stored(type),
    context,
  );
}

function iteratorText(type: ClassType, context: Context): string {
  const [item, walk] = [typeArgumentOf(type), typeArgumentOf(type, 1)];
  if (stdNameOf(walk) === "__links") return generic(stdName("iterator", context, true), [item], context);
  if (stdNameOf(walk) === "__text")
    return generic(stdName("string_iterator", context, true), item === CHAR ? [] : [WCHAR], context);
  const base =
    walk.kind === "pointer" ? generic(crtName("Pointer", context, true), [item], context) : typeText(walk, context);
  return `${stdName("reverse_iterator", context, true).text}<${typeText(item, context)}, ${base}>`;
}

export function builtInTypeText(type: ClassType, context: Context): string {
  const name = stdNameOf(type);
  if (isStdString(type)) return "string";
  if (isVaList(type)) return "unknown[]";
  switch (name) {
    case undefined:
      return context.global(type.symbol, undefined, true).text;
    case "vector":
      return listText(typeArgumentOf(type), context);
    case "gcroot":
      return typeText(typeArgumentOf(type), context);
    case "__iterator":
      return iteratorText(type, context);
    case "__manipulator":
      return stdName("Manipulator", context, true).text;
    case "ostream_iterator":
      return generic(stdName("output_iterator", context, true), [typeArgumentOf(type)], context);
    case "less":
    case "greater":
    case "equal_to":
      return generic(stdName("Relation", context, true), [typeArgumentOf(type)], context);
    default:
      return name.startsWith("__") || name === "marshal_context"
        ? "unknown"
        : generic(stdName(exportedName(type.symbol), context, true), libraryTypeArguments(type), context);
  }
}

/** The type of a variable that holds what the expression gives. */
export function placeText(value: Expression, context: Context): string {
  const { pointers } = context.lowering;
  return value.type.kind === "pointer"
    ? slotTypeText(pointers.destinationOf(value) ?? pointers.at(value), context)
    : typeText(value.type, context);
}
