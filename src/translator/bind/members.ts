// Turns names and member accesses into expressions, or into the overloads that a call chooses from.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import {
  type VariableSymbol,
  describeSymbol,
  SPECIAL,
  type Entity,
  type FunctionSymbol,
  type EventSymbol,
  type PropertySymbol,
} from "../typed/symbols.js";
import type { Expression } from "../typed/tree.js";
import { classBehind, pointerTo, referent, supertypesOf, within, type Type } from "../typed/types.js";
import { asString, decayed, dereferenced, isCString, signatureOf } from "./conversions.js";
import { bindExpression } from "./expressions.js";
import { requireBody } from "./functions.js";
import { containerOf, failUnknown, failUnknownName, findMembersOf, findName, lastPart, type Found } from "./lookup.js";
import { operatorName, signOf } from "./operator-names.js";
import { calleesOf, callOf, cheapest, choose, failOverload, fit } from "./overloads.js";
import type { Scope } from "./scope.js";

/** What a name or a member access has found, before it is known how it will be used. */
export interface Reference {
  readonly found: readonly [Found, ...Found[]];
  readonly part: syntax.NamePart;
  /** Absent where the source names no object. A member then belongs to `this`. */
  readonly object?: Expression;
  readonly isQualified: boolean;
  readonly span: Span;
}

export function thisOf(scope: Scope, span: Span): Expression {
  return { kind: "this", type: scope.function?.thisType ?? fail("type", "There is no `this` here.", span), span };
}

/** A handle stays as it is, and a pointer gives way to what it points to. */
function objectBehind(expression: Expression): Expression {
  const { type } = expression;
  const isBox = type.kind === "handle" && type.to.kind === "class" && type.to.symbol.category === "value";
  return type.kind === "pointer" || isBox ? dereferenced(expression, type.to) : expression;
}

export function objectFor({ object, span }: Reference, { entity, through }: Found, scope: Scope): Expression {
  if (object) return object;
  const own = scope.function?.thisType && classBehind(scope.function.thisType);
  const isInherited =
    own && (own.symbol.category === "interface" || supertypesOf(own).some(({ symbol }) => symbol === through?.symbol));
  if (!isInherited)
    fail("type", `${entity.kind === "namespace" ? entity.name : describeSymbol(entity)} needs an object.`, span);
  return objectBehind(thisOf(scope, span));
}

/** `operator-` is one of two functions, by how many operands it has. */
function namesFor(text: string): string[] {
  const sign = signOf(text);
  if (sign !== undefined) return sign === "" ? ["op_Implicit"] : [operatorName(sign, 2), operatorName(sign, 1)];
  return text.startsWith("~") || text.startsWith("!") ? [text.charAt(0)] : [text === "default" ? "Item" : text];
}

/** `Base::Size::get` names the accessor `Base::get_Size`. */
function withAccessorName(name: syntax.Name, find: (name: syntax.Name) => Found[]): Found[] {
  const [outer, last] = name.parts.slice(-2).map(({ text }) => text);
  if (!["get", "set", "add", "remove", "raise"].includes(last ?? "")) return [];
  return find({
    ...name,
    parts: [...name.parts.slice(0, -2), { text: `${last}_${outer === "default" ? "Item" : outer}` }],
  });
}

export function referToName(name: syntax.Name, scope: Scope, accept?: (entity: Entity) => boolean): Reference {
  const part = lastPart(name);
  const find = (each: syntax.Name): Found[] => findName(each, scope, accept);
  let found = withAccessorName(name, find);
  if (found.length === 0)
    found = namesFor(part.text).flatMap((text) => find({ ...name, parts: [...name.parts.slice(0, -1), { text }] }));
  for (
    let outer: Scope | undefined = scope;
    outer && found.length === 0 && name.parts.length === 1;
    outer = outer.parent
  ) {
    const leaked = outer.leaked.get(part.text);
    if (leaked) found = [{ entity: Object.assign(leaked, { outlivesLoop: true }) }];
  }
  const [first = failUnknownName(name, scope), ...others] = found;
  const isQualified =
    name.parts.length >
    (first.entity.kind === "function" && first.entity.accessorOf && !part.text.includes("_") ? 2 : 1);
  return { found: [first, ...others], part, isQualified, span: name.span };
}

const isNoType = (entity: Entity): boolean => !["class", "enum", "alias"].includes(entity.kind);

/** The destructor of a class of .NET's is its Dispose. */
function findMemberOrDispose(container: Type, name: string): Found[] {
  const found = findMembersOf(container, name, isNoType);
  return found.length === 0 && name === SPECIAL.destructor ? findMembersOf(container, "Dispose", isNoType) : found;
}

export function referToMember(node: syntax.Expression & { kind: "member" }, scope: Scope): Reference {
  const { name, span } = node;
  let value = bindExpression(node.object, scope);
  if (isCString(value.type)) value = asString(value);
  const [arrow] = node.isArrow && value.type.kind === "class" ? findMembersOf(value.type, "op_MemberSelection") : [];
  const forwarded = arrow && choose([arrow], undefined, [], scope, span);
  if (forwarded) value = callOf(forwarded, forwarded.apply(), value, scope, span);
  const object = objectBehind(decayed(value));
  const part = lastPart(name);
  const find = (each: syntax.Name): Found[] => {
    const container = each.parts.length > 1 ? containerOf(each, scope) : object.type;
    return container && container.kind !== "namespace"
      ? namesFor(lastPart(each).text).flatMap((text) => findMemberOrDispose(container, text))
      : [];
  };
  const accessors =
    part.text === "default" && name.parts.length === 1 ? indexersOf(object.type) : withAccessorName(name, find);
  const [first = failUnknown(part.text, object.type, scope, name.span), ...others] =
    accessors.length > 0 ? accessors : find(name);
  return {
    found: [first, ...others],
    part,
    object,
    isQualified: name.parts.length > (accessors.length > 0 ? 2 : 1),
    span,
  };
}

