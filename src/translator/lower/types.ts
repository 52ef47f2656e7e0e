// Types as TypeScript writes them, and as values at run time.
import { member, numberLiteral, typeArguments, type Code } from "../print/code.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import {
  fullNameOf,
  functionsNamed,
  libraryOf,
  type ClassSymbol,
  type EnumSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../typed/symbols.js";
import {
  classType,
  BOOL,
  BYTE,
  describeType,
  isClassNamed,
  isLong,
  isValueType,
  optionalOf,
  WCHAR,
  within,
  type ClassType,
  type Type,
} from "../typed/types.js";
import { isObjectLike } from "./analysis/mutation.js";
import type { Slot } from "./analysis/nullability.js";
import type { Context } from "./context.js";
import { LANGUAGE, SYSTEM } from "./module.js";
import { libraryTypeArguments } from "./native/library.js";
import { builtInTypeText, nativeTypeText } from "./native/types.js";

/** Whether its values are instances of Enum, and not plain numbers. */
export const isEnumClass = (type: Type): boolean =>
  type.kind === "enum" && type.symbol.isManaged && !type.symbol.isFlags;

/** Whether a delegate of the type is an instance of Delegate, and not a plain function. */
export const isDelegateClass = ({ catalog }: ClassSymbol): boolean => !catalog || catalog.ours?.form === "class";

