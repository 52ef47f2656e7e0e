// Calls of the C runtime.
import { array, asType, atom, method, numberLiteral, spread, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { constantOf } from "../../typed/constants.js";
import { classLayoutOf, layoutOf } from "../../typed/layout.js";
import type { Call, Expression } from "../../typed/tree.js";
import { isLong, WCHAR, type Type } from "../../typed/types.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { ranged, type Value } from "../expressions/integers.js";
import { mayBeNull } from "../expressions/nulls.js";
import { orNull, typeText } from "../types.js";
import { lowerMemory } from "./casts.js";
import {
  exportedName,
  givenArguments,
  givenBuffer,
  isCharacter,
  isMarked,
  isVaList,
  pointeeOf,
  uncast,
} from "./library.js";
import { held, lowerCString, pointerIn, type Held } from "./pointers.js";
import { crt, crtName } from "./runtime.js";
import type { Form } from "./slots.js";
import { lowerCharacter, SIZES } from "./strings.js";
import { typedArrayOf } from "./types.js";

/** The name of the parameter that stands for C's `...`. */
export const REST = "varargs";

/** The text for a function that gives a pointer into it, so that the pointer comes in the form that is wanted. */
function textFor(text: Expression, result: Form, context: Context): Code {
  if (result === "text" || result === "cString") return pointerIn(text, result, context);
  const value = held(text, context, "array");
  return value.form === "array" || value.form === "pointer" ? value.code : pointerIn(text, "pointer", context);
}

/** What `...` takes. C promotes a `wchar_t` to a number, and the library takes it as it was. */
function lowerExtra(argument: Expression, context: Context): Code {
  if (argument.type.kind === "pointer")
    return held(pointeeOf(argument.type).kind === "void" ? uncast(argument) : argument, context).code;
  const isWide = argument.kind === "convert" && argument.operand.type === WCHAR;
  const value = lower(isWide ? argument.operand : argument, context);
  return value.asNumber ?? value;
}

function lowerArgument(argument: Expression, declared: Type | undefined, node: Call, context: Context): Code {
  if (!declared) return lowerExtra(argument, context);
  if (isVaList(declared)) return spread(lower(argument, context));
  if (declared.kind !== "pointer")
    return isCharacter(declared) ? lowerCharacter(argument, context) : lower(argument, context);
  const { name } = node.function;
  const { pointers } = context.lowering;
  if (declared.to.kind === "void")
    return name === "qsort" || name === "bsearch" || name === "memchr"
      ? held(uncast(argument), context).code
      : lowerMemory(argument, context);
  if (!isCharacter(declared.to)) {
    const isRequired =
      declared.to.kind === "function" || (declared.to.kind === "class" && declared.to.symbol.name === "tm");
    const code = pointerIn(argument, "reference", context);
    return isRequired && mayBeNull(argument, context) ? atom(`${code.text}!`) : code;
  }
  if (argument !== node.arguments[0]) return lowerCString(argument, context);
  const output = name.includes("tok")
    ? undefined
    : node.arguments.find(
        (each) =>
          each.kind !== "null" &&
          isCharacter(pointeeOf(pointeeOf(each.type))) &&
          pointeeOf(each.type).kind === "pointer",
      );
  const result = output ? pointers.outputSlot(output) : isMarked(node.function, "into") ? pointers.at(node) : undefined;
  return result ? textFor(argument, result.form, context) : lowerCString(argument, context);
}

/** The size of the array that a secure function is given without one. */
function sizeOf(buffer: Expression): Code {
  const array = buffer.kind === "convert" ? buffer.operand.type : undefined;
  return array?.kind === "cArray" && array.length
    ? numberLiteral(array.length)
    : fail("type", "This function needs an array, or the size of its buffer.", buffer.span);
}

/** `memset(items, 0, sizeof items)` is `items.fill(0)`. */
function lowerClearing({ function: { name }, arguments: args }: Call, context: Context): Code | undefined {
  const target = uncast(args[0] as Expression);
  const items = target.kind === "convert" && target.conversion === "decay" ? target.operand : undefined;
  const isZero = name === "ZeroMemory" || (name === "memset" && constantOf(args[1] as Expression) === 0n);
  if (
    !isZero ||
    !items ||
    !typedArrayOf(pointeeOf(items.type)) ||
    Number(constantOf(args.at(-1) as Expression)) !== layoutOf(items.type)?.size
  )
    return undefined;
  return method(lower(items, context), "fill", atom(isLong(pointeeOf(items.type)) ? "0n" : "0"));
}

function lowerOffset({ arguments: [address], span }: Call): Code {
  const pointer = uncast(address as Expression);
  const place = pointer.kind === "addressOf" && pointer.operand.kind === "field" ? pointer.operand : undefined;
  const owner = place?.field.owner && classLayoutOf(place.field.owner);
  return numberLiteral(
    owner?.fields.find(({ field }) => field === place?.field)?.offset ??
      fail("unsupported", "The offset of this field is not known.", span),
  );
}

export function lowerCrtCall(node: Call, context: Context): Value {
  const { function: symbol, type } = node;
  const args = givenArguments(node);
  if (symbol.name === "__va_rest") return array([spread(atom(REST))]);
  if (symbol.name === "__offset_of") return lowerOffset(node);
  if (symbol.name === "__va_next") {
    const text =
      type.kind === "pointer" && isCharacter(type.to)
        ? crtName("CString", context, true).text
        : typeText(type, context);
    return asType(
      method(lower(args[0] as Expression, context), "shift"),
      type.kind === "pointer" && mayBeNull(node, context) ? orNull(text) : text,
    );
  }
  const clearing = args.length > 1 ? lowerClearing(node, context) : undefined;
  if (clearing) return clearing;
  const codes = args.flatMap((argument, i) => {
    const code = lowerArgument(argument, symbol.parameters[i]?.type, node, context);
    const isBuffer =
      isMarked(symbol, "sized") &&
      i === symbol.parameters.findIndex((each) => each.type.kind === "pointer" && isCharacter(each.type.to));
    return isBuffer ? [code, sizeOf(argument)] : [code];
  });
  const code = crt(
    exportedName(symbol),
    codes,
    context,
    symbol.name.includes("tok") && pointeeOf(type) === WCHAR ? ["string"] : [],
  );
  if (/^(str|wcs)n?len$/.test(symbol.name)) return ranged(code, SIZES);
  if (symbol.name === "rand") return ranged(code, [0n, 0x7fffn]);
  return type.kind === "primitive" && type.name === "Single" && symbol.name !== "strtof"
    ? context.helper("float", [code])
    : code;
}

export function lowerCrtResult(node: Call, context: Context): Held {
  const { function: symbol } = node;
  const pointee = pointeeOf(node.type);
  const { form } = context.lowering.pointers.at(node);
  const given =
    isMarked(symbol, "gives") && pointee.kind !== "void"
      ? context.lowering.pointers.at(givenBuffer(node)).form
      : undefined;
  const code = lowerCrtCall(node, context);
  if (given) return { code, form: given };
  if (isMarked(symbol, "text")) return { code, form: "text" };
  if (isMarked(symbol, "fresh")) return { code, form: "array" };
  if (isMarked(symbol, "into")) return { code, form: form === "text" || form === "cString" ? form : "pointer" };
  return { code, form: !isCharacter(pointee) ? "reference" : symbol.name === "__va_next" ? "cString" : "pointer" };
}
