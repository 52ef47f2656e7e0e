import { assign, atom, call, postfix, prefix, type Code } from "../../print/code.js";
import { fail } from "../../source/problem.js";
import { constantOf } from "../../typed/constants.js";
import type { Assign, Expression } from "../../typed/tree.js";
import { isLong, isObject, isString, optionalOf } from "../../typed/types.js";
import { contains } from "../../typed/walk.js";
import { isObjectLike, symbolAt } from "../analysis/mutation.js";
import { slotOf } from "../analysis/nullability.js";
import type { Context } from "../context.js";
import { pathOf, withFact } from "../flow.js";
import { lowerAppending, lowerNativeAssignment, lowerOverwrite } from "../native/assignments.js";
import { isStdString } from "../native/library.js";
import { placeText } from "../native/types.js";
import { lower } from "./index.js";
import { loose, type Value } from "./integers.js";
import { takesNull } from "./library.js";
import { lowerInto, mayBeNull } from "./nulls.js";
import { isChecked, lowerElement, lowerProperty } from "./places.js";
import { isNeverNull, lowerConcat } from "./strings.js";
import { Temporaries } from "./temporaries.js";

const COMPOUND = ["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"];

/** Whether the place is written by a call, so that `+=` cannot serve. */
const isWrittenByCall = (place: Expression, context: Context): boolean =>
  (place.kind === "property" &&
    (place.indexes.length > 0 ||
      context.lowering.threads.isMethodPair(place.property) ||
      (place.property.set?.catalog !== undefined && !place.property.set.catalog.ours?.isProperty))) ||
  (place.kind === "element" && isChecked(place, context));

/** Whether others may refer to the object in the place, so that it must be changed and not replaced. */
function isOverwritten(place: Expression, { lowering }: Context): boolean {
  if (place.type.kind !== "class" || !isObjectLike(place.type) || place.kind === "property") return false;
  const symbol = symbolAt(place);
  if (symbol && lowering.isCell(symbol)) return false;
  return (
    place.kind === "dereference" ||
    place.kind === "call" ||
    symbol?.type.kind === "reference" ||
    lowering.mutation.isAliased(place.type.symbol)
  );
}

function admitsNull(place: Expression, context: Context): boolean {
  const setter = place.kind === "property" ? place.property.set : undefined;
  return setter?.catalog
    ? takesNull(setter, setter.parameters.length - 1)
    : context.lowering.nullability.has(slotOf(place));
}

function store(place: Expression, value: Code, context: Context): Code {
  if (place.kind === "property") return lowerProperty(place, context, value);
  if (isOverwritten(place, context)) return lowerOverwrite(place, value, context);
  if (place.kind === "element") return lowerElement(place, context, value);

  if (place.kind === "conditional" || place.kind === "assign" || place.kind === "comma")
    fail("unsupported", "This is not translated as the target of an assignment.", place.span);
  return assign(lower(place, context), value);
}

/** Writes the value, in which `current` nodes read the place. */
function valueFor(place: Expression, value: Expression, context: Context): { current: Code; code: Value } {
  const outer = context.target;
  const readsPlace = contains(value, ({ kind }) => kind === "current");
  const current = !readsPlace
    ? atom("")
    : place.type.kind === "primitive" && place.type.name.includes("Int")
      ? loose(place, context)
      : lower(place, context);
  context.target = place;
  try {
    return { current, code: context.withCurrent(current, () => lowerInto(value, admitsNull(place, context), context)) };
  } finally {
    context.target = outer;
  }
}

