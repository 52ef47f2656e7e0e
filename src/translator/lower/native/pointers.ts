// Writes pointers, each in the form that the flow of the program has given it.
import {
  array,
  asType,
  atom,
  binary,
  conditional,
  index,
  member,
  method,
  nonNull,
  not,
  prefix,
  type Code,
  type Operator,
} from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { constantOf } from "../../typed/constants.js";
import { libraryOf } from "../../typed/symbols.js";
import { literalText, type Arithmetic, type Compare, type Expression, type ExpressionOf } from "../../typed/tree.js";
import { WCHAR, type Type } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import type { Context } from "../context.js";
import { lower, lowerByKind } from "../expressions/index.js";
import { lowerIndex } from "../expressions/integers.js";
import { mayBeNull } from "../expressions/nulls.js";
import { referenceTo } from "../expressions/places.js";
import { pathOf } from "../flow.js";
import { orNull } from "../types.js";
import { charsOf, newItems } from "./arrays.js";
import { lowerBuiltInResult, pointerToItem } from "./calls.js";
import { lowerPointerCast } from "./casts.js";
import { isAssigned, pointeeOf } from "./library.js";
import { crt } from "./runtime.js";
import { Origin, type Form } from "./slots.js";
import { slotTypeText, typedArrayOf } from "./types.js";

/** A pointer, or a C array, as it is written. */
export interface Held {
  readonly code: Code;
  readonly form: Form;
}

const ZERO = atom("0");

const isText = (form: Form): boolean => form === "text" || form === "cString";

/** A string literal becomes a buffer where it is written to, or its start matters. */
function heldArray(items: Expression, wanted: Form | undefined, context: Context): Held {
  const code = lower(items, context);
  if (literalText(items) === undefined) return { code, form: "array" };
  return !wanted || isText(wanted)
    ? { code, form: "text" }
    : { code: charsOf(pointeeOf(items.type), [code], context), form: "array" };
}

/** `&grid[0][0]` leads on into the later rows. */
function wholeMatrix(row: Expression, context: Context): Code | undefined {
  const isFirstRow =
    row.kind === "subscript" &&
    row.type.kind === "cArray" &&
    row.base.type.kind === "cArray" &&
    constantOf(row.index) === 0n;
  return isFirstRow && typedArrayOf(pointeeOf(row.type)) ? crt("flat", [lower(row.base, context)], context) : undefined;
}

/** `base + offset`. */
function moved(base: Expression, offset: Expression, isBack: boolean, wanted: Form, context: Context): Held {
  const start = base.type.kind === "cArray" ? heldArray(base, wanted, context) : heldValue(base, context, wanted);
  const count = isBack ? prefix("-", lower(offset, context)) : lowerIndex(offset, context);
  const step = Number(constantOf(offset)) * (isBack ? -1 : 1);
  if (step === 0) return start;
  if (start.form === "text") return { code: method(start.code, "slice", count), form: "text" };
  if (start.form === "cString") return { code: crt("restOf", [start.code, count], context), form: "cString" };
  if (wanted === "reference" && isObjectLike(pointeeOf(base.type)))
    return { code: itemAt(start, count, base.type, context), form: "reference" };
  if (start.form === "array") return { code: crt("pointer", [start.code, count], context), form: "pointer" };
  const from = converted(start, "pointer", base, context);
  return {
    code: Math.abs(step) === 1 ? method(from, step > 0 ? "next" : "previous") : method(from, "plus", count),
    form: "pointer",
  };
}

function addressOf(place: Expression, wanted: Form, context: Context): Held {
  const whole = place.kind === "subscript" && wanted === "pointer" ? wholeMatrix(place.base, context) : undefined;
  if (place.kind === "subscript")
    return whole
      ? { code: crt("pointer", [whole, lower(place.index, context)], context), form: "pointer" }
      : moved(place.base, place.index, false, wanted, context);
  if (place.kind === "dereference" && place.operand.type.kind === "pointer") return held(place.operand, context);
  if (wanted !== "reference" && place.kind === "element") {
    if (place.indexes.length > 1)
      fail("unsupported", "A pointer cannot move through a managed array of several dimensions.", place.span);
    return {
      code: crt(
        "pointer",
        [
          nonNullCode(place.array, lower(place.array, context), context),
          lower(place.indexes[0] as Expression, context),
        ],
        context,
      ),
      form: "pointer",
    };
  }
  const inContainer =
    wanted !== "reference" && place.kind === "call" && libraryOf(place.function)
      ? pointerToItem(place, context)
      : undefined;
  return (
    inContainer ?? {
      code: isObjectLike(place.type) ? lower(place, context) : referenceTo(place, context),
      form: "reference",
    }
  );
}

