// Says in the typed tree what native code means once it is translated, so that the analyses see it: a change to a string
// or to an iterator is an assignment, an item of a vector is an item of an array, and a bit field is masked.
import { fieldsOf, functionsNamed, libraryOf, type FunctionSymbol, type VariableSymbol } from "../../typed/symbols.js";
import { isPlace, type Assign, type Call, type Expression } from "../../typed/tree.js";
import {
  BOOL,
  INT,
  isLong,
  numericOf,
  pointerTo,
  referenceTo,
  VOID,
  type PrimitiveType,
  type Type,
} from "../../typed/types.js";
import { childrenOf, contains, walk, type Node } from "../../typed/walk.js";
import type { Inventory } from "../analysis/inventory.js";
import { isObjectLike, rootOf } from "../analysis/mutation.js";
import { hasEffects } from "../expressions/temporaries.js";
import { indexCursors } from "./cursors.js";
import { openJumpTargets } from "./jumps.js";
import { isFlattened } from "./layouts.js";
import { become, crtCall, isStdString, markAssigned, stdNameOf, unbound, vectorMemberOf } from "./library.js";
import { writesItems } from "./ranges.js";

const STRING_CHANGES =
  /^(op_Assign|op_AdditionAssignment|append|assign|insert|replace|erase|push_back|pop_back|clear|resize)$/;
const ITERATOR_CHANGES = /^op_((Post)?(In|De)crement|\w+Assignment)$/;
const CHARACTERS = /^(op_Subscript|at|front|back)$/;

/** The algorithms that neither write through their first range nor give an iterator into it. */
const READERS =
  /^(count|count_if|all_of|any_of|none_of|equal|accumulate|copy|copy_if|binary_search|distance|append|assign|\.ctor)$/;

/** The pairs of assignments that are one exchange. */
const exchanges = new WeakSet<Expression>();

export const isExchange = (expression: Expression): boolean => exchanges.has(expression);

const currentOf = ({ type, span }: Expression): Expression => ({ kind: "current", type, span });

const sequence = (left: Expression, right: Expression): Expression => ({
  kind: "comma",
  left,
  right,
  type: right.type,
  span: right.span,
});

const isStringCall = (node: Node, names: RegExp): node is Call & { object: Expression } =>
  node.kind === "call" && node.object !== undefined && isStdString(node.object.type) && names.test(node.function.name);

/** `target = value`. A target that is itself a change, as in `text.erase(0, 1).append("!")`, is made first. */
function assigning(target: Expression, value: (current: Expression) => Expression, step?: Assign["step"]): Expression {
  const last = target.kind === "comma" ? target.right : target;
  if (last.kind === "assign") return sequence(target, assigning(last.target, value, step));
  return isPlace(target)
    ? { kind: "assign", target, value: value(currentOf(target)), step, type: target.type, span: target.span }
    : value(target);
}

/** The call, as one that gives the new value and changes nothing. */
const pure = (call: Call, object: Expression): Expression => ({
  ...call,
  function: { ...call.function, returns: object.type, isConst: true },
  object,
  type: object.type,
});

/** Makes the string live in a Ref, through which an iterator can write. */
function addressed(object: Expression): Expression {
  const { span } = object;
  const root = rootOf(object);
  const isConst =
    root.kind === "variable" &&
    (root.variable.isConst === true || (root.variable.type.kind === "reference" && root.variable.type.isConst));
  if (
    !isPlace(object) ||
    isConst ||
    (object.kind === "call" && object.function.returns.kind === "reference" && object.function.returns.isConst)
  )
    return object;
  return {
    kind: "dereference",
    operand: { kind: "addressOf", operand: object, type: referenceTo(object.type), span },
    type: object.type,
    span,
  };
}

const address = (call: Call & { object: Expression }): Call => Object.assign(call, { object: addressed(call.object) });

