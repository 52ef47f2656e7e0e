// A template is declared again for each list of arguments, in a scope that gives its parameters their meaning.
import type * as syntax from "../parse/syntax.js";
import { limits } from "../source/limits.js";
import { fail } from "../source/problem.js";
import type { Span } from "../source/source-file.js";
import {
  libraryOf,
  type ClassSymbol,
  type FunctionSymbol,
  type TemplateArgument,
  type TemplateSymbol,
} from "../typed/symbols.js";
import type { Expression } from "../typed/tree.js";
import { classType, INT, lineageOf, pointerTo, sameType, type ClassType, type Type } from "../typed/types.js";
import { defineClass, newClass } from "./classes.js";
import { attachDefinition, functionNameOf, newFunction, parameterTypesMatch } from "./functions.js";
import { containerOf, findUnqualified, lastPart } from "./lookup.js";
import { attempt, type Scope } from "./scope.js";
import { bindTemplateArgument, bindType, isTypeSyntax } from "./type-syntax.js";

type Declaration = syntax.ClassDeclaration | syntax.FunctionDeclaration;
type Deduced = Map<string, TemplateArgument>;

export interface Template {
  syntax: Declaration;
  readonly scope: Scope;
  /** The parameters as first declared, which is where their defaults stand. */
  readonly parameters: readonly syntax.TypeParameter[];
  readonly specialisations: Declaration[];
  /** The members of a class template that are defined outside it. */
  readonly outside: (syntax.FunctionDeclaration | syntax.VariableDeclaration)[];
}

const templateOf = (symbol: TemplateSymbol, scope: Scope): Template => scope.binding.templates.get(symbol) as Template;

const parametersOf = (declaration: Declaration): readonly syntax.TypeParameter[] =>
  declaration.typeParameters?.parameters ?? [];

const sameArgument = (a: TemplateArgument, b: TemplateArgument | undefined): boolean =>
  a.kind === "value"
    ? b?.kind === "value" && a.value === b.value
    : b !== undefined && b.kind !== "value" && sameType(a, b);

const sameArguments = (a: readonly TemplateArgument[], b: readonly TemplateArgument[]): boolean =>
  a.length === b.length && a.every((each, i) => sameArgument(each, b[i]));

export function scopeWith(
  parent: Scope,
  parameters: readonly { name: string }[],
  values: readonly (TemplateArgument | undefined)[],
): Scope {
  const scope = parent.nested();
  parameters.forEach(({ name }, i) => {
    const target = values[i];
    if (target) scope.declare({ kind: "alias", name, target });
  });
  return scope;
}

/** A definition repeats the shape of its declaration, although it may name the parameters differently. */
function isRedeclared(known: Declaration, declaration: Declaration): boolean {
  if (known.kind === "class" || declaration.kind === "class") return true;
  const shape = ({ type }: syntax.FunctionDeclaration): string => type.parameters.map((each) => each.type.kind).join();
  return !known.body && declaration.body !== undefined && shape(known) === shape(declaration);
}

export function declareTemplate(
  declaration: Declaration,
  written: syntax.Name,
  scope: Scope,
): TemplateSymbol | undefined {
  const container = containerOf(written, scope);
  const home = container?.kind === "class" ? (scope.binding.classScopes.get(container.symbol) ?? scope) : scope;
  const name = declaration.kind === "class" ? lastPart(written).text : functionNameOf(declaration, home.place.owner);
  const isSpecialisation =
    parametersOf(declaration).length === 0 || (declaration.kind === "class" && lastPart(written).typeArguments);
  const known = (
    isSpecialisation
      ? findUnqualified(home, name, written.span).map(({ entity }) => entity)
      : (home.names.get(name) ?? [])
  ).flatMap((entity) => (entity.kind === "template" ? templateOf(entity, scope) : []));
  if (isSpecialisation) {
    for (const template of known) template.specialisations.push(declaration);
    return undefined;
  }
  const earlier = known.find((template) => isRedeclared(template.syntax, declaration));
  if (earlier) {
    if (declaration.kind === "function" || declaration.members) earlier.syntax = declaration;
    return undefined;
  }
  const { span, comments, access } = declaration;
  const symbol: TemplateSymbol = {
    kind: "template",
    of: declaration.kind,
    name,
    span,
    comments,
    access,
    instances: [],
    ...home.place,
  };
  scope.binding.templates.set(symbol, {
    syntax: declaration,
    scope: home,
    parameters: parametersOf(declaration),
    specialisations: [],
    outside: [],
  });
  home.declare(symbol);
  return symbol;
}