/** The pointer in whatever form it comes, with no conversion. `wanted` guides what can be written in several. */
export function held(pointer: Expression, context: Context, wanted = context.lowering.pointers.at(pointer).form): Held {
  const { pointers } = context.lowering;
  const plain = (form: Form): Held => ({ code: lowerByKind(pointer, context), form });
  switch (pointer.kind) {
    case "null":
    case "default":
      return { code: atom("null"), form: wanted };
    case "this":
    case "allocate":
      return plain("reference");
    case "allocateArray":
      return {
        code: newItems(pointeeOf(pointer.type), lower(pointer.length, context), context, pointer.span),
        form: "array",
      };
    case "addressOf":
      return addressOf(pointer.operand, wanted, context);
    case "arithmetic":
      return moved(pointer.left, pointer.right, pointer.operator === "-", wanted, context);
    case "convert":
      if (pointer.conversion === "decay") return heldArray(pointer.operand, wanted, context);
      if (pointer.conversion === "reinterpret") return lowerPointerCast(pointer, wanted, context);
      return plain(pointer.conversion === "upcast" ? pointers.at(pointer).form : "reference");
    case "call":
      return (
        (libraryOf(pointer.function) ? lowerBuiltInResult(pointer, context) : undefined) ??
        plain(pointers.at(pointer).form)
      );
    default:
      return plain(pointers.at(pointer).form);
  }
}

const nonNullCode = (value: Expression, code: Code, context: Context): Code =>
  mayBeNull(value, context) ? nonNull(code) : code;

/** For a pointer that is followed. TypeScript may go on believing that it is null after a call has set it. */
export function heldValue(pointer: Expression, context: Context, wanted?: Form): Held {
  const isBelievedNull = context.flow.get(pathOf(pointer) ?? "") === "null";
  const needsAssertion = mayBeNull(pointer, context);
  const { code, form } = held(pointer, context, wanted);
  const widened = isBelievedNull
    ? asType(code, orNull(slotTypeText(context.lowering.pointers.at(pointer), context)))
    : code;
  return { code: needsAssertion ? nonNull(widened) : widened, form };
}

function itemAt({ code, form }: Held, position: Code, type: Type, context: Context): Code {
  const pointee = pointeeOf(type);
  if (isText(form)) return crt(pointee === WCHAR ? "wideCharAt" : "charAt", [code, position], context);
  if (form === "array") return index(code, position);
  if (form === "pointer" && position !== ZERO) return method(code, "at", position);
  return form === "reference" && isObjectLike(pointee) ? code : member(code, "value");
}

/** Keeps null as it is. */
function guarded(pointer: Expression, code: Code, convert: (value: Code) => Code, context: Context): Code {
  if (!context.lowering.pointers.at(pointer).has(Origin.null)) return convert(nonNullCode(pointer, code, context));
  const name = /^[\w.]+$/.test(code.text) ? code : atom(context.locals.invent("found"));
  if (name !== code) context.prelude.push({ kind: "simple", text: `let ${name.text};` });
  const test = binary(
    name === code ? code : { text: `${name.text} = ${code.text}`, precedence: 2 },
    "==",
    atom("null"),
  );
  return conditional(test, mayBeNull(pointer, context) ? atom("null") : nonNull(atom("null")), convert(name));
}

function converted(from: Held, to: Form, pointer: Expression, context: Context): Code {
  const { code, form } = from;
  const pointee = pointeeOf(pointer.type);
  const isObject = isObjectLike(pointee);
  if (
    form === to ||
    pointee.kind === "void" ||
    (to === "cString" && form !== "reference") ||
    (to === "reference" && form === "pointer" && !isObject)
  )
    return code;
  if (form === "array" && !(to === "reference" && isObject) && to !== "text") return crt("pointer", [code], context);
  const convert = (value: Code): Code => {
    if (to === "text")
      return crt("textOf", [form === "reference" ? crt("pointerTo", [value], context) : value], context);
    if (to === "reference" && isObject) return itemAt({ code: value, form }, ZERO, pointer.type, context);
    if (form === "pointer") return member(value, "array");
    if (form === "cString") return crt("cast", [value, atom(pointee === WCHAR ? '"wchar_t"' : '"char"')], context);
    const items = form === "text" ? charsOf(pointee, [value], context) : isObject ? array([value]) : undefined;
    if (items) return to === "array" ? items : crt("pointer", [items], context);
    return to === "array" ? member(crt("pointerTo", [value], context), "array") : crt("pointerTo", [value], context);
  };
  return guarded(pointer, code, convert, context);
}

