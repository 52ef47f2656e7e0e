// Constructors, `new` and `gcnew`.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import { functionsNamed, isCopyConstructor, SPECIAL } from "../typed/symbols.js";
import type { Construct, Expression } from "../typed/tree.js";
import {
  arrayOf,
  classBehind,
  describeType,
  handleTo,
  isClassNamed,
  isValueType,
  optionalOf,
  pointerTo,
  referent,
  sameType,
  sameTypes,
  type ClassType,
  type Type,
} from "../typed/types.js";
import { castTo } from "./casts.js";
import { asIndex, asString, baseSteps, convert, converted, isCString, isNullConstant } from "./conversions.js";
import { bindExpression } from "./expressions.js";
import { requireBody } from "./functions.js";
import { bindList, managedArrayOf } from "./initializers.js";
import { isAbsent } from "./library.js";
import { failAbsent, findMembersOf, lastPart } from "./lookup.js";
import { referTo, referToName, thisOf } from "./members.js";
import { calleesOf, cheapest, choose, constructOf, failOverload, fit, parameterTypesOf } from "./overloads.js";
import type { Scope } from "./scope.js";
import { bindType, hasManagedItems } from "./type-syntax.js";

export function construct(type: ClassType, args: readonly Expression[], scope: Scope, span: Span): Construct {
  const { symbol } = type;
  if (isAbsent(symbol)) failAbsent(symbol, span);
  if (!symbol.isDefined) fail("missing-file", `${symbol.name} is declared, and no source file defines it.`, span);
  const constructors = symbol.members.get(SPECIAL.constructor)?.map((entity) => ({ entity, through: type })) ?? [];
  const choice = choose(constructors, undefined, args, scope, span);
  if (choice) return constructOf(type, choice.function, choice.apply(), scope, span);
  if (args.length > 0 || (constructors.length > 0 && symbol.category !== "value"))
    failOverload(`the constructor of ${symbol.name}`, args, span);
  return { kind: "construct", type, arguments: [], givenCount: 0, span };
}

/** The value of `T()`, and of a variable of a class that has no initializer. */
export function defaultOf(type: Type, scope: Scope, span: Span): Expression {
  if (type.kind === "cArray") defaultOf(type.of, scope, span);
  return type.kind === "class" && type.symbol.category !== "value"
    ? construct(type, [], scope, span)
    : { kind: "default", type, span };
}

/** `T(a, b)`. */
export function bindConstruction(type: Type, args: readonly Expression[], scope: Scope, span: Span): Expression {
  const [only, other] = args;
  if (!only) return defaultOf(type, scope, span);
  if (isClassNamed(type, "System.String") && !other && isCString(only.type)) return asString(only);
  if (type.kind !== "class" || optionalOf(type))
    return other ? failOverload(describeType(type), args, span) : castTo(only, type, "plain", scope);
  if (isClassNamed(type, "System.String") && !other && isCString(only.type)) return asString(only);
  const isCopy =
    !other &&
    baseSteps(only.type, type) !== undefined &&
    (type.symbol.category !== "ref" || functionsNamed(type.symbol, SPECIAL.constructor).some(isCopyConstructor));
  if (isCopy) return convert(only, type, scope);
  const constructors = functionsNamed(type.symbol, SPECIAL.constructor).map((entity) => ({ entity, through: type }));
  return !other && constructors.length > 0 && !choose(constructors, undefined, args, scope, span)
    ? castTo(only, type, "plain", scope)
    : construct(type, args, scope, span);
}

