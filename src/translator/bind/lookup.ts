// Finds what a name stands for.
import { catalog } from "../catalog/load.js";
import type { Name, NamePart } from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import {
  libraryOf,
  fullNameOf,
  isOwn,
  type ClassSymbol,
  type Entity,
  type EnumSymbol,
  type FunctionSymbol,
  type NamespaceSymbol,
} from "../typed/symbols.js";
import {
  classType,
  describeType,
  lineageOf,
  PRIMITIVES,
  sameTypes,
  supertypesOf,
  within,
  type ClassType,
  type Type,
} from "../typed/types.js";
import { isAbsent, libraryTypesNamed, system } from "./library.js";
import type { Scope } from "./scope.js";
import { typeOfFound } from "./type-syntax.js";

export interface Found {
  readonly entity: Entity;
  /** For a member: the class that declares it, with the type arguments that it has here. */
  readonly through?: ClassType;
}

export type Filter = (entity: Entity) => boolean;

/** What may stand before `::`. */
export type Container = Type | NamespaceSymbol;

const anything: Filter = () => true;

const isCallable = ({ entity }: Found): boolean =>
  entity.kind === "function" || (entity.kind === "template" && entity.of === "function");

/** Accepts the types that take the part's type arguments, as `Queue` and `Queue<T>` are two. */
export const typesFor =
  ({ typeArguments }: NamePart): Filter =>
  (entity) => {
    if (entity.kind === "template") return entity.of === "class";
    if (entity.kind === "class") {
      const own = entity.typeParameters.length - (entity.owner?.typeParameters.length ?? 0);
      return typeArguments ? own === typeArguments.length && !entity.instanceOf : own <= 0 || isOwn(entity);
    }
    return !typeArguments && (entity.kind === "enum" || (entity.kind === "alias" && entity.target.kind !== "value"));
  };

