import { atom, item, method, type Code } from "../../print/code.js";
import { jump, type Line } from "../../print/statements.js";
import { fail } from "../../source/problem.js";
import { constantOf, limitsOf } from "../../typed/constants.js";
import type { VariableSymbol } from "../../typed/symbols.js";
import type { Expression, StatementOf } from "../../typed/tree.js";
import { BOOL, isHandleTo, isInteger, isString, sameType, WCHAR, type PrimitiveType } from "../../typed/types.js";
import { contains } from "../../typed/walk.js";
import type { Context, Enclosing } from "../context.js";
import { lowerCondition } from "../expressions/conditions.js";
import { lowerEffect } from "../expressions/index.js";
import { exact } from "../expressions/integers.js";
import { lowerReceiver } from "../expressions/nulls.js";
import type { Range } from "../expressions/ranges.js";
import { assuming, despite, pathOf } from "../flow.js";
import { lowerNativeItems, lowerPlaces } from "../native/ranges.js";
import { turnCheck } from "../threads/statements.js";
import { lowerBody, lowerSequence } from "./blocks.js";
import { hoist, isConst, lowerDeclaration } from "./variables.js";

export function within<T>(enclosing: Enclosing, context: Context, work: () => T): T {
  context.enclosing.push(enclosing);
  try {
    return work();
  } finally {
    context.enclosing.pop();
  }
}

export function lowerJump({ kind, span }: StatementOf<"break" | "continue">, context: Context): Line {
  const at = context.enclosing.findLastIndex(
    (each) => each.kind === "loop" || (kind === "break" && each.kind === "switch"),
  );
  const target = context.enclosing[at] ?? fail("syntax", `This ${kind} is in no loop.`, span);
  const label = context.enclosing.slice(at).some((each) => each.kind === "goto")
    ? (target.label ??= context.locals.invent("outer"))
    : "";
  return jump(`${kind} ${label}`.trim(), kind === "break" ? label : undefined);
}

const unconverted = (expression: Expression): Expression =>
  expression.kind === "convert" ? expression.operand : expression;

/** Notes the range of a counter that only its loop's step changes, so that sums of it need no wrapping. */
function noteCounter({ start: [first], condition, step, body }: StatementOf<"for">, context: Context): void {
  const counter = first?.kind === "declare" ? first.variable : undefined;
  const { mutation } = context.lowering;
  if (
    !counter?.initializer ||
    condition?.kind !== "compare" ||
    step?.kind !== "assign" ||
    counter.outlivesLoop ||
    mutation.isAddressed(counter)
  )
    return;
  const { type } = counter;
  const [tested, change, assignments] = [
    unconverted(condition.left),
    unconverted(step.value),
    mutation.assignmentsTo(counter),
  ];
  const isCounted =
    tested.kind === "variable" && tested.variable === counter && assignments.length === 1 && assignments[0] === step;
  if (
    !isCounted ||
    !isInteger(type) ||
    type === BOOL ||
    type === WCHAR ||
    change.kind !== "arithmetic" ||
    !step.step ||
    !isInteger(condition.right.type)
  )
    return;

  const [prelude, flow] = [context.prelude.length, context.flow];
  const [[lowest, highest], [least, most]] = [counter.initializer, condition.right].map(
    (each) => exact(each, context).range,
  ) as [Range, Range];
  [context.prelude.length, context.flow] = [prelude, flow];
  const { operator } = condition;
  const range =
    change.operator === "+"
      ? operator === "<" || operator === "<="
        ? ([lowest, most - BigInt(operator === "<")] as const)
        : undefined
      : operator === ">" || operator === ">="
        ? ([least + BigInt(operator === ">"), highest] as const)
        : undefined;
  const [min, max] = limitsOf(type as PrimitiveType);
  const isPlainInt = (type as PrimitiveType).name === "Int32" && sameType(condition.left.type, type);
  if (
    !range ||
    range[0] > range[1] ||
    range[0] < min ||
    range[1] > max ||
    (!isPlainInt && (change.operator === "+" ? range[1] === max || lowest < 0n : range[0] === min))
  )
    return;
  context.ranges.set(counter, range);

  const limit = condition.right;
  const array =
    operator === "<" && lowest >= 0n && limit.kind === "property" && limit.property.name === "Length"
      ? limit.object
      : undefined;
  const isFixed =
    array?.kind === "variable" &&
    (mutation.isFixed(array.variable) ||
      (array.variable.storage === "local" &&
        !contains(body, (node) => node.kind === "assign" && pathOf(node.target) === pathOf(array))));
  if (isFixed) context.bounds.set(counter, pathOf(array) as string);
}

/** What stands before the first semicolon of a `for`, if the start can stand there. */
function headOf(start: readonly Line[]): string | undefined {
  const texts = start.map((line) =>
    line.kind === "simple" && !line.comments?.before.length ? line.text.slice(0, -1) : undefined,
  );
  if (texts.some((text) => text === undefined || text.includes("!:"))) return undefined;
  const declared = texts.map((text) => /^(?:const|let) (.*)/s.exec(text ?? "")?.[1]);
  if (declared.every((each) => each === undefined)) return texts.join(", ");
  return declared.includes(undefined) ? undefined : `let ${declared.join(", ")}`;
}