/** A delegate of the method that `&Class::Method` names. The old syntax left out the `&`. */
export function delegateOf(
  type: Type,
  target: (() => Expression) | undefined,
  written: syntax.Expression,
  scope: Scope,
  span: Span,
): Expression {
  if (type.kind === "missing") fail(type.problem.cause, type.problem.message, span);
  const method = written.kind === "unary" && written.operator === "&" ? written.operand : written;
  const [invoke] = calleesOf(findMembersOf(type, "Invoke"), undefined, [], scope, span);
  if (!invoke || (method.kind !== "name" && method.kind !== "member"))
    fail("type", `${describeType(type)} needs the name of a method.`, written.span);
  const reference =
    method.kind === "name"
      ? referToName(method.name, scope, (entity) => entity.kind !== "class")
      : referTo(method, scope);
  const wanted = parameterTypesOf(invoke);
  const args = wanted.map((each): Expression => ({ kind: "current", type: referent(each), span }));
  const callees = calleesOf(reference?.found ?? [], lastPart(method.name), args, scope, span);
  const chosen =
    callees.find((callee) => sameTypes(parameterTypesOf(callee), wanted)) ??
    cheapest(callees.map((callee) => fit(callee, args, scope, span)));
  if (!chosen) {
    // Another delegate, or a variable that holds one.
    if (reference?.found[0].entity.kind === "variable") return convert(bindExpression(method, scope), type, scope);
    failOverload(reference?.part.text ?? "the method", args, written.span);
  }
  const symbol = chosen.function;
  const missing = symbol.parameters.map((each) => each.type).find((each) => each.kind === "missing");
  if (missing) fail(missing.problem.cause, missing.problem.message, span);
  if (!symbol.catalog) requireBody(symbol, scope);
  if (symbol.isStatic) return { kind: "delegate", function: symbol, type, span };
  const object = target?.() ?? reference?.object ?? thisOf(scope, span);
  if (isNullConstant(object)) fail("unsupported", "A delegate of an instance method needs its object.", span);
  return { kind: "delegate", function: symbol, target: object, type, span };
}

function newManaged(type: Type, node: syntax.Expression & { kind: "new" }, scope: Scope): Expression {
  const { span } = node;
  const written = node.arguments ?? [];
  if (type.kind === "parameter") return { kind: "allocate", value: { kind: "default", type, span }, type, span };
  if (classBehind(type)?.symbol.category === "delegate") {
    const [first = fail("type", "A delegate needs a method.", span), second] = written;
    return delegateOf(handleTo(type), second && (() => bindExpression(first, scope)), second ?? first, scope, span);
  }
  const args = written.map((argument) => bindExpression(argument, scope));
  if (isValueType(type)) return converted(bindConstruction(type, args, scope, span), "box", handleTo(type));
  if (type.kind !== "class") fail("type", `${describeType(type)} is not a managed class.`, span);
  const [text, other] = args;
  if (
    isClassNamed(type, "System.String") &&
    text &&
    !other &&
    (isCString(text.type) || sameType(text.type, handleTo(type)))
  )
    return asString(text);
  return { kind: "allocate", value: construct(type, args, scope, span), type: handleTo(type), span };
}

export function bindNew(node: syntax.Expression & { kind: "new" }, scope: Scope): Expression {
  const { span, heap, initializer } = node;
  if (heap === "gc" && !node.lengths) scope.binding.noteDialect("new", span);
  const named = bindType(node.type, scope);
  // `gcnew T` where T is a handle.
  const type = named.kind === "handle" && heap === "gc" && !node.lengths ? named.to : named;
  const bindLengths = (lengths: readonly syntax.Expression[]): Expression[] =>
    lengths.map((length) => asIndex(bindExpression(length, scope), scope));
  if (node.lengths) {
    const lengths = bindLengths(node.lengths);
    if (heap === "gc" || lengths.length > 1 || (!heap && hasManagedItems(type, node.type, scope)))
      return managedArrayOf(arrayOf(type, lengths.length), lengths, initializer, scope, span);
    if (type.kind === "class") defaultOf(type, scope, span);
    if (initializer?.items.length)
      fail("unsupported", "A native array that is made with new cannot have a list of items.", span);
    return { kind: "allocateArray", length: lengths[0] as Expression, type: pointerTo(type), span };
  }
  if (type.kind === "array") return managedArrayOf(type, bindLengths(node.arguments ?? []), initializer, scope, span);
  const isNative =
    type.kind === "class"
      ? ["native", "union"].includes(type.symbol.category) || (heap !== "gc" && isValueType(type))
      : heap !== "gc";
  if (!isNative) return newManaged(type, node, scope);
  const args = node.arguments?.map((argument) => bindExpression(argument, scope)) ?? [];
  const value = initializer ? bindList(initializer, type, scope) : bindConstruction(type, args, scope, span);
  return { kind: "allocate", value, type: pointerTo(type), span };
}
