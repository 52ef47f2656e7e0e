// Whatever is written with parentheses after it.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import { describeSymbol, SPECIAL, type EventSymbol } from "../typed/symbols.js";
import type { Expression } from "../typed/tree.js";
import {
  classBehind,
  describeType,
  handleTo,
  isDelegate,
  isValueType,
  referent,
  VOID,
  within,
  type Type,
} from "../typed/types.js";
import { convert, converted } from "./conversions.js";
import { bindConstruction, delegateOf } from "./creation.js";
import { bindExpression } from "./expressions.js";
import { findMembersOf, findName, lastPart, type Found } from "./lookup.js";
import { handlersOf, objectFor, propertyOf, referTo, referToName, thisOf, valueOf, type Reference } from "./members.js";
import { callOf, choose, failOverload } from "./overloads.js";
import { attempt, type Scope } from "./scope.js";
import { findType } from "./type-syntax.js";

type CallSyntax = syntax.Expression & { kind: "call" };

/** The functions that the namespaces of the arguments' classes declare, as `std::sort` for `sort(v.begin(), …)`. */
export function associatedFunctions(name: string, args: readonly Expression[], scope: Scope): Found[] {
  const namespaces = new Set(
    args.map(({ type }) => (type.kind === "enum" ? type : classBehind(type))?.symbol.namespace),
  );
  return [...namespaces]
    .flatMap((namespace) =>
      namespace === undefined ? [] : (scope.binding.namespaces.get(namespace)?.names.get(name) ?? []),
    )
    .flatMap((entity) => (entity.kind === "function" || entity.kind === "template" ? [{ entity }] : []));
}

function invoke(
  callee: Expression,
  args: readonly Expression[],
  isRaise: boolean,
  scope: Scope,
  span: Span,
): Expression {
  const { type } = callee;
  const signature = type.kind === "pointer" ? type.to : type;
  if (signature.kind === "function") {
    if (args.length !== signature.parameters.length) failOverload("the function", args, span);
    const values = args.map((argument, i) => convert(argument, signature.parameters[i] as Type, scope));
    return { kind: "invoke", callee, arguments: values, isRaise, type: referent(signature.returns), span };
  }
  const found = findMembersOf(type, isDelegate(type) ? "Invoke" : "op_FunctionCall");
  if (found.length === 0) fail("type", `A value of the type ${describeType(type)} cannot be called.`, span);
  const choice = choose(found, undefined, args, scope, span) ?? failOverload(describeType(type), args, span);
  const call = callOf(choice, choice.apply(), callee, scope, span);
  return isDelegate(type)
    ? { kind: "invoke", callee, arguments: call.arguments, isRaise, type: call.type, span }
    : call;
}

function raise(
  reference: Reference,
  event: EventSymbol,
  args: readonly Expression[],
  scope: Scope,
  span: Span,
): Expression {
  if (!event.raise) return invoke(handlersOf(reference, event, scope), args, true, scope, span);
  return callFunction({ ...reference, found: [{ ...reference.found[0], entity: event.raise }] }, args, scope, span);
}

export function callFunction(reference: Reference, args: readonly Expression[], scope: Scope, span: Span): Expression {
  const { found, part, isQualified } = reference;
  const [{ entity: first }] = found;
  const associated =
    !reference.object && !isQualified && !found[0].through ? associatedFunctions(part.text, args, scope) : [];
  const choice = choose([...found, ...associated], part, args, scope, span);
  if (!choice) failOverload(first.kind === "namespace" ? first.name : describeSymbol(first), args, span);
  const { function: symbol, through } = choice;
  const values = choice.apply();
  const property = symbol.accessorOf;

  // `get_Size()` and `set_Size(3)` are the property's two uses.
  if (property?.kind === "property") {
    const access = propertyOf(
      { ...reference, span },
      { entity: property, through },
      values.arguments.slice(0, property.indexTypes.length),
      scope,
    );
    return symbol === property.get
      ? access
      : { kind: "assign", target: access, value: values.arguments.at(-1) as Expression, type: access.type, span };
  }
  const object = symbol.isStatic ? undefined : objectFor(reference, { entity: symbol, through }, scope);
  if (object && symbol.name === "Invoke" && symbol.owner?.category === "delegate")
    return invoke(object, args, false, scope, span);
  if (object && symbol.name === SPECIAL.destructor)
    return { kind: "delete", operand: object, isArray: false, type: VOID, span };
  return { ...callOf(choice, values, object, scope, span), isQualified };
}