/** `text[i] = c` is `text = set(text, i, c)`. Undefined where the character must be written through a Ref. */
function characterAssignment(node: Assign, isDiscarded: boolean): Expression | undefined {
  const { target, value, span } = node;
  if (!isStringCall(target, /^(op_Subscript|at)$/) || !isDiscarded) return undefined;
  const position = target.arguments[0] as Expression;
  const reads = contains(value, ({ kind }) => kind === "current");
  if ((reads && hasEffects(position)) || hasEffects(target.object)) return undefined;
  walk(value, (each) => {
    if (each.kind === "current") become(each, { ...target });
  });
  const setter = functionsNamed(
    target.function.owner as NonNullable<FunctionSymbol["owner"]>,
    "__set",
  )[0] as FunctionSymbol;
  return assigning(target.object, (object) => ({
    ...target,
    function: setter,
    object,
    arguments: [position, value],
    givenCount: 2,
    type: object.type,
    span,
  }));
}

function masked(value: Expression, { bitWidth, type }: VariableSymbol): Expression {
  if (!bitWidth || type.kind !== "primitive" || type === BOOL || bitWidth >= type.bits) return value;
  const { span } = value;
  const wide: Type = isLong(type) ? type : INT;
  const as = (operand: Expression, to: Type): Expression =>
    operand.type === to ? operand : { kind: "convert", conversion: "numeric", operand, type: to, span };
  const apply = (left: Expression, operator: "&" | "<<" | ">>", right: bigint): Expression => ({
    kind: "arithmetic",
    operator,
    left,
    right: { kind: "constant", value: right, type: operator === "&" ? wide : INT, span },
    type: wide,
    span,
  });
  const unused = BigInt((numericOf(wide) as PrimitiveType).bits - bitWidth);
  return as(
    type.isSigned
      ? apply(apply(as(value, wide), "<<", unused), ">>", unused)
      : apply(as(value, wide), "&", 2n ** BigInt(bitWidth) - 1n),
    type,
  );
}

function exchange(a: Expression, b: Expression, { span }: Call): Expression | undefined {
  const isAssignable = (place: Expression): boolean =>
    !hasEffects(place) && !isStringCall(place, CHARACTERS) && place.kind !== "element" && place.type.kind !== "pointer";
  if (isObjectLike(a.type) || !isAssignable(a) || !isAssignable(b)) return undefined;
  const [left, right] = [
    [a, b],
    [b, a],
  ].map(([target, value]) => ({
    kind: "assign",
    target: markAssigned(target as Expression),
    value,
    type: a.type,
    span,
  })) as [Assign, Assign];
  return { kind: "comma", left, right, type: VOID, span };
}

function rewrittenCall(node: Call): Expression | undefined {
  const {
    function: { name, owner },
    object,
    arguments: [first, second],
    type,
    span,
  } = node;
  const container = object && stdNameOf(object.type);
  const nothing: Expression = {
    kind: "delete",
    operand: { kind: "null", type: pointerTo(VOID), span },
    isArray: false,
    type: VOID,
    span,
  };
  if (crtCall(node, "free")) return { ...nothing, operand: first } as Expression;
  if (/^(reserve|shrink_to_fit|sync_with_stdio)$/.test(name) && !node.arguments.some(hasEffects)) return nothing;
  if (name === "swap" && first && (!object || isStdString(object.type))) {
    const [a, b] = object ? [object, unbound(first)] : [unbound(first), unbound(second as Expression)];
    return exchange(a, b, node);
  }
  if (name === "advance" && first && second)
    return assigning(unbound(first), (current) => ({ ...node, arguments: [current, second], type: current.type }));
  if (!object) return undefined;
  if (
    isStdString(object.type) &&
    STRING_CHANGES.test(name) &&
    !(/^(insert|replace|erase)$/.test(name) && first && stdNameOf(first.type) === "__iterator")
  ) {
    return assigning(object, (current) =>
      pure(node, /^(op_Assign|assign|clear)$/.test(name) ? { kind: "default", type: object.type, span } : current),
    );
  }
  if (container === "__iterator" && ITERATOR_CHANGES.test(name))
    return assigning(object, (current) => pure(node, current), name.includes("Post") ? "postfix" : undefined);
  if (container === "gcroot" && name === "op_Assign")
    return assigning(
      object,
      () => ({ kind: "construct", type: object.type, arguments: node.arguments, givenCount: 1, span }) as Expression,
    );
  if (vectorMemberOf(node) !== "op_Subscript" || !owner) return undefined;
  const base: Call = {
    ...node,
    function: functionsNamed(owner, "begin")[0] as FunctionSymbol,
    arguments: [],
    givenCount: 0,
    type: pointerTo(type),
  };
  const index = first?.kind === "convert" && first.operand.type === INT ? first.operand : (first as Expression);
  return { kind: "subscript", base, index, type, span };
}