/** Keeps the definition of a class template's member, if it is one, until an instance needs it. */
export function keepOutsideMember(
  declaration: syntax.FunctionDeclaration | syntax.VariableDeclaration,
  scope: Scope,
): boolean {
  const parameters =
    declaration.kind === "function"
      ? (declaration.outerTypeParameters ?? declaration.typeParameters)
      : declaration.typeParameters;
  const at = declaration.name.parts.findIndex((part, i) => part.typeArguments && i < declaration.name.parts.length - 1);
  if (at < 0 || !parameters?.parameters.length) return false;
  const className = { ...declaration.name, parts: declaration.name.parts.slice(0, at + 1) };
  const container = containerOf(className, scope);
  const home = container?.kind === "namespace" ? scope.binding.namespaceNamed(container.fullName) : scope;
  const [found] = findUnqualified(
    home,
    lastPart(className).text,
    className.span,
    (entity) => entity.kind === "template",
  );
  if (found?.entity.kind !== "template") return false;
  templateOf(found.entity, scope).outside.push(declaration);
  return true;
}

/** The members that are defined outside the instance's template, each with the scope in which to read it. */
export function outsideMembersOf(
  instance: ClassSymbol,
  scope: Scope,
): { declaration: Template["outside"][number]; scope: Scope }[] {
  const classScope = scope.binding.classScopes.get(instance);
  // A class inside a template has its members defined as `Tree<T>::Node::f`.
  const origin = instance.instanceOf ?? instance.owner?.instanceOf;
  if (!origin || !classScope) return [];
  const { template, arguments: values } = origin;
  const own = templateOf(template, scope).outside.filter(({ name }) => name.parts.at(-2)?.text === instance.name);
  return own.map((declaration) => {
    const parameters =
      (declaration.kind === "function" ? declaration.outerTypeParameters : undefined) ?? declaration.typeParameters;
    return { declaration, scope: scopeWith(classScope, parameters?.parameters ?? [], values) };
  });
}

/** Matches a written type against a real one, and notes what each of the template's parameters must be. */
function deduce(
  written: syntax.TypeSyntax | syntax.Expression,
  actual: TemplateArgument,
  names: readonly string[],
  deduced: Deduced,
): void {
  const inner = (
    part: syntax.TypeSyntax | syntax.Expression | undefined,
    value: TemplateArgument | undefined,
  ): void => {
    if (part && value) deduce(part, value, names, deduced);
  };
  if (written.kind === "namedType" || written.kind === "name") {
    const { text, typeArguments } = lastPart(written.name);
    if (!typeArguments) {
      if (written.name.parts.length === 1 && names.includes(text) && !deduced.has(text)) deduced.set(text, actual);
      return;
    }
    const instance = actual.kind === "class" ? lineageOf(actual).find(({ symbol }) => symbol.name === text) : undefined;
    const values = instance?.symbol.instanceOf?.arguments ??
      instance?.arguments ?? [actual.kind === "array" ? actual.of : actual.kind === "pointer" ? actual.to : undefined];
    typeArguments.forEach((part, i) => {
      inner(part, values[i]);
    });
  } else if (written.kind === "referenceType") inner(written.to, actual.kind === "reference" ? actual.to : actual);
  else if (written.kind === "pointerType" || written.kind === "handleType") {
    if (actual.kind === "array") inner(written.to, actual);
    else if (actual.kind === "cArray") inner(written.to, actual.of);
    else if (actual.kind === "pointer" || actual.kind === "handle") inner(written.to, actual.to);
  } else if (written.kind === "arrayType") {
    if (actual.kind === "pointer") inner(written.of, actual.to);
    if (actual.kind === "cArray" || actual.kind === "array") inner(written.of, actual.of);
    if (actual.kind === "cArray" && actual.length)
      inner(written.length, { kind: "value", type: INT, value: BigInt(actual.length) });
  } else if (written.kind === "functionType" && actual.kind === "function") {
    inner(written.returns, actual.returns);
    written.parameters.forEach(({ type }, i) => {
      inner(type, actual.parameters[i]);
    });
  }
}

/** Fills in the defaults. Undefined when a parameter is left with no value. */
function completeArguments(
  template: Template,
  given: readonly (TemplateArgument | undefined)[],
): TemplateArgument[] | undefined {
  const values: TemplateArgument[] = [];
  for (const [i, { defaultValue, valueType }] of template.parameters.entries()) {
    const scope = scopeWith(template.scope, template.parameters, values);
    const value = given[i] ?? (defaultValue && bindTemplateArgument(defaultValue, scope));
    if (!value) return undefined;
    values.push(value.kind === "value" && valueType ? { ...value, type: bindType(valueType, scope) } : value);
  }
  return values;
}

function instanceScope(
  symbol: TemplateSymbol,
  parameters: readonly { name: string }[],
  values: readonly (TemplateArgument | undefined)[],
  from: Scope,
  span: Span,
): Scope {
  if (from.depth >= limits.templateDepth)
    fail("limit", `Templates are instantiated more than ${limits.templateDepth} deep, at ${symbol.name}.`, span);
  if (symbol.instances.length >= limits.templateInstances)
    fail("limit", `The template ${symbol.name} has more than ${limits.templateInstances} instances.`, span);
  const scope = scopeWith(templateOf(symbol, from).scope, parameters, values);
  scope.depth = from.depth + 1;
  return scope;
}

