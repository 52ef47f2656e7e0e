// Declares classes and delegates, and their members.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import {
  fieldsOf,
  attributeOf,
  isOwn,
  type ClassSymbol,
  type EventSymbol,
  type FunctionSymbol,
  type PropertySymbol,
  type VariableSymbol,
} from "../typed/symbols.js";
import { classBehind, classType, handleTo, lineageOf, VOID, type Type } from "../typed/types.js";
import { declareAsyncInvoke } from "./async-invoke.js";
import { addItem, declare } from "./declarations.js";
import {
  attachDefinition,
  bindConstraints,
  declareParameters,
  declareTypeParameters,
  isCalledImplicitly,
  newFunction,
  requireBody,
  takesParamArray,
} from "./functions.js";
import { attachToEvent, attachToProperty, system } from "./library.js";
import { containerOf, lastPart } from "./lookup.js";
import { findOverrides, type WrittenOverrides } from "./overrides.js";
import { attempt, gapAt, Scope } from "./scope.js";
import { declareTemplate, outsideMembersOf, scopeWith } from "./templates.js";
import { bindDeclaredType, bindType } from "./type-syntax.js";
import { declareVariable, defineStatic } from "./variables.js";

export function newClass(declaration: syntax.ClassDeclaration, name: string, scope: Scope): ClassSymbol {
  const { category, span, attributes, access } = declaration;
  const { owner, namespace } = scope.place;
  const outer = owner?.typeParameters ?? [];
  const own = declareTypeParameters(declaration.typeParameters, scope).typeParameters;
  const typeParameters = [
    ...outer,
    ...own.map((each) =>
      outer.some((other) => other.name === each.name) ? { ...each, name: `${each.name}Of${name}` } : each,
    ),
  ];
  return {
    kind: "class",
    name,
    category,
    typeParameters,
    interfaces: [],
    members: new Map(),
    declared: [],
    isDefined: false,
    owner,
    namespace,
    span,
    attributes,
    access,
  };
}

export function declareClass(declaration: syntax.ClassDeclaration, from: Scope): void {
  const { binding } = from;
  const container = declaration.name && containerOf(declaration.name, from);
  const scope = container?.kind === "class" ? (binding.classScopes.get(container.symbol) ?? from) : from;
  const name = declaration.name ? lastPart(declaration.name).text : "Anonymous";
  const known =
    declaration.name && scope.names.get(name)?.findLast((each): each is ClassSymbol => each.kind === "class");
  let symbol = known && (!known.isDefined || !declaration.members) ? known : undefined;
  if (!symbol) {
    symbol = newClass(declaration, name, scope);
    if (declaration.name) scope.declare(symbol);
  }
  binding.definedTypes.set(declaration, symbol);
  if (!declaration.members) return;
  Object.assign(symbol, { attributes: declaration.attributes });
  defineClass(symbol, declaration, scope);
  addItem(symbol, scope);
}

function bindBases(symbol: ClassSymbol, declaration: syntax.ClassDeclaration, scope: Scope): void {
  for (const written of declaration.bases) {
    const base = attempt(
      () => {
        const type = classBehind(bindType(written, scope));
        if (
          !type?.symbol.isDefined ||
          lineageOf(type).some((each) => each.symbol === symbol) ||
          type.symbol.interfaces.some((each) => each.symbol === symbol)
        ) {
          fail("type", `${symbol.name} cannot derive from this type.`, written.span);
        }
        return type;
      },
      (problem) => void scope.binding.problems.push(problem),
    );
    if (!base) continue;
    if (base.symbol.category === "interface" || symbol.base) symbol.interfaces.push(base);
    else if (symbol.category !== "interface") symbol.base = base;
    // `class Form1 : public Form` in the old syntax may leave out __gc after a forward declaration with it.
    if (symbol.category === "native" && base.symbol.category === "ref") symbol.category = "ref";
  }
  if (symbol.category === "ref") symbol.base ??= system("Object");
  if (symbol.category === "value") symbol.base ??= system("ValueType");
}