/** `event += handler`, and `-=`. */
export function subscribe(
  reference: Reference,
  role: "add" | "remove",
  handler: (type: Type) => Expression,
  scope: Scope,
  span: Span,
): Expression {
  const [{ entity, through }] = reference.found;
  const accessor = entity.kind === "event" ? entity[role] : undefined;
  if (entity.kind !== "event" || !accessor) fail("type", `${reference.part.text} is not an event with ${role}.`, span);
  return callFunction(
    { ...reference, found: [{ entity: accessor, through }] },
    [handler(within(through, entity.type))],
    scope,
    span,
  );
}

/** `__hook(&Source::Event, source, &Receiver::Method, receiver)`, where the receiver may be left out for `this`. */
function hook(
  role: "add" | "remove",
  { arguments: [event, source, method, receiver], span }: CallSyntax,
  scope: Scope,
): Expression {
  const name = event?.kind === "unary" ? event.operand : event;
  if (name?.kind !== "name" || !source || !method)
    fail("syntax", "__hook needs an event, its source and a method.", span);
  const reference = { ...referToName(name.name, scope), object: bindExpression(source, scope), isQualified: false };
  const target = (): Expression => (receiver ? bindExpression(receiver, scope) : thisOf(scope, span));
  return subscribe(reference, role, (type) => delegateOf(type, target, method, scope, span), scope, span);
}

/** The calls that the compiler itself understands. */
function bindIntrinsic(name: string, node: CallSyntax, scope: Scope): Expression | undefined {
  const [only] = node.arguments;
  if (name === "__hook" || name === "__unhook") return hook(name === "__hook" ? "add" : "remove", node, scope);
  if (name !== "__box" || !only) return undefined;
  const value = bindExpression(only, scope);
  return isValueType(value.type) ? { ...converted(value, "box", handleTo(value.type)), span: node.span } : value;
}

/** The type that a callee names, unless a function or a variable hides it. A property does not: `Size(1, 2)`. */
function calledType(name: syntax.Name, scope: Scope): Type | undefined {
  const [found] = attempt(
    () => findName(name, scope),
    () => [],
  );
  const kind = found?.entity.kind;
  const isHidden =
    kind === "function" ||
    kind === "event" ||
    (found?.entity.kind === "template" && found.entity.of === "function") ||
    ((found?.entity.kind === "variable" || found?.entity.kind === "property") &&
      (isDelegate(found.entity.type) || found.entity.kind === "variable"));
  return isHidden
    ? undefined
    : attempt(
        () => findType(name, scope),
        (problem) => (found ? fail(problem.cause, problem.message, problem.span) : undefined),
      );
}

export function bindCall(node: CallSyntax, scope: Scope): Expression {
  const { callee, span } = node;
  const bindArguments = (): Expression[] => node.arguments.map((argument) => bindExpression(argument, scope));
  if (callee.kind === "name") {
    const { text } = lastPart(callee.name);
    const intrinsic = bindIntrinsic(text, node, scope);
    if (intrinsic) return intrinsic;
    const type = calledType(callee.name, scope);
    if (type) return bindConstruction(type, bindArguments(), scope, span);
    if (callee.name.parts.length === 1 && findName(callee.name, scope).length === 0) {
      const event = text.startsWith("raise_")
        ? { ...callee.name, parts: [{ text: text.slice("raise_".length) }] }
        : undefined;
      if (event) return bindCall({ ...node, callee: { ...callee, name: event } }, scope);
      const args = attempt(bindArguments, () => []);
      const [first, ...others] = associatedFunctions(text, args, scope);
      if (first)
        return callFunction(
          { found: [first, ...others], part: lastPart(callee.name), isQualified: true, span },
          args,
          scope,
          span,
        );
    }
  }
  const reference = referTo(callee, scope);
  const entity = reference?.found[0].entity;
  if (reference && (entity?.kind === "function" || entity?.kind === "template"))
    return callFunction(reference, bindArguments(), scope, span);
  if (reference && entity?.kind === "event") return raise(reference, entity, bindArguments(), scope, span);
  return invoke(
    reference ? valueOf(reference, scope) : bindExpression(callee, scope),
    bindArguments(),
    false,
    scope,
    span,
  );
}
