// Casts between unrelated pointers, `malloc`, and memory as bytes.
import { asType, atom, binary, construct, member, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { layoutOf } from "../../typed/layout.js";
import type { Call, Convert, Expression } from "../../typed/tree.js";
import { describeType, INT, sameType, UINT, type Type } from "../../typed/types.js";
import { isObjectLike } from "../analysis/mutation.js";
import { itemTypeOf } from "../analysis/uses.js";
import type { Context } from "../context.js";
import { lower } from "../expressions/index.js";
import { mayBeNull } from "../expressions/nulls.js";
import { referenceTo } from "../expressions/places.js";
import { orNull, typeText } from "../types.js";
import { defaultValue, madeType, makerOf, newItems } from "./arrays.js";
import { allocatesOne } from "./flow.js";
import { cTypeOf, hasBytes } from "./layouts.js";
import { crtCall, pointeeOf, uncast } from "./library.js";
import { held, type Held } from "./pointers.js";
import { crt, crtName } from "./runtime.js";
import { Need, Origin, type Form } from "./slots.js";
import { typedArrayOf } from "./types.js";

/** A pointer as the `Memory` that the C runtime takes. */
export function lowerMemory(given: Expression, context: Context): Code {
  const pointer = uncast(given);
  const { span } = pointer;
  const pointee = pointeeOf(pointer.type);
  if (pointer.kind === "null") return atom("null");
  if (pointee.kind === "void") return asType(held(pointer, context).code, crtName("Memory", context, true).text);
  if (!hasBytes(pointee)) fail("unsupported", `${describeType(pointee)} cannot be read or written as bytes.`, span);
  const place = pointer.kind === "addressOf" && pointer.operand.kind === "field" ? pointer.operand : undefined;
  const spills = place && context.lowering.pointers.spills(pointer);
  const { code, form } = spills ? { code: referenceTo(place, context), form: "reference" } : held(pointer, context);
  const item = itemTypeOf(pointee);
  const isPlain =
    form === "reference"
      ? !isObjectLike(pointee)
      : context.lowering.pointers.at(pointer).has(Origin.untyped) && typedArrayOf(item) !== undefined;
  const isUntold =
    isPlain ||
    item.kind === "enum" ||
    item.kind === "pointer" ||
    (form !== "array" && form !== "pointer" && typedArrayOf(item) === undefined && item.kind === "primitive");
  return spills || isUntold ? crt("bytesOf", [code, cTypeOf(pointee, context, span)], context) : code;
}

/** How many items the bytes of `malloc`, `calloc` or `realloc` hold. */
function countOf({ function: { name }, arguments: args, span }: Call, item: Type): Expression {
  const bare = (each: Expression): Expression =>
    each.kind === "convert" &&
    each.conversion === "numeric" &&
    [each, each.operand].every(
      ({ type }) => layoutOf(type)?.size === 4 && type.kind === "primitive" && type.name.includes("Int"),
    )
      ? each.operand
      : each;
  const last = bare(args.at(-1) as Expression);
  const bytes: Expression =
    name === "calloc"
      ? { kind: "arithmetic", operator: "*", left: args[0] as Expression, right: last, type: UINT, span }
      : last;
  const size = layoutOf(item)?.size ?? 1;
  const factors = bytes.kind === "arithmetic" && bytes.operator === "*" ? [bare(bytes.left), bare(bytes.right)] : [];
  const at = factors.findIndex((each) => each.kind === "sizeof" && Number(each.value) === size);
  if (at >= 0 || size === 1) return factors[at < 0 ? 2 : 1 - at] ?? bytes;
  return {
    kind: "arithmetic",
    operator: "/",
    left: bytes,
    right: { kind: "constant", value: BigInt(size), type: INT, span },
    type: INT,
    span,
  };
}

function lowerAllocation(call: Call, item: Type, context: Context): Held {
  const { span } = call;
  if (allocatesOne(call, item)) return { code: defaultValue(item, context, span), form: "reference" };
  const count = lower(countOf(call, item), context);
  const block = uncast(call.arguments[0] as Expression);
  if (call.function.name !== "realloc" || block.kind === "null")
    return { code: newItems(item, count, context, span), form: "array" };
  if (!sameType(pointeeOf(block.type), item))
    fail("unsupported", "realloc is only translated where the block keeps its type.", span);
  const old = held(block, context);
  const items = old.form === "array" ? old.code : binary(member(old.code, "array", true), "??", atom("null"));
  const typed = typedArrayOf(item);
  if (!typed)
    return {
      code: crt("resized", [items, count, makerOf(item, context, span)], context, madeType(item, context)),
      form: "array",
    };
  const isExact = old.form === "array" && !context.lowering.pointers.at(block).has(Origin.untyped);
  return {
    code: crt(
      "resized",
      [binary(isExact ? items : asType(items, orNull(typed)), "??", construct(atom(typed), [atom("0")])), count],
      context,
    ),
    form: "array",
  };
}

export function lowerPointerCast(node: Convert, wanted: Form, context: Context): Held {
  const { type, span } = node;
  const { pointers } = context.lowering;
  const operand = uncast(node.operand);
  const [from, to] = [pointeeOf(operand.type), pointeeOf(type)];
  const isRaw = pointers.at(node).has(Need.raw);
  if (to.kind === "void" && operand.type.kind === "pointer")
    return {
      code:
        isRaw && from.kind !== "void" && hasBytes(from) ? lowerMemory(operand, context) : held(operand, context).code,
      form: "reference",
    };
  const allocation = crtCall(operand, "malloc", "calloc", "realloc");
  if (allocation) return lowerAllocation(allocation, to, context);
  if (operand.type.kind !== "pointer") {
    if (to.kind === "void") return { code: lower(operand, context), form: "reference" };
    return castOf(
      atom(`new ${context.system("IntPtr").text}(${lower(operand, context).text}).ToPointer()`),
      to,
      true,
      context,
      node,
    );
  }
  if (sameType(from, to)) return held(operand, context, wanted);
  if (to.kind === "function" && from.kind !== "void")
    fail("unsupported", "A function is cast to a type that it does not have.", span);
  const source = pointers.at(operand);
  const isItself = from.kind === "void" && isObjectLike(to) && !source.has(Origin.array | Origin.bytes);
  if (isItself || to.kind === "function")
    return {
      code: asType(
        held(operand, context).code,
        mayBeNull(operand, context) ? orNull(typeText(to, context)) : typeText(to, context),
      ),
      form: "reference",
    };
  const isBytes =
    from.kind !== "void" ||
    to.kind === "primitive" ||
    (source.has(Origin.bytes) && hasBytes(to) && to.kind !== "pointer");
  return castOf(
    from.kind === "void" ? held(operand, context).code : lowerMemory(operand, context),
    to,
    isBytes,
    context,
    node,
  );
}

function castOf(memory: Code, to: Type, isBytes: boolean, context: Context, { span }: Expression): Held {
  const isTold = isBytes && (to.kind === "primitive" || to.kind === "class");
  return {
    code: crt(
      "cast",
      isBytes ? [memory, cTypeOf(to, context, span)] : [memory],
      context,
      isTold ? [] : [typeText(to, context)],
    ),
    form: "pointer",
  };
}

/** `(int)pointer`. The number leads back to the same memory. */
export function lowerAddressNumber({ operand, type }: Convert, context: Context): Code {
  const address = construct(context.system("IntPtr"), [held(uncast(operand), context).code]);
  return atom(`${address.text}.${layoutOf(type)?.size === 8 ? "ToInt64" : "ToInt32"}()`);
}
