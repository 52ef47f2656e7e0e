// `+` on strings, and the boxes that printing needs.
import { stringLiteral, template, type Code } from "../../print/code.js";
import { constantOf } from "../../typed/constants.js";
import { literalText, type Expression, type ExpressionOf } from "../../typed/tree.js";
import { BOOL, DOUBLE, isInteger, isObject, isString, WCHAR } from "../../typed/types.js";
import { printsWrongly } from "../analysis/printing.js";
import type { Context } from "../context.js";
import { LANGUAGE } from "../module.js";
import { boxed } from "./conversions.js";
import { lower } from "./index.js";
import type { Value } from "./integers.js";

/** The first letters of the formats that a composite format gives one argument. Undefined when the format is not known. */
export function formatLetters(format: Expression | undefined, position: number): string[] | undefined {
  if (!format) return [];
  const items = literalText(format)?.matchAll(/\{\s*(\d+)[^:{}]*:(\w)/g);
  return (
    items && [...items].flatMap(([, index, letter = ""]) => (Number(index) === position ? letter.toUpperCase() : []))
  );
}

/** Whether the bare value might print otherwise than its box. */
function printsDifferently(value: Expression, letters: readonly string[] | undefined, context: Context): boolean {
  const { type } = value;
  const mayUse = (wanted: string): boolean => letters?.some((letter) => wanted.includes(letter)) ?? true;
  if (type.kind === "parameter")
    return context.typeTokens.has(type) && context.lowering.tokens.mayBe(type, printsWrongly);
  if (type === DOUBLE) return mayUse("BDRX") || (context.lowering.options.profile === "modern" && !constantOf(value));
  return printsWrongly(type) || (type.kind === "primitive" && type.isSigned && type.bits < 32 && mayUse("BX"));
}

/** A value that is only printed. It is boxed where that changes its text. */
export function lowerPrinted(argument: Expression, letters: readonly string[] | undefined, context: Context): Code {
  let value = argument;
  while (
    value.kind === "convert" &&
    (value.conversion === "box" ||
      value.conversion === "copy" ||
      (value.conversion === "upcast" && isObject(value.type)))
  )
    value = value.operand;
  const code: Value = lower(value, context);
  if (printsDifferently(value, letters, context)) return boxed(code, value.type, context, value.span);
  return code.asNumber && letters?.every((letter) => !"BRX".includes(letter)) ? code.asNumber : code;
}

/** Whether a string is known not to be null, which JavaScript would print as "null". */
export function isNeverNull(expression: Expression, context: Context): boolean {
  switch (expression.kind) {
    case "string":
    case "macro":
    case "concat":
    case "allocate":
      return true;
    case "conditional":
      return isNeverNull(expression.whenTrue, context) && isNeverNull(expression.whenFalse, context);
    case "call":
    case "property": {
      const member = expression.kind === "call" ? expression.function : expression.property.get;
      return member?.catalog?.ours?.result.includes("nullable") === false && isString(member.returns);
    }
    case "current":
      return context.target !== undefined && isNeverNull(context.target, context);
    case "variable": {
      const { variable } = expression;
      const { mutation } = context.lowering;
      const values = [variable.initializer, ...mutation.assignmentsTo(variable).map(({ value }) => value)];
      const isPlain = (value: Expression | undefined): boolean =>
        value !== undefined &&
        !["variable", "current", "conditional"].includes(value.kind) &&
        isNeverNull(value, context);
      return (
        variable.catalog !== undefined ||
        (variable.storage !== "parameter" && !mutation.isAddressed(variable) && values.every(isPlain))
      );
    }
    default:
      return false;
  }
}

/** Whether a template prints the value as .NET does. */
function printsItself(part: Expression, context: Context): boolean {
  const { type } = part;
  return isString(type)
    ? isNeverNull(part, context)
    : isInteger(type)
      ? type !== BOOL
      : type.kind === "enum" && !type.symbol.isFlags;
}

export function lowerConcat({ parts }: Pick<ExpressionOf<"concat">, "parts">, context: Context): Code {
  const isPlain = parts.every((part) => printsItself(part, context));
  const pieces = parts.map((part): string | Code => {
    if (part.kind === "string") return part.value;
    return part.kind === "constant" && part.type === WCHAR
      ? String.fromCharCode(Number(part.value))
      : lowerPrinted(part, [], context);
  });
  if (pieces.every((piece) => typeof piece === "string")) return stringLiteral(pieces.join(""));
  return template(pieces, isPlain ? undefined : context.module.importLibrary(LANGUAGE, "concat"));
}