export function failAbsent(symbol: ClassSymbol | EnumSymbol, span: Span): never {
  fail("not-in-library", `${fullNameOf(symbol).replace(/`\d+/g, "")} is not in tscorlib yet.`, span);
}

/** The classes in which a value of the type has its members. */
export function classesOf(type: Type): ClassType[] {
  switch (type.kind) {
    case "class":
      return [type];
    case "handle":
      return classesOf(type.to);
    case "primitive":
      return [system(type.name)];
    case "enum":
      return [system("Enum")];
    case "array":
      return [system("Array")];
    case "parameter":
      return [...type.constraints.flatMap(classesOf), system("Object")];
    default:
      return [];
  }
}

const signatureOf = ({ entity, through }: Found): Type[] =>
  (entity.kind === "property" ? entity.indexTypes : (entity as FunctionSymbol).parameters.map(({ type }) => type)).map(
    (type) => within(through, type),
  );

/** A member that we have only on a derived class is listed there too, so the nearest is the one to keep. */
const hides = (near: Found, far: Found): boolean =>
  near.entity.kind === far.entity.kind &&
  far.entity.kind !== "template" &&
  near.through?.symbol !== far.through?.symbol &&
  sameTypes(signatureOf(near), signatureOf(far));

function searchOrder(type: ClassType): ClassType[] {
  if (type.symbol.category === "interface") return [...supertypesOf(type), system("Object")];
  return type.symbol.catalog ? lineageOf(type) : supertypesOf(type);
}

/** Methods and indexers of managed classes hide by signature. All else hides by name. */
export function findMembers(type: ClassType, name: string, accept = anything): Found[] {
  const all: Found[] = [];
  for (const through of searchOrder(type)) {
    const { members, catalog: entry, category } = through.symbol;
    const declared = members.get(name) ?? (entry ? libraryTypesNamed(`${entry.fullName}+${name}`) : []);
    const found = declared.filter(accept).map((entity) => ({ entity, through }));
    const [first] = found;
    if (!first || (all[0] && isCallable(all[0]) !== isCallable(first))) continue;
    const overloads = isCallable(first) || (first.entity.kind === "property" && first.entity.indexTypes.length > 0);
    if (all.length > 0 && !overloads) continue;
    all.push(...found.filter((far) => !all.some((near) => hides(near, far))));
    if (!overloads || category === "native") break;
  }
  return all;
}

export function findMembersOf(type: Type, name: string, accept = anything): Found[] {
  return (
    classesOf(type)
      .map((each) => findMembers(each, name, accept))
      .find((found) => found.length > 0) ?? []
  );
}

/** What a namespace itself declares: the program's names, or else .NET's. */
function declaredIn(scope: Scope, name: string, accept: Filter): Found[] {
  const own = scope.names.get(name)?.filter(accept) ?? [];
  if (own.length > 0 || scope.owner?.kind !== "namespace") return own.map((entity) => ({ entity }));
  const qualified = scope.owner.fullName === "" ? name : `${scope.owner.fullName}.${name}`;
  const known = catalog().namespaces.has(qualified)
    ? [scope.binding.namespaceNamed(qualified).owner as Entity]
    : libraryTypesNamed(qualified);
  return known.filter(accept).map((entity) => ({ entity }));
}

/** All source files are read as one, so the directives of the name's own file come first. */
function throughUsings(scopes: readonly Scope[], name: string, accept: Filter, span: Span): Found[] {
  const directives = scopes.flatMap(({ usings }) => [...usings]);
  const namespaces = new Set(
    [...directives.filter(([, files]) => files.has(span.file)), ...directives].map(([namespace]) => namespace),
  );
  for (const namespace of namespaces) for (const inner of namespace.usings.keys()) namespaces.add(inner);
  const found = [...namespaces].flatMap((namespace) => declaredIn(namespace, name, accept));
  const isLacked = ({ entity }: Found): boolean =>
    (entity.kind === "class" || entity.kind === "enum") && isAbsent(entity);
  return [...found.filter((each) => !isLacked(each)), ...found.filter(isLacked)];
}

/** Two files may each have their own static function, variable or class of one name. */
function preferOwnFile(found: Found[], span: Span): Found[] {
  const isHere = ({ entity }: Found): boolean => entity.kind !== "namespace" && entity.span?.file === span.file;
  return found.length > 1 ? [...found.filter(isHere), ...found.filter((each) => !isHere(each))] : found;
}

export function findUnqualified(start: Scope, name: string, span: Span, accept = anything): Found[] {
  const scopes: Scope[] = [];
  let found: Found[] = [];
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    scopes.push(scope);
    if (found.length > 0) continue;
    if (scope.owner?.kind === "class") found = findMembers(classType(scope.owner), name, accept);
    else found = declaredIn(scope, name, accept);
    if (found[0] && (scope.owner?.kind !== "namespace" || !isCallable(found[0]))) return preferOwnFile(found, span);
  }
  const imported = throughUsings(scopes, name, accept, span);
  if (found.length > 0) return preferOwnFile([...found, ...imported.filter(isCallable)], span);
  if (imported.length > 0) return imported;
  // A fragment is read as if it had `using namespace System`.
  return declaredIn(start.binding.namespaceNamed("System"), name, accept);
}

export function findIn(container: Container, name: string, scope: Scope, span: Span, accept = anything): Found[] {
  if (container.kind === "namespace") {
    const namespace = scope.binding.namespaceNamed(container.fullName);
    const found = declaredIn(namespace, name, accept);
    // <cstdio> and its kin put the C runtime in `std` too.
    if (container.fullName === "std")
      found.push(
        ...declaredIn(scope.binding.global, name, accept).filter(
          ({ entity }) => entity.kind !== "namespace" && libraryOf(entity),
        ),
      );
    return found.length > 0 ? preferOwnFile(found, span) : throughUsings([namespace], name, accept, span);
  }
  const enumerator = container.kind === "enum" && container.symbol.enumerators.find((each) => each.name === name);
  return enumerator ? [{ entity: enumerator }] : findMembersOf(container, name, accept);
}

export function failUnknown(text: string, container: Container | undefined, scope: Scope, span: Span): never {
  const { usesWin32, absentHeaders } = scope.binding;
  if (container && container.kind !== "namespace") {
    if (container.kind === "missing") fail(container.problem.cause, container.problem.message, span);
    const lacked = classesOf(container)
      .flatMap(lineageOf)
      .find(({ symbol }) => isAbsent(symbol) && symbol.members.size === 0);
    if (lacked) failAbsent(lacked.symbol, span);
    fail(
      "unknown-name",
      `${describeType(container.kind === "handle" ? container.to : container)} has no member ${text}.`,
      span,
    );
  }
  const name = container?.fullName ? `${container.fullName.replaceAll(".", "::")}::${text}` : text;
  const { enclosingClass } = scope;
  const lackedBase =
    enclosingClass &&
    lineageOf(classType(enclosingClass)).find(({ symbol }) => isAbsent(symbol) && symbol.members.size === 0);
  if (lackedBase && !container) failAbsent(lackedBase.symbol, span);
  if (usesWin32 && !container?.fullName) fail("platform", `${name} is not declared, and may be from Win32.`, span);
  if (absentHeaders.size > 0) fail("missing-file", `${name} is not declared, and may be from an absent header.`, span);
  fail("unknown-name", `${name} is not declared.`, span);
}

/** What stands before the name's last part. Undefined when the name is not qualified. */
export function containerOf(name: Name, scope: Scope): Container | undefined {
  let container: Container | undefined = name.isGlobal ? (scope.binding.global.owner as NamespaceSymbol) : undefined;
  for (const part of name.parts.slice(0, -1)) {
    const special =
      PRIMITIVES.find(({ keyword }) => keyword === part.text) ??
      (part.text === "__super" ? scope.enclosingClass?.base : undefined);
    if (special) {
      container = special;
      continue;
    }
    const isType = typesFor(part);
    const accept: Filter = (entity) => entity.kind === "namespace" || isType(entity);
    const found: Found | undefined = (
      container
        ? findIn(container, part.text, scope, name.span, accept)
        : findUnqualified(scope, part.text, name.span, accept)
    )[0];
    if (found)
      container = found.entity.kind === "namespace" ? found.entity : typeOfFound(found, part, scope, name.span);
    // `Form1::Form1::x`, and `Colour::Red` inside Colour.
    else if (!(container?.kind === "class" && container.symbol.name === part.text))
      failUnknown(part.text, container, scope, name.span);
  }
  return container;
}

export const lastPart = (name: Name): NamePart => name.parts.at(-1) as NamePart;

/** Everything that the name may stand for, which may be nothing. */
export function findName(name: Name, scope: Scope, accept = anything): Found[] {
  const container = containerOf(name, scope);
  const { text } = lastPart(name);
  return container
    ? findIn(container, text, scope, name.span, accept)
    : findUnqualified(scope, text, name.span, accept);
}

export const failUnknownName = (name: Name, scope: Scope): never =>
  failUnknown(lastPart(name).text, containerOf(name, scope), scope, name.span);