/** What a class's specialisation makes of its own parameters, if it is the one for these arguments. */
function specialise(
  declaration: syntax.ClassDeclaration,
  template: Template,
  values: readonly TemplateArgument[],
): (TemplateArgument | undefined)[] | undefined {
  const written = (declaration.name && lastPart(declaration.name).typeArguments) ?? [];
  const names = parametersOf(declaration).map(({ name }) => name);
  const deduced: Deduced = new Map();
  written.forEach((part, i) => {
    if (values[i]) deduce(part, values[i], names, deduced);
  });
  if (deduced.size < names.length) return undefined;
  const own = names.map((name) => deduced.get(name));
  const scope = scopeWith(template.scope, parametersOf(declaration), own);
  return written.every((part, i) => sameArgument(bindTemplateArgument(part, scope), values[i])) ? own : undefined;
}

export function instantiateClass(symbol: TemplateSymbol, part: syntax.NamePart, from: Scope, span: Span): ClassType {
  // Inside a template, its bare name is the instance.
  for (let own = from.enclosingClass; own && !part.typeArguments; own = own.owner) {
    if (own.instanceOf?.template === symbol) return classType(own);
  }
  const template = templateOf(symbol, from);
  const values = completeArguments(template, part.typeArguments?.map((node) => bindTemplateArgument(node, from)) ?? []);
  if (!values) fail("type", `The template ${symbol.name} needs more arguments.`, span);
  if (!libraryOf(symbol) && values.some(({ kind }) => kind === "parameter"))
    fail(
      "unsupported",
      `${symbol.name} is made anew for each type, and so cannot take a generic's type parameter.`,
      span,
    );
  let instance = symbol.instances.find((each): each is ClassSymbol =>
    sameArguments(each.instanceOf?.arguments ?? [], values),
  );
  if (instance?.isDefined) return classType(instance);

  const specialised = (template.specialisations as syntax.ClassDeclaration[])
    .toSorted((a, b) => parametersOf(a).length - parametersOf(b).length)
    .map((declaration) => ({ declaration, own: specialise(declaration, template, values) }))
    .find(({ own }) => own !== undefined);
  const declaration = specialised?.declaration ?? (template.syntax as syntax.ClassDeclaration);
  const scope = instanceScope(symbol, parametersOf(declaration), specialised?.own ?? values, from, span);
  if (!instance)
    symbol.instances.push(
      (instance = {
        ...newClass(declaration, symbol.name, scope),
        instanceOf: { template: symbol, arguments: values },
      }),
    );
  if (declaration.members) defineClass(instance, declaration, scope);
  return classType(instance);
}

/** By value, an array is passed as a pointer. */
function deducedFrom(written: syntax.TypeSyntax, argument: Expression): Type {
  return written.kind === "namedType" && argument.type.kind === "cArray"
    ? pointerTo(argument.type.of, argument.kind === "string")
    : argument.type;
}

/** The function that the template gives for these arguments, if they tell what its parameters are. */
export function instantiateFunction(
  symbol: TemplateSymbol,
  part: syntax.NamePart | undefined,
  args: readonly Expression[],
  from: Scope,
  span: Span,
): FunctionSymbol | undefined {
  const template = templateOf(symbol, from);
  const declaration = template.syntax as syntax.FunctionDeclaration;
  const names = parametersOf(declaration).map(({ name }) => name);
  const explicit = part?.typeArguments?.map((node) => bindTemplateArgument(node, from)) ?? [];
  const deduced: Deduced = new Map(explicit.map((value, i) => [names[i] ?? "", value]));
  declaration.type.parameters.forEach(({ type }, i) => {
    if (args[i]) deduce(type, deducedFrom(type, args[i]), names, deduced);
  });
  const values = completeArguments(
    template,
    names.map((name) => deduced.get(name)),
  );
  if (!values) return undefined;
  const known = symbol.instances.find((each): each is FunctionSymbol =>
    sameArguments(each.instanceOf?.arguments ?? [], values),
  );
  if (known) return known;

  const scope = instanceScope(symbol, parametersOf(declaration), values, from, span);
  // A signature that does not make sense for these arguments only means that this overload is not the one.
  const makesSense = attempt(
    () => Boolean(bindType(declaration.type, scope)),
    () => false,
  );
  if (!makesSense) return undefined;
  const instance: FunctionSymbol = {
    ...newFunction(declaration, scope),
    instanceOf: { template: symbol, arguments: values },
  };
  const specialisation = (template.specialisations as syntax.FunctionDeclaration[]).find((each) => {
    const written = lastPart(each.name).typeArguments ?? [];
    return (
      parameterTypesMatch(instance, each, scope) &&
      written.every((node, i) => isTypeSyntax(node) && sameArgument(bindType(node, scope), values[i]))
    );
  });
  attachDefinition(instance, specialisation ?? declaration, scope);
  symbol.instances.push(instance);
  return instance;
}
