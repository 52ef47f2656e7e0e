import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import { layoutOf } from "../typed/layout.js";
import { isPlace, type Expression } from "../typed/tree.js";
import {
  describeType,
  handleTo,
  isString,
  numericOf,
  referent,
  sameType,
  UINT,
  VOID,
  type Type,
} from "../typed/types.js";
import { bindAssignment, bindStep } from "./assignments.js";
import { bindLambda } from "./bodies.js";
import { bindCall } from "./calls.js";
import { castTo } from "./casts.js";
import { asCondition, asIndex, convert, decayed, isCString, planConversion } from "./conversions.js";
import { bindConstruction, bindNew } from "./creation.js";
import { objectType, stringType, system } from "./library.js";
import { bindLiteral } from "./literals.js";
import { indexedPropertyOf, indexersOf, referTo, thisOf, valueOf, type Reference } from "./members.js";
import { bindBinary, bindUnary, callOperator, commonType } from "./operators.js";
import type { Scope } from "./scope.js";
import { asExpression, bindType } from "./type-syntax.js";

type Syntax<Kind> = syntax.Expression & { kind: Kind };

function bindIndex(node: Syntax<"index">, scope: Scope): Expression {
  const { span } = node;
  const reference = referTo(node.object, scope);
  const indexes = node.indexes.map((index) => bindExpression(index, scope));
  const entity = reference?.found[0].entity;
  if (reference && entity?.kind === "property" && entity.indexTypes.length > 0)
    return indexedPropertyOf({ ...reference, span }, indexes, scope);

  const object = reference ? valueOf(reference, scope) : bindExpression(node.object, scope);
  const { type } = object;
  if (type.kind === "array") {
    if (indexes.length !== type.rank) fail("type", `The array has ${type.rank} dimensions.`, span);
    return {
      kind: "element",
      array: object,
      indexes: indexes.map((index) => asIndex(index, scope)),
      type: type.of,
      span,
    };
  }
  const [first, ...others] = type.kind === "pointer" && object.kind !== "this" ? [] : indexersOf(type);
  if (first)
    return indexedPropertyOf(
      { found: [first, ...others], part: { text: first.entity.name }, object, isQualified: false, span },
      indexes,
      scope,
    );
  const index = indexes.reduce((left, right) => bindBinary(",", left, right, scope, span));
  if (type.kind === "pointer" || type.kind === "cArray") {
    return {
      kind: "subscript",
      base: object,
      index: asIndex(index, scope),
      type: type.kind === "pointer" ? type.to : type.of,
      span,
    };
  }
  return (
    callOperator("op_Subscript", [object, index], scope, span) ??
    fail("type", `${describeType(type)} cannot be indexed.`, span)
  );
}

/** The type that both branches of `?:` take. */
function sharedType(a: Expression, b: Expression, scope: Scope): Type {
  if (a.kind === "throw" || b.kind === "throw") return a.kind === "throw" ? b.type : a.type;
  if (sameType(a.type, b.type)) return a.type;
  const [x, y] = [numericOf(a.type), numericOf(b.type)];
  if (x && y) return commonType(x, y);
  const isText = ({ type }: Expression): boolean => isString(type) || isCString(type) || type.kind === "null";
  if (
    isText(a) &&
    isText(b) &&
    [a, b].some(({ type }) => isString(type) || (type.kind === "null" && scope.binding.isNewSyntax))
  )
    return stringType();
  const [toB, toA] = [planConversion(a, b.type, scope), planConversion(b, a.type, scope)];
  if (toA && (!toB || toA.cost <= toB.cost)) return a.type;
  return toB ? b.type : objectType();
}

function bindConditional(node: Syntax<"conditional">, scope: Scope): Expression {
  const condition = asCondition(bindExpression(node.condition, scope), scope);
  const [a, b] = [decayed(bindExpression(node.whenTrue, scope)), decayed(bindExpression(node.whenFalse, scope))];
  const type = sharedType(a, b, scope);
  // Two places stay places, so that the choice can be assigned to or copied as one.
  const arePlaces = sameType(a.type, b.type) && isPlace(a) && isPlace(b);
  const [whenTrue, whenFalse] = [a, b].map((branch) =>
    arePlaces || branch.type === VOID ? branch : convert(branch, type, scope),
  ) as [Expression, Expression];
  return { kind: "conditional", condition, whenTrue, whenFalse, type, span: node.span };
}

function bindSizeof({ operand, span }: Syntax<"sizeof">, scope: Scope): Expression {
  const expression = asExpression(operand, scope);
  const of = referent(
    expression ? bindExpression(expression, scope).type : bindType(operand as syntax.TypeSyntax, scope),
  );
  const layout = layoutOf(of) ?? fail("unsupported", `The size of ${describeType(of)} is not known.`, span);
  return { kind: "sizeof", of, value: BigInt(layout.size), type: UINT, span };
}

export function bindExpression(node: syntax.Expression, scope: Scope): Expression {
  const { span } = node;
  const bind = (inner: syntax.Expression): Expression => bindExpression(inner, scope);
  switch (node.kind) {
    case "this":
      return thisOf(scope, span);
    case "name":
    case "member":
      return valueOf(referTo(node, scope) as Reference, scope);
    case "macro": {
      const macro = scope.binding.macros.get(node.definition);
      return macro ? { kind: "macro", macro, type: macro.value.type, span } : bind(node.value);
    }
    case "call":
      return bindCall(node, scope);
    case "construct":
      return bindConstruction(bindType(node.type, scope), node.arguments.map(bind), scope, span);
    case "index":
      return bindIndex(node, scope);
    case "unary":
      if (node.operator === "++" || node.operator === "--")
        return bindStep(node.operator, "prefix", bind(node.operand), scope, span);
      return bindUnary(node.operator, bind(node.operand), scope, span);
    case "postfix":
      return bindStep(node.operator, "postfix", bind(node.operand), scope, span);
    case "binary":
      return bindBinary(node.operator, bind(node.left), bind(node.right), scope, span);
    case "assign":
      return bindAssignment(node, scope);
    case "conditional":
      return bindConditional(node, scope);
    case "cast":
      return castTo(bind(node.operand), bindType(node.type, scope), node.cast, scope);
    case "new":
      return bindNew(node, scope);
    case "delete":
      return { kind: "delete", operand: bind(node.operand), isArray: node.isArray, type: VOID, span };
    case "throw": {
      const operand = node.operand && decayed(bind(node.operand));
      return {
        kind: "throw",
        operand: operand?.type.kind === "class" ? convert(operand, operand.type, scope) : operand,
        type: VOID,
        span,
      };
    }
    case "typeof":
      return { kind: "typeof", of: bindType(node.type, scope), type: handleTo(system("Type")), span };
    case "sizeof":
      return bindSizeof(node, scope);
    case "lambda":
      return bindLambda(node, scope);
    case "initializerList":
      return fail("unsupported", "A list in braces is only translated where its type is declared.", span);
    default:
      return bindLiteral(node);
  }
}