export function referTo(node: syntax.Expression, scope: Scope): Reference | undefined {
  if (node.kind === "name") return referToName(node.name, scope);
  return node.kind === "member" ? referToMember(node, scope) : undefined;
}

function checkKnown(type: Type, span: Span): Type {
  return type.kind === "missing" ? fail(type.problem.cause, type.problem.message, span) : type;
}

export function propertyOf(
  reference: Reference,
  found: Found,
  indexes: readonly Expression[],
  scope: Scope,
): Expression {
  const { span, isQualified } = reference;
  const property = found.entity as PropertySymbol;
  for (const accessor of [property.get, property.set]) if (accessor && !accessor.catalog) requireBody(accessor, scope);
  const object = property.isStatic ? undefined : objectFor(reference, found, scope);
  const type = checkKnown(referent(within(found.through, property.type)), span);
  return { kind: "property", property, object, indexes, through: found.through, isQualified, type, span };
}

/** Chooses among the indexed properties that were found, by their indexes. */
export function indexedPropertyOf(reference: Reference, indexes: readonly Expression[], scope: Scope): Expression {
  const choices = reference.found.map((found) => {
    const { entity, through } = found;
    const accessor = entity.kind === "property" ? (entity.get ?? entity.set) : undefined;
    if (entity.kind !== "property" || !accessor) return undefined;
    const choice = fit(
      { function: { ...accessor, parameters: accessor.parameters.slice(0, entity.indexTypes.length) }, through },
      indexes,
      scope,
      reference.span,
    );
    return choice && { ...choice, found };
  });
  const best = cheapest(choices) ?? failOverload(`${reference.part.text}[]`, indexes, reference.span);
  return propertyOf(reference, best.found, best.apply().arguments, scope);
}

/** The delegate that holds a trivial event's handlers. */
export function handlersOf(reference: Reference, event: EventSymbol, scope: Scope): Expression {
  const {
    span,
    found: [found],
  } = reference;
  const field =
    event.field ?? fail("type", `The event ${event.name} can only be added to and removed from here.`, span);
  const type = checkKnown(within(found.through, event.type), span);
  return event.isStatic
    ? { kind: "variable", variable: field, type, span }
    : { kind: "field", field, object: objectFor(reference, found, scope), type, span };
}

function fieldOf(object: Expression, field: VariableSymbol, type: Type, span: Span): Expression {
  const { holder, member } = field.heldBy ?? {};
  return holder && member
    ? fieldOf(fieldOf(object, holder, holder.type, span), member, type, span)
    : { kind: "field", field, object, type, span };
}

export function valueOf(reference: Reference, scope: Scope): Expression {
  const {
    span,
    found: [found],
  } = reference;
  const { entity, through } = found;
  switch (entity.kind) {
    case "variable": {
      const type = checkKnown(referent(within(through, entity.type)), span);
      if (entity.storage !== "field") return { kind: "variable", variable: entity, type, span };
      return fieldOf(objectFor(reference, found, scope), entity, type, span);
    }
    case "enumerator":
      return { kind: "enumerator", enumerator: entity, type: { kind: "enum", symbol: entity.enum }, span };
    case "property":
      if (entity.indexTypes.length > 0) fail("type", `The property ${entity.name} needs an index.`, span);
      return propertyOf(reference, found, [], scope);
    case "event":
      return handlersOf(reference, entity, scope);
    case "alias":
      if (entity.target.kind !== "value") break;
      return { kind: "constant", value: entity.target.value, type: entity.target.type, span };
    case "template":
    case "function": {
      const overloads = reference.found.flatMap(({ entity: each }) => (each.kind === "function" ? [each] : []));
      const instance = reference.part.typeArguments ? calleeWithoutArguments(reference, scope) : undefined;
      const [
        first = fail(
          "unsupported",
          `The template ${entity.name} is used as a value, with no arguments to choose its instance.`,
          span,
        ),
      ] = instance ?? overloads;
      if (!first.isStatic)
        fail("unsupported", "A pointer to a member function is only translated as a delegate's method.", span);
      if (!first.catalog) requireBody(first, scope);
      return {
        kind: "function",
        function: first,
        overloads: instance ?? overloads,
        type: pointerTo(signatureOf(first)),
        span,
      };
    }
    default:
  }
  fail("type", `${entity.name} is not a value.`, span);
}

const calleeWithoutArguments = ({ found, part, span }: Reference, scope: Scope): FunctionSymbol[] =>
  calleesOf(found, part, [], scope, span).map((callee) => callee.function);

/** The default indexers of a value of the type. */
export function indexersOf(type: Type): Found[] {
  const owner = classBehind(type) ?? (type.kind === "parameter" ? type.constraints.map(classBehind)[0] : undefined);
  const name =
    owner &&
    supertypesOf(owner)
      .flatMap(({ symbol }) => [...symbol.members.values()].flat())
      .find((each) => each.kind === "property" && each.isDefault && each.indexTypes.length > 0)?.name;
  return name ? findMembersOf(type, name, (entity) => entity.kind === "property") : [];
}