function rewritten(node: Expression, parent: Node | undefined, isDiscarded: boolean): Expression | undefined {
  if (node.kind === "field" && node.object.kind === "field" && isFlattened(node.object.field))
    return { ...node, object: node.object.object };
  if (node.kind === "dereference" && node.operand.kind === "arithmetic" && node.operand.operator === "+") {
    const { left, right } = node.operand;
    return {
      kind: "subscript",
      base: left.kind === "convert" && left.conversion === "decay" ? left.operand : left,
      index: right,
      type: node.type,
      span: node.span,
    };
  }
  if (
    node.kind === "arithmetic" &&
    node.operator === "/" &&
    node.left.kind === "sizeof" &&
    node.right.kind === "sizeof"
  ) {
    return { kind: "constant", value: node.left.value / node.right.value, type: node.type, span: node.span };
  }
  if (node.kind === "aggregate" && node.type.kind === "class") {
    const fields = fieldsOf(node.type.symbol);
    return { ...node, items: node.items.map((item, i) => masked(item, fields[i] as VariableSymbol)) };
  }
  if (
    node.kind === "addressOf" &&
    isStringCall(node.operand, CHARACTERS) &&
    !("isConst" in node.type && node.type.isConst)
  )
    address(node.operand);
  if (node.kind === "assign") {
    const set = characterAssignment(node, isDiscarded);
    if (set) return set;
    if (isStringCall(node.target, CHARACTERS)) address(node.target);
    markAssigned(node.target);
    return node.target.kind === "field" && node.target.field.bitWidth
      ? { ...node, value: masked(node.value, node.target.field) }
      : undefined;
  }
  if (node.kind !== "call" || !libraryOf(node.function)) return undefined;
  if (!isStringCall(node, /^r?(begin|end)$/)) return rewrittenCall(node);
  const reader = parent?.kind === "call" || parent?.kind === "construct" ? parent : undefined;
  const isRead =
    reader?.function &&
    libraryOf(reader.function) &&
    READERS.test(reader.function.name) &&
    reader.arguments.slice(0, 2).includes(node);
  if (!isRead && !(reader?.kind === "call" && reader.function.name.includes("quality"))) address(node);
  return undefined;
}

/** Children come first, so that a rewritten call sees its rewritten object. */
function rewrite(node: Node | undefined, parent?: Node, isDiscarded = false): void {
  if (!node) return;
  for (const child of childrenOf(node)) {
    const isDropped =
      node.kind === "expression" ||
      (node.kind === "for" && child === node.step) ||
      (node.kind === "comma" && (isDiscarded || child === node.left));
    rewrite(child, node, isDropped);
  }
  if (node.kind === "forEach" && isStdString(node.collection.type) && writesItems(node))
    Object.assign(node, { collection: addressed(node.collection) });
  const replacement = "type" in node ? rewritten(node, parent, isDiscarded) : undefined;
  if (!replacement) return;
  const isSwap = node.kind === "call" && node.function.name === "swap";
  become(node as Expression, replacement);
  if (isSwap) exchanges.add(node);
  else if (replacement.kind === "assign") markAssigned(replacement.target);
}

export function rewriteNativeCode({ bodies, functions }: Inventory): void {
  for (const { code } of bodies) for (const root of code) rewrite(root);
  for (const symbol of functions) {
    for (const entry of symbol.initializers?.fields ?? [])
      Object.assign(entry, { value: masked(entry.value, entry.field) });
    indexCursors(symbol);
    if (symbol.body) openJumpTargets(symbol.body);
  }
}