export const pointerIn = (pointer: Expression, form: Form, context: Context): Code =>
  converted(held(pointer, context, form), form, pointer, context);

/** As a `Pointer` that is not null, which is what the C++ library takes for an iterator. */
export function pointerObject(pointer: Expression, context: Context): Code {
  const value = heldValue(pointer, context, "pointer");
  return value.form === "pointer" ? value.code : converted(value, "pointer", pointer, context);
}

/** In the form of the place that it goes to. */
export function lowerPointer(pointer: Expression, context: Context): Code {
  const { pointers } = context.lowering;
  return pointerIn(pointer, (pointers.destinationOf(pointer) ?? pointers.at(pointer)).form, context);
}

/** `*pointer`. */
export const lowerPointee = (pointer: Expression, context: Context): Code =>
  itemAt(heldValue(pointer, context, "reference"), ZERO, pointer.type, context);

/** A Ref to `*pointer`. */
export function pointeeRef(pointer: Expression, context: Context): Code {
  const value = heldValue(pointer, context, "reference");
  return value.form === "pointer" || value.form === "reference"
    ? value.code
    : converted(value, "pointer", pointer, context);
}

export const heldBase = (base: Expression, context: Context): Held =>
  base.type.kind === "cArray" ? heldArray(base, undefined, context) : heldValue(base, context);

export function lowerSubscript(node: ExpressionOf<"subscript">, context: Context, use: "value" | "reference"): Code {
  const base = heldBase(node.base, context);
  const position = lowerIndex(node.index, context);
  // Only a Pointer notices an index that is out of range.
  if (base.form === "array" && context.lowering.options.checked) {
    const checked = crt("pointer", [base.code, position], context);
    return use === "value" ? member(checked, "value") : checked;
  }
  if (base.form === "array" && use === "reference") return context.helper("ref", [base.code, position]);
  if (use === "value" && !(isAssigned(node) && base.form === "pointer"))
    return itemAt(base, position, node.base.type, context);
  const place = method(converted(base, "pointer", node.base, context), "plus", position);
  return use === "value" ? member(place, "value") : place;
}

export const lowerPointerDifference = ({ left, right }: Arithmetic | Compare, context: Context): Code => {
  const [a, b] = [heldValue(left, context, "pointer"), heldValue(right, context, "pointer")];
  return method(converted(a, "pointer", left, context), "minus", converted(b, "pointer", right, context));
};

export function lowerPointerComparison(node: Compare, sign: Operator, context: Context): Code {
  const { left, right } = node;
  if (sign !== "===" && sign !== "!==") return binary(lowerPointerDifference(node, context), sign, ZERO);
  const { pointers } = context.lowering;
  const both = pointers.destinationOf(left) ?? pointers.at(left);
  const { form, pointee } = both;
  const [a, b] = [pointerIn(left, form, context), pointerIn(right, form, context)];
  if (form !== "pointer" && (form !== "reference" || isObjectLike(pointee) || pointee.kind === "void"))
    return binary(a, sign, b);
  const areEqual =
    form === "pointer" && !both.has(Origin.null) && !mayBeNull(left, context)
      ? method(a, "equals", b)
      : crt("samePointer", [a, b], context);
  return sign === "===" ? areEqual : not(areEqual);
}

/** Text for the C runtime: a string or a buffer, whichever it is. */
export function lowerCString(pointer: Expression, context: Context): Code {
  const value = held(pointer, context);
  return value.form === "reference" ? converted(value, "pointer", pointer, context) : value.code;
}

/** Text as a JavaScript string. */
export function lowerText(pointer: Expression, context: Context): Code {
  const value = held(pointer, context);
  if (value.form === "text") return nonNullCode(pointer, value.code, context);
  return crt(
    "textOf",
    [value.form === "reference" ? converted(value, "pointer", pointer, context) : value.code],
    context,
  );
}
