// Assignments that are calls, and the ends of native objects.
import { assign, arrow, asType, atom, member, method, type Code } from "../../print/code.js";
import type { Assign, Call, Convert, Expression, ExpressionOf } from "../../typed/tree.js";
import { contains } from "../../typed/walk.js";
import { isObjectLike } from "../analysis/mutation.js";
import { isThis } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { lowerIndex } from "../expressions/integers.js";
import { lowerInto, lowerReceiver } from "../expressions/nulls.js";
import { typeText } from "../types.js";
import { lowerFill } from "./arrays.js";
import { lowerAddressNumber } from "./casts.js";
import { givenArguments, isVector, pointeeOf, stdNameOf, unbound } from "./library.js";
import { held, heldBase, heldValue, lowerText } from "./pointers.js";
import { crt, stdName } from "./runtime.js";
import { Origin } from "./slots.js";
import { textFrom } from "./strings.js";
import { listText } from "./types.js";

/** `p[i] = x` through a Pointer, and `map[key] = x`. Undefined where the plain assignment is right. */
export function lowerNativeAssignment({ target, value }: Assign, context: Context): Code | undefined {
  const { pointers, mutation } = context.lowering;
  const isShared = target.type.kind === "class" && isObjectLike(target.type) && mutation.isAliased(target.type.symbol);
  if (isShared || contains(value, ({ kind }) => kind === "current")) return undefined;
  if (
    target.kind === "subscript" &&
    target.base.type.kind === "pointer" &&
    pointers.at(target.base).form === "pointer"
  ) {
    const base = heldBase(target.base, context);
    return base.form === "pointer"
      ? method(base.code, "set", lowerIndex(target.index, context), lowerInto(value, false, context))
      : undefined;
  }
  if (
    target.kind !== "call" ||
    !target.object ||
    stdNameOf(target.object.type) !== "map" ||
    target.function.name !== "op_Subscript"
  )
    return undefined;
  return method(
    lowerReceiver(target.object, context),
    "set",
    lowerInto(unbound(target.arguments[0] as Expression), false, context),
    lowerInto(value, false, context),
  );
}

/** `text += other`, where the change to a string is one. */
export function lowerAppending(target: Expression, change: Call, context: Context): Code | undefined {
  if (!/^(op_AdditionAssignment|append|push_back)$/.test(change.function.name)) return undefined;
  return assign(lower(target, context), textFrom(givenArguments(change), target.type, context), "+");
}

/** Gives an object that others refer to the contents of another. */
export function lowerOverwrite(place: Expression, value: Code, context: Context): Code {
  const target = lower(place, context);
  return isVector(place.type)
    ? method(stdName("vector", context), "assign", target, value)
    : context.helper("overwrite", [target, value], isThis(place) ? [typeText(place.type, context)] : []);
}

/** The conversions that give no pointer. */
export function lowerNativeConversion(node: Convert, context: Context): Code {
  const { conversion, operand } = node;
  if (conversion === "fill") return lowerFill(node, context);
  if (conversion !== "text") return lowerAddressNumber(node, context);
  // `gcnew String` makes an empty string of a null pointer.
  if (!context.lowering.pointers.at(operand).has(Origin.null)) return lowerText(operand, context);
  return crt("textOf", [atom(`(${held(operand, context).code.text}) ?? ""`)], context);
}

/** `new T`, as the object or a Ref. */
export function lowerNativeAllocation({ value }: ExpressionOf<"allocate">, context: Context): Code {
  const code = lowerInto(value, false, context);
  return isObjectLike(value.type)
    ? code
    : context.helper("ref", [code], value.type.kind === "primitive" ? [] : [typeText(value.type, context)]);
}

/** `delete[]` ends the items, the last one first. */
export function lowerArrayDeletion(pointer: Expression, destructor: string, context: Context): Code {
  const { code, form } = heldValue(pointer, context);
  const items = form === "array" ? code : asType(member(code, "array"), listText(pointeeOf(pointer.type), context));
  const isGuarded = context.lowering.pointers.at(pointer).has(Origin.null) && form === "array";
  return method(
    method(atom(`${member(items, "slice", isGuarded).text}()`), "reverse"),
    "forEach",
    arrow("item", method(atom("item"), destructor)),
  );
}