/** `a += b` and `a++`, where JavaScript's own do the same. */
function shortForm(node: Assign, isStatement: boolean, context: Context): Code | undefined {
  const { target, value, step } = node;
  if (isWrittenByCall(target, context)) return undefined;
  if (value.kind === "concat" && value.parts[0]?.kind === "current" && isNeverNull(target, context)) {
    const [, only, other] = value.parts;
    const rest =
      only && !other && isString(only.type) && isNeverNull(only, context)
        ? lower(only, context)
        : lowerConcat(
            { parts: value.parts.slice(1).flatMap((part) => (part.kind === "concat" ? part.parts : [part])) },
            context,
          );
    return assign(lower(target, context), rest, "+");
  }
  if (isStdString(target.type) && value.kind === "call" && value.object?.kind === "current")
    return lowerAppending(target, value, context);
  const operation = value.kind === "convert" ? value.operand : value;
  if (
    operation.kind !== "arithmetic" ||
    !contains(operation.left, ({ kind }) => kind === "current") ||
    target.type.kind === "pointer"
  )
    return undefined;
  const [prelude, flow] = [context.prelude.length, context.flow];
  const { current, code } = valueFor(target, value, context);
  const { parts } = code;
  if (parts?.left.text !== current.text || !COMPOUND.includes(parts.operator)) {
    context.prelude.length = prelude;
    context.flow = flow;
    return undefined;
  }
  if (!step || Number(constantOf(operation.right)) !== 1) return assign(current, parts.right, parts.operator);
  const sign = parts.operator === "+" ? "++" : "--";
  return step === "postfix" || isStatement ? postfix(current, sign) : prefix(sign, current);
}

/** A struct that a property gives is a copy, so a change to a field of it is lost. */
function changesCopy(place: Expression): boolean {
  const holder = place.kind === "field" && place.object.type.kind === "class" ? place.object : undefined;
  return holder !== undefined && (holder.kind === "property" ? holder.property.isTrivial : changesCopy(holder));
}

function noteAssigned(place: Expression, value: Expression, wasNullable: boolean, context: Context): void {
  const isTyped = !isObject(place.type) && !optionalOf(place.type) && admitsNull(place, context);
  context.flow = withFact(
    context.flow,
    pathOf(place),
    !isTyped ? undefined : value.kind === "null" ? "null" : wasNullable ? undefined : "value",
  );
}

export function lowerAssignment(node: Assign, isStatement: boolean, context: Context): Code {
  const { target, value, step, type } = node;
  if (target.kind === "dereference" && target.operand.type.kind === "handle" && type.kind !== "class")
    fail("unsupported", "The number in a box cannot be changed.", target.span, "Give the handle a new box.");
  if (target.kind === "conditional") {
    const [whenTrue, whenFalse] = [
      { ...node, target: target.whenTrue },
      { ...node, target: target.whenFalse },
    ];
    return lower({ ...target, whenTrue, whenFalse }, context);
  }
  if (changesCopy(node.target) && !contains(value, ({ kind }) => kind === "current")) {
    context.lowering.problems.push({
      cause: "note",
      message: "This changes a copy of a property's value, and so does nothing.",
      span: node.span,
    });
    return lower(value, context);
  }
  const native = lowerNativeAssignment(node, context);
  const short = native ?? shortForm(node, isStatement, context);
  if (short) return short;

  const temporaries = new Temporaries(context, isStatement);
  const place = contains(value, ({ kind }) => kind === "current") ? temporaries.stablePlace(node.target) : node.target;
  const wasNullable = mayBeNull(value, context);
  const hold = (code: Code, name: string): Code =>
    atom(temporaries.hold(code, () => placeText(node.target, context), name));
  const old =
    step === "postfix" && !isStatement
      ? hold(type.kind === "pointer" ? lowerInto(place, false, context) : lower(place, context), "before")
      : undefined;
  let { code } = valueFor(place, value, context);
  const setter = place.kind === "property" ? place.property.set?.catalog?.ours : undefined;
  if (
    isLong(type) &&
    setter?.parameters.at(-1)?.some((trait) => trait === "onlyNumber" || (trait === "number" && code.asNumber))
  )
    code = code.asNumber ?? call(atom("Number"), [code]);
  const result =
    old ??
    (!isStatement && place.kind === "property" && isWrittenByCall(place, context)
      ? (code = hold(code, "value"))
      : undefined);
  const stored = store(place, code, context);
  noteAssigned(place, value, wasNullable, context);
  return temporaries.then(stored, ...(result ? [result] : []));
}