/** The class, enum or interface, by the name that it has in this module. */
export function symbolCode(
  symbol: ClassSymbol | EnumSymbol,
  context: Context,
  span: Span | undefined,
  isType = false,
): Code {
  if (!symbol.catalog) return context.global(symbol, span, isType);
  const { ours } = symbol.catalog;
  if (!ours || (ours.form === "typeOnly" && !isType))
    fail("not-in-library", `${fullNameOf(symbol).replace(/`\d+/g, "")} is not in tscorlib yet.`, span as Span);
  const code = context.module.importLibrary(ours.entry, ours.name, isType && !ours.nested);
  return ours.nested ? member(code, ours.nested) : code;
}

const grouped = (text: string): string => (/ \| |=>|^typeof /.test(text) ? `(${text})` : text);

export const orNull = (text: string): string =>
  text === "unknown" || text.endsWith(" | null") ? text : `${text.includes("=>") ? `(${text})` : text} | null`;

export const refText = (inner: string, context: Context): string =>
  `${context.module.importLibrary(LANGUAGE, "Ref", true).text}<${inner}>`;

export function signatureText(parameters: readonly Type[], returns: Type, context: Context): string {
  const names = parameters.length === 1 ? ["value"] : parameters.map((_, i) => `arg${i + 1}`);
  return `(${parameters.map((type, i) => `${names[i]}: ${typeText(type, context)}`).join(", ")}) => ${typeText(returns, context)}`;
}

export function typeArgumentTexts({ symbol, arguments: types }: ClassType, context: Context): string[] {
  return (libraryOf(symbol) ? libraryTypeArguments(classType(symbol)) : types).map((type) => typeText(type, context));
}

function classText(type: ClassType, context: Context): string {
  const { symbol } = type;
  const { catalog } = symbol;
  if (libraryOf(symbol)) return builtInTypeText(type, context);
  const optional = optionalOf(type);
  if (optional) return orNull(typeText(optional, context));
  if (isClassNamed(type, "System.String")) return "string";
  if (isClassNamed(type, "System.Array"))
    return `${context.module.importLibrary(SYSTEM, "ArrayOf", true).text}<unknown>`;

  if (symbol.category === "delegate" && catalog && !catalog.ours) {
    const { parameters, returns } = functionsNamed(symbol, "Invoke")[0] as FunctionSymbol;
    return signatureText(
      parameters.map((each) => within(type, each.type)),
      within(type, returns),
      context,
    );
  }
  const isAnyValue = isClassNamed(type, "System.Object") || isClassNamed(type, "System.ValueType");
  if (isAnyValue || (catalog ? !catalog.ours : !context.lowering.homes.has(symbol))) return "unknown";
  const { text } = symbolCode(symbol, context, undefined, true);
  return catalog?.ours?.nested ? `typeof ${text}.prototype` : text + typeArguments(typeArgumentTexts(type, context));
}

export function typeText(type: Type, context: Context): string {
  switch (type.kind) {
    case "void":
    case "null":
      return type.kind;
    case "primitive":
      return type === BOOL ? "boolean" : type === WCHAR ? "string" : isLong(type) ? "bigint" : "number";
    case "enum": {
      const { catalog, isAnonymous } = type.symbol;
      const isPlain =
        isAnonymous ||
        libraryOf(type.symbol) !== undefined ||
        (catalog !== undefined && (!catalog.ours || type.symbol.isFlags));
      if (isPlain) return "number";
      const { text } = symbolCode(type.symbol, context, undefined, true);
      return catalog?.ours?.nested ? `typeof ${text}.prototype` : text;
    }
    case "class":
      return classText(type, context);
    case "handle":
      return isValueType(type.to) && type.to.kind !== "class" && !isEnumClass(type.to)
        ? "unknown"
        : typeText(type.to, context);
    case "array":
      return (
        (type.of === BYTE ? "Uint8Array" : `${grouped(typeText(type.of, context))}[]`) + "[]".repeat(type.rank - 1)
      );
    case "reference":
      return type.isConst || isObjectLike(type.to)
        ? typeText(type.to, context)
        : refText(typeText(type.to, context), context);
    case "function":
      return signatureText(type.parameters, type.returns, context);
    case "parameter":
      return type.name;
    case "missing":
      return "unknown";
    default:
      return nativeTypeText(type, context);
  }
}

/** The type of a variable, a property or a function's result, with `| null` if the program needs that. */
export function slotText(slot: Slot, context: Context): string {
  const type = slot.kind === "function" ? slot.returns : slot.type;
  if (type.kind === "reference") {
    const inner = typeText(type.to, context);
    const isCell = slot.kind === "variable" ? context.lowering.isCell(slot) : !type.isConst && !isObjectLike(type.to);
    return isCell ? refText(inner, context) : inner;
  }
  const text =
    type.kind === "pointer" || type.kind === "cArray" ? nativeTypeText(type, context, slot) : typeText(type, context);
  return context.lowering.nullability.has(slot) ? orNull(text) : text;
}

export const declaredText = (variable: VariableSymbol, name: string, context: Context): string =>
  `${name}: ${slotText(variable, context)}`;

/** The value that stands for the type at run time. */
export function typeToken(type: Type, context: Context, span: Span): Code {
  switch (type.kind) {
    case "primitive":
      return context.system(type.name);
    case "enum":
      return type.symbol.isManaged
        ? symbolCode(type.symbol, context, span)
        : context.system(type.symbol.underlying.name);
    case "handle":
      return typeToken(type.to, context, span);
    case "class":
      if (optionalOf(type) || (type.symbol.category === "delegate" && !isDelegateClass(type.symbol)))
        return context.system("Object");
      return symbolCode(type.symbol, context, span);
    case "array":
      return context.helper("arrayType", [
        typeToken(type.of, context, span),
        ...(type.rank > 1 ? [numberLiteral(type.rank)] : []),
      ]);
    case "pointer":
      return context.system("Object");
    case "parameter":
      return (
        context.typeTokens.get(type) ??
        fail("unsupported", `The type that ${type.name} stands for is not known here at run time.`, span)
      );
    default:
      return fail("unsupported", `${describeType(type)} has no type at run time.`, span);
  }
}

/** The type argument that a helper needs, where the token alone does not tell TypeScript the type. */
export function tokenTypeArguments(type: Type, context: Context): string[] {
  const inner = type.kind === "handle" ? type.to : type;
  const isTold =
    inner.kind === "primitive" ||
    inner.kind === "enum" ||
    (inner.kind === "class" &&
      inner.arguments.length === 0 &&
      inner.symbol.category !== "delegate" &&
      !isClassNamed(inner, "System.ValueType"));
  return isTold || (inner.kind === "array" && tokenTypeArguments(inner.of, context).length === 0)
    ? []
    : [typeText(type, context)];
}