export function defineClass(symbol: ClassSymbol, declaration: syntax.ClassDeclaration, outer: Scope): void {
  const { binding } = outer;
  const { span, comments, lastComments, packing, typeParameters } = declaration;
  if (declaration.category !== "native") symbol.category = declaration.category;
  if (["ref", "value", "interface"].includes(declaration.category))
    binding.noteDialect(declaration.isOldSyntax ? "old" : "new", span);
  Object.assign(symbol, { span, comments, lastComments, packing, isAbstract: declaration.modifiers.has("abstract") });
  const written = typeParameters?.kind === "generic" ? typeParameters.parameters : [];
  const parameterScope = scopeWith(
    outer,
    written,
    symbol.typeParameters.slice(symbol.typeParameters.length - written.length),
  );
  bindConstraints(typeParameters, symbol.typeParameters, parameterScope);
  const scope = new Scope(binding, parameterScope, symbol);
  binding.classScopes.set(symbol, scope);
  symbol.isDefined = true;
  bindBases(symbol, declaration, parameterScope);

  const overrides: WrittenOverrides = new Map();
  for (const member of declaration.members ?? []) {
    attempt(
      () => {
        if (symbol.category === "interface" && isStaticMember(member)) declareInterfaceStatic(member, symbol, scope);
        else declareMember(member, symbol, scope, overrides);
        if (member.kind === "class" && !member.name) declareAnonymousMember(member, declaration, symbol, scope);
      },
      (problem) => void symbol.declared.push(gapAt(member, problem)),
    );
  }
  findOverrides(symbol, overrides, scope);
  for (const method of overrides.keys()) if (isCalledImplicitly(method) && isOwn(symbol)) requireBody(method, scope);
  if (symbol.instanceOf) {
    binding.deferred.push(() => {
      for (const outside of outsideMembersOf(symbol, scope)) {
        if (outside.declaration.kind === "variable") defineStatic(symbol, outside.declaration, outside.scope);
      }
    });
  }
}

const isStaticMember = (member: syntax.Declaration): boolean =>
  "modifiers" in member && (member.modifiers.has("static") || member.modifiers.has("literal"));

const companions = new WeakMap<ClassSymbol, Scope>();

/** An interface of TypeScript's has no statics, so they go to a class beside it. */
function declareInterfaceStatic(member: syntax.Declaration, owner: ClassSymbol, outer: Scope): void {
  let scope = companions.get(owner);
  if (!scope) {
    const symbol: ClassSymbol = {
      ...owner,
      name: `${owner.name}Statics`,
      category: "ref",
      base: system("Object"),
      interfaces: [],
      members: new Map(),
      declared: [],
      comments: undefined,
      lastComments: [],
    };
    companions.set(owner, (scope = new Scope(outer.binding, outer, symbol)));
    addItem(symbol, outer);
  }
  const companion = scope.owner as ClassSymbol;
  declareMember(member, companion, scope, new Map());
  for (const [name, entities] of companion.members) if (!owner.members.has(name)) owner.members.set(name, entities);
}

/** `union { int whole; float real; };` gives its members to the class around it. */
function declareAnonymousMember(
  inner: syntax.ClassDeclaration,
  outer: syntax.ClassDeclaration,
  owner: ClassSymbol,
  scope: Scope,
): void {
  const isOf = (type: syntax.TypeSyntax): boolean =>
    type.kind === "definedType"
      ? type.declaration === inner
      : "to" in type
        ? isOf(type.to)
        : "of" in type && isOf(type.of);
  const symbol = scope.binding.definedTypes.get(inner);
  if (
    symbol?.kind !== "class" ||
    outer.members?.some((each) => (each.kind === "variable" || each.kind === "typedef") && isOf(each.type))
  )
    return;
  const count = fieldsOf(owner).filter(({ isAnonymous }) => isAnonymous).length;
  const name = `${symbol.category === "union" ? "variant" : "parts"}${count === 0 ? "" : count + 1}`;
  const holder: VariableSymbol = {
    kind: "variable",
    name,
    type: classType(symbol),
    storage: "field",
    isAnonymous: true,
    access: "public",
    owner,
    span: inner.span,
  };
  owner.declared.push(holder);
  for (const member of [...symbol.members.values()].flat())
    if (member.kind === "variable") scope.declare({ ...member, owner, heldBy: { holder, member } });
}

function declareMember(
  member: syntax.Declaration,
  owner: ClassSymbol,
  scope: Scope,
  overrides: WrittenOverrides,
): void {
  const declareMethod = (
    declaration: syntax.FunctionDeclaration,
    changes?: Partial<FunctionSymbol>,
  ): FunctionSymbol => {
    const method = newFunction(declaration, scope, changes);
    scope.declare(method);
    overrides.set(method, declaration);
    attachDefinition(method, declaration, scope);
    return method;
  };
  const remember = (group: PropertySymbol | EventSymbol): void => {
    if (!owner.declared.includes(group))
      owner.declared.push(Object.assign(group, { comments: member.kind === "function" ? undefined : member.comments }));
  };

  if (member.kind === "function" && !member.modifiers.has("friend")) {
    const [, role, name] = /^(get|set|add|remove|raise)_(.+)/.exec(lastPart(member.name).text) ?? [];
    if (member.typeParameters?.kind === "template") {
      const template = declareTemplate(member, member.name, scope);
      if (template) owner.declared.push(template);
    } else if (name && (role === "get" || role === "set") && member.modifiers.has("property")) {
      const defaultName = attributeOf(owner, "DefaultMember")?.arguments[0];
      remember(
        attachToProperty(
          declareMethod(member),
          role,
          name,
          name === (defaultName?.kind === "string" ? defaultName.value : "Item"),
        ),
      );
    } else if (name && (role === "add" || role === "remove" || role === "raise") && member.modifiers.has("event")) {
      remember(attachToEvent(declareMethod(member), role, name));
    } else if (member.modifiers.has("event")) {
      const { text } = lastPart(member.name);
      const type = handleTo(
        classType(declareDelegate({ ...member, kind: "delegate", name: `${text}Handler`, comments: undefined }, scope)),
      );
      remember(declareTrivialEvent({ ...member, name: text }, type, scope, overrides));
    } else owner.declared.push(declareMethod(member));
  } else if (member.kind === "property" || member.kind === "event") {
    const name = member.name === "default" ? "Item" : member.name;
    if (!member.accessors) {
      const type = bindDeclaredType(member.type, scope);
      remember(
        (member.kind === "event" ? declareTrivialEvent : declareTrivialProperty)(member, type, scope, overrides),
      );
    }
    for (const accessor of member.accessors ?? []) {
      const role = lastPart(accessor.name).text;
      const modifiers = new Set([...member.modifiers, ...accessor.modifiers]);
      const method = declareMethod({
        ...accessor,
        modifiers,
        access: accessor.access ?? member.access,
        name: { ...accessor.name, parts: [{ text: `${role}_${name}` }] },
      });
      if (role === "get" || role === "set") remember(attachToProperty(method, role, name, member.name === "default"));
      else remember(attachToEvent(method, role as "add", name));
    }
  } else if (member.kind === "variable") {
    owner.declared.push(declareVariable(member, scope));
  } else if (member.kind === "unparsed") {
    owner.declared.push(gapAt(member, member.problem));
  } else if (member.kind !== "using") declare(member, scope);
}

