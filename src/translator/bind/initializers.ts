// The first value of a variable, and lists in braces.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import { fieldsOf, SPECIAL } from "../typed/symbols.js";
import { literalText, type Expression } from "../typed/tree.js";
import { arrayOf, isInteger, sameType, type ArrayType, type CArrayType, type Type } from "../typed/types.js";
import { convert, converted, planConversion } from "./conversions.js";
import { bindConstruction, defaultOf } from "./creation.js";
import { bindExpression } from "./expressions.js";
import type { Scope } from "./scope.js";

const isAggregate = (type: Type): boolean =>
  type.kind === "cArray" ||
  (type.kind === "class" && !type.symbol.catalog && !type.symbol.members.has(SPECIAL.constructor));

/** `char name[8] = "Ann"`. */
function fill(value: Expression, type: CArrayType): Expression | undefined {
  const text = literalText(value);
  if (text === undefined || !isInteger(type.of)) return undefined;
  return converted(value, "fill", { ...type, length: type.length ?? text.length + 1 });
}

/** Takes from the front of `items` what one value needs. Inner braces may be left out, as in C. */
function takeValue(items: syntax.Expression[], type: Type, scope: Scope): Expression {
  const next = items.at(-1) as syntax.Expression;
  if (next.kind === "initializerList" || !isAggregate(type))
    return bindValue(items.pop() as syntax.Expression, type, scope);
  const value = bindExpression(next, scope);
  const whole = type.kind === "cArray" ? fill(value, type) : planConversion(value, type, scope)?.apply();
  if (!whole) return takeAggregate(items, type, scope, next.span);
  items.pop();
  return whole;
}

/** `items` is in reverse, so that taking the next one is cheap. */
function takeAggregate(items: syntax.Expression[], type: Type, scope: Scope, span: Span): Expression {
  const fields =
    type.kind === "class" ? fieldsOf(type.symbol).slice(0, type.symbol.category === "union" ? 1 : undefined) : [];
  const count = type.kind === "cArray" ? (type.length ?? Infinity) : fields.length;
  const values: Expression[] = [];
  while (items.length > 0 && values.length < count) {
    const before = items.length;
    values.push(takeValue(items, type.kind === "cArray" ? type.of : (fields[values.length]?.type ?? type), scope));
    if (items.length === before) fail("type", "The list has more items than there are places for.", span);
  }
  return {
    kind: "aggregate",
    items: values,
    type: type.kind === "cArray" ? { ...type, length: type.length ?? values.length } : type,
    span,
  };
}

export function managedArrayOf(
  type: ArrayType,
  lengths: readonly Expression[],
  list: syntax.InitializerList | undefined,
  scope: Scope,
  span: Span,
): Expression {
  if (lengths.length !== type.rank && (lengths.length > 0 || !list))
    fail("type", `The array needs ${type.rank} lengths.`, span);
  const items = list?.items.map((item) =>
    bindValue(item, type.rank > 1 ? arrayOf(type.of, type.rank - 1) : type.of, scope),
  );
  return { kind: "newArray", type, lengths, items, span };
}

export function bindList(list: syntax.InitializerList, type: Type, scope: Scope): Expression {
  const { span } = list;
  if (type.kind === "array") return managedArrayOf(type, [], list, scope, span);
  if (type.kind === "reference") return convert(bindList(list, type.to, scope), type, scope);
  const [only, other] = list.items;
  if (!isAggregate(type))
    return bindConstruction(
      type,
      list.items.map((item) => bindExpression(item, scope)),
      scope,
      span,
    );
  const filled =
    type.kind === "cArray" && only?.kind === "string" && !other ? fill(bindExpression(only, scope), type) : undefined;
  if (filled) return filled;
  const items = list.items.toReversed();
  const value = takeAggregate(items, type, scope, span);
  if (items.length > 0) fail("type", "The list has more items than there are places for.", span);
  return value;
}

/** An expression or a list, as a value of the type. */
export function bindValue(node: syntax.Expression, type: Type, scope: Scope): Expression {
  if (node.kind === "initializerList") return bindList(node, type, scope);
  const value = bindExpression(node, scope);
  return (type.kind === "cArray" ? fill(value, type) : undefined) ?? convert(value, type, scope);
}

/** The value of `name(a, b)`, for a variable or in a constructor's list. */
export function bindArgumentsFor(
  type: Type,
  written: readonly syntax.Expression[],
  scope: Scope,
  span: Span,
): Expression {
  const [only, other] = written;
  if (only && !other && (only.kind === "initializerList" || type.kind !== "class")) return bindValue(only, type, scope);
  return bindConstruction(
    type,
    written.map((argument) => bindExpression(argument, scope)),
    scope,
    span,
  );
}

/** Undefined where the source gives no value and no constructor runs. */
export function bindInitializer(
  type: Type,
  declaration: syntax.VariableDeclaration,
  scope: Scope,
): Expression | undefined {
  const { value, arguments: args, span } = declaration;
  if (type.kind === "missing") return value || args ? fail(type.problem.cause, type.problem.message, span) : undefined;
  if (args) return bindArgumentsFor(type, args, scope, span);
  if (!value) return type.kind === "class" || type.kind === "cArray" ? defaultOf(type, scope, span) : undefined;
  // `Int32 a[] = new Int32[3]` where the dialect made the declaration look native.
  const bound = type.kind === "cArray" && value.kind !== "initializerList" ? bindExpression(value, scope) : undefined;
  return bound?.type.kind === "array" && type.kind === "cArray" && sameType(bound.type.of, type.of)
    ? bound
    : bindValue(value, type, scope);
}