export function lowerFor(node: StatementOf<"for">, context: Context): Line[] {
  const { start, condition, step, body } = node;
  const hoisted = start.flatMap((each) =>
    each.kind === "declare" && each.variable.outlivesLoop ? [hoist(each.variable, context)] : [],
  );
  return context.locals.scoped(() => {
    const first = lowerSequence(
      start.map((each) => ({ ...each, comments: undefined })),
      context,
    );
    const flow = (context.flow = despite(context.flow, condition, step, body));
    const isEndless = !condition || Boolean(constantOf(condition));
    const test = isEndless ? "" : lowerCondition(condition, context).text;
    const afterTest = context.flow;
    noteCounter(node, context);
    if (condition) context.flow = assuming(afterTest, condition, true);
    const enclosing: Enclosing = { kind: "loop" };
    const inStep = despite(context.flow, body);
    const lines = within(enclosing, context, () => [...turnCheck(body, context), ...lowerBody(body, context)]);
    context.flow = inStep;
    const next = (step && lowerEffect(step, context)?.text) ?? "";
    context.flow =
      condition && !contains(body, ({ kind }) => kind === "break" || kind === "goto")
        ? assuming(afterTest, condition, false)
        : flow;

    const before = headOf(first);
    const head =
      before || next ? `for (${before ?? ""}; ${test}; ${next})` : isEndless ? "for (;;)" : `while (${test})`;
    const loop: Line = { kind: "loop", head, body: lines, isEndless, label: enclosing.label };
    return [
      ...hoisted,
      ...(before === undefined ? [{ kind: "block", head: "", body: [...first, loop] } as const] : [loop]),
    ];
  });
}

export function lowerDo({ body, condition }: StatementOf<"do">, context: Context): Line[] {
  const flow = (context.flow = despite(context.flow, body, condition));
  const enclosing: Enclosing = { kind: "loop" };
  const lines = within(enclosing, context, () => [...turnCheck(body, context), ...lowerBody(body, context)]);
  context.flow = flow;
  const test = lowerCondition(condition, context);
  const isEndless = test.text === "true";
  return [{ kind: "loop", head: "do", body: lines, tail: `while (${test.text})`, isEndless, label: enclosing.label }];
}

function iterableOf({ collection, enumerator }: StatementOf<"forEach">, context: Context): Code {
  if (enumerator) return context.helper("iterate", [lowerReceiver(enumerator, context)]);
  const code = lowerReceiver(collection, context);
  const { type } = collection;
  // A string would be walked by code points, and not by UTF-16 units.
  if (isString(type)) return method(context.system("String"), "ToCharArray", code);
  if (isHandleTo(type, "System.Array"))
    return context.helper("iterate", [method(context.system("Array"), "GetEnumerator", code)]);
  return type.kind === "array" && type.rank > 1 ? context.helper("itemsOf", [code]) : code;
}

/** Whether the item can be the loop's variable as it is. */
function isTakenAsIs(value: Expression, variable: VariableSymbol, { lowering }: Context): boolean {
  if (lowering.isCell(variable)) return false;
  const isSharedCopy =
    value.kind === "convert" && value.conversion === "copy" && !lowering.mutation.isChanged(variable);
  const isWider =
    value.kind === "convert" &&
    value.conversion === "upcast" &&
    lowering.mutation.isFixed(variable) &&
    !isString(value.operand.type) &&
    value.operand.type.kind !== "array";
  const inner = isSharedCopy || isWider || value.kind === "addressOf" ? value.operand : value;
  return inner.kind === "current";
}

export function lowerForEach(node: StatementOf<"forEach">, context: Context): Line[] {
  const { variable, body } = node;
  const places = lowerPlaces(node, context);
  const iterable = item(places ?? lowerNativeItems(node, context) ?? iterableOf(node, context));
  const flow = (context.flow = despite(context.flow, body));
  return context.locals.scoped(() => {
    const isDirect = places !== undefined || isTakenAsIs(node.item, variable, context);
    const name = isDirect ? context.locals.declare(variable) : context.locals.invent("item");
    const first = isDirect
      ? []
      : context.withCurrent(atom(name), () =>
          lowerDeclaration(Object.assign(variable, { initializer: node.item }), context),
        );
    const enclosing: Enclosing = { kind: "loop" };
    const lines = within(enclosing, context, () => [...turnCheck(body, context), ...lowerBody(body, context)]);
    context.flow = flow;
    const head = `for (${isDirect && !isConst(variable, context) ? "let" : "const"} ${name} of ${iterable})`;
    return [{ kind: "loop", head, body: [...first, ...lines], isEndless: false, label: enclosing.label }];
  });
}