type Trivial = Pick<syntax.PropertyDeclaration, "name" | "modifiers" | "access" | "span" | "attributes">;

/** An accessor that the compiler writes. */
function trivialAccessor(
  member: Trivial,
  role: string,
  type: Type,
  scope: Scope,
  overrides: WrittenOverrides,
): FunctionSymbol {
  const { modifiers, access, span } = member;
  const { owner } = scope.place;
  const isStatic = modifiers.has("static");
  const isAbstract = modifiers.has("abstract") || (owner?.category === "interface" && !isStatic);
  const parameters: VariableSymbol[] =
    role === "get" ? [] : [{ kind: "variable", name: "value", type, storage: "parameter", span }];
  const accessor: FunctionSymbol = {
    kind: "function",
    name: `${role}_${member.name}`,
    returns: role === "get" ? type : VOID,
    parameters,
    typeParameters: [],
    overrides: [],
    isStatic,
    isAbstract,
    isVirtual: isAbstract || modifiers.has("virtual"),
    owner,
    access,
    span,
  };
  scope.declare(accessor);
  overrides.set(accessor, { modifiers, overrides: [] });
  return accessor;
}

function declareTrivialProperty(
  member: Trivial,
  type: Type,
  scope: Scope,
  overrides: WrittenOverrides,
): PropertySymbol {
  attachToProperty(trivialAccessor(member, "get", type, scope, overrides), "get", member.name, false);
  const property = attachToProperty(trivialAccessor(member, "set", type, scope, overrides), "set", member.name, false);
  return Object.assign(property, { isTrivial: true });
}

function declareTrivialEvent(member: Trivial, type: Type, scope: Scope, overrides: WrittenOverrides): EventSymbol {
  const { name, span } = member;
  attachToEvent(trivialAccessor(member, "add", type, scope, overrides), "add", name);
  const event = attachToEvent(trivialAccessor(member, "remove", type, scope, overrides), "remove", name);
  if (!event.add?.isAbstract)
    event.field = {
      kind: "variable",
      name,
      type,
      storage: event.isStatic ? "static" : "field",
      access: "private",
      owner: event.owner,
      span,
    };
  return event;
}

export function declareDelegate(declaration: syntax.DelegateDeclaration, outer: Scope): ClassSymbol {
  const { name, type, span, comments } = declaration;
  const { typeParameters, scope } = declareTypeParameters(declaration.typeParameters, outer);
  const symbol: ClassSymbol = {
    kind: "class",
    name,
    category: "delegate",
    typeParameters: [...(outer.place.owner?.typeParameters ?? []), ...typeParameters],
    base: system("MulticastDelegate"),
    interfaces: [],
    members: new Map(),
    declared: [],
    isDefined: true,
    span,
    comments,
    ...outer.place,
  };
  outer.declare(symbol);
  bindConstraints(declaration.typeParameters, typeParameters, scope);
  const invoke: FunctionSymbol = {
    kind: "function",
    name: "Invoke",
    returns: type.returns ? bindDeclaredType(type.returns, scope) : VOID,
    parameters: declareParameters(type, scope),
    typeParameters: [],
    isStatic: false,
    isVirtual: true,
    hasParamArray: takesParamArray(type),
    overrides: [],
    owner: symbol,
    span,
  };
  symbol.members.set(invoke.name, [invoke]);
  declareAsyncInvoke(symbol, symbol.members, invoke, system);
  addItem(symbol, outer);
  return symbol;
}
