// Declares functions, and joins each definition to its declaration.
import type * as syntax from "../parse/syntax.js";
import {
  attributeOf,
  functionsNamed,
  isCopyConstructor,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from "../typed/symbols.js";
import { fail } from "../source/problem.js";
import { INT, sameType, VOID, type Type, type TypeParameter } from "../typed/types.js";
import { bindBody } from "./bodies.js";
import { containerOf, findName, lastPart } from "./lookup.js";
import { operatorName, signOf } from "./operator-names.js";
import { attempt, type Scope } from "./scope.js";
import { outsideMembersOf, scopeWith } from "./templates.js";
import { bindDeclaredType, bindType } from "./type-syntax.js";

export function functionNameOf(
  declaration: syntax.FunctionDeclaration,
  owner: ClassSymbol | undefined,
  isStatic = declaration.modifiers.has("static"),
): string {
  const { text } = lastPart(declaration.name);
  const sign = signOf(text);
  if (sign === "") return declaration.modifiers.has("explicit") ? "op_Explicit" : "op_Implicit";
  if (sign) return operatorName(sign, declaration.type.parameters.length + (owner && !isStatic ? 1 : 0));
  if (text.startsWith("~")) return SPECIAL.destructor;
  if (text.startsWith("!")) return SPECIAL.finalizer;
  if (text === owner?.name || (owner && !declaration.type.returns && !text.includes("_")))
    return isStatic ? SPECIAL.staticConstructor : SPECIAL.constructor;
  return text;
}

/** The parameters of a generic, in a new scope. Those of an outer generic class are parameters of a nested one too. */
export function declareTypeParameters(
  written: syntax.TypeParameters | undefined,
  parent: Scope,
): { typeParameters: TypeParameter[]; scope: Scope } {
  if (written?.kind !== "generic") return { typeParameters: [], scope: parent };
  const typeParameters = written.parameters.map(({ name }): TypeParameter => ({
    kind: "parameter",
    name,
    constraints: [],
  }));
  return { typeParameters, scope: scopeWith(parent, typeParameters, typeParameters) };
}

/** Apart from declaring the parameters, since a constraint may name the very class that has them. */
export function bindConstraints(
  written: syntax.TypeParameters | undefined,
  parameters: readonly TypeParameter[],
  scope: Scope,
): void {
  if (written?.kind !== "generic") return;
  written.parameters.forEach(({ constraints }, i) => {
    parameters
      .at(i - written.parameters.length)
      ?.constraints.push(...constraints.map((type) => bindDeclaredType(type, scope)));
  });
}

export function declareParameters(type: syntax.FunctionType, scope: Scope): VariableSymbol[] {
  return type.parameters.map(({ name = "", type: written, defaultValue, attributes, span }) => {
    const parameter: VariableSymbol = {
      kind: "variable",
      name,
      type: bindDeclaredType(written, scope, "parameter"),
      storage: "parameter",
      attributes,
      span,
    };
    if (defaultValue) scope.binding.defaults.set(parameter, { value: defaultValue, scope });
    return parameter;
  });
}

export function takesParamArray({ parameters }: syntax.FunctionType): boolean {
  const last = parameters.at(-1);
  return last !== undefined && (last.isParamArray || attributeOf(last, "ParamArray") !== undefined);
}

export function newFunction(
  declaration: syntax.FunctionDeclaration,
  outer: Scope,
  overrides: Partial<FunctionSymbol> = {},
): FunctionSymbol {
  const { modifiers, type, span, comments, attributes, access } = declaration;
  const { typeParameters, scope } = declareTypeParameters(declaration.typeParameters, outer);
  bindConstraints(declaration.typeParameters, typeParameters, scope);
  const { owner, namespace } = outer.place;
  const name = functionNameOf(declaration, owner);
  const isAbstract = modifiers.has("abstract") || (owner?.category === "interface" && !modifiers.has("static"));
  return {
    kind: "function",
    name,
    returns: type.returns ? bindDeclaredType(type.returns, scope) : name === "main" ? INT : VOID,
    parameters: declareParameters(type, scope),
    typeParameters,
    isStatic: !owner || modifiers.has("static"),
    isVirtual: isAbstract || modifiers.has("virtual"),
    isAbstract,
    isExplicit: modifiers.has("explicit"),
    isConst: type.isConst,
    hasParamArray: takesParamArray(type),
    isVariadic: type.isVariadic,
    overrides: [],
    owner,
    namespace,
    span,
    comments,
    attributes,
    access,
    ...overrides,
  };
}

/** In which the function's own type parameters go by the names that this declaration gives them. */
function scopeFor(symbol: FunctionSymbol, declaration: syntax.FunctionDeclaration, scope: Scope): Scope {
  return symbol.typeParameters.length === 0
    ? scope
    : scopeWith(scope, declaration.typeParameters?.parameters ?? [], symbol.typeParameters);
}

export function parameterTypesMatch(
  symbol: FunctionSymbol,
  declaration: syntax.FunctionDeclaration,
  scope: Scope,
): boolean {
  if (symbol.parameters.length !== declaration.type.parameters.length) return false;
  const inner = scopeFor(symbol, declaration, scope);
  const written = attempt(
    (): Type | undefined => bindType({ ...declaration.type, returns: undefined }, inner),
    () => undefined,
  );
  if (written?.kind !== "function") return symbol.parameters.some(({ type }) => type.kind === "missing");
  return symbol.parameters.every(({ type }, i) => sameType(type, written.parameters[i] as Type));
}

function isInTemplate({ owner, instanceOf }: FunctionSymbol | ClassSymbol): boolean {
  return instanceOf !== undefined || (owner !== undefined && isInTemplate(owner));
}

/** Has the function's body bound. A template's member is only bound when something uses it. */
export function requireBody(symbol: FunctionSymbol, { binding }: Scope): void {
  binding.deferred.push(() => {
    if (!symbol.body && !binding.definitions.has(symbol)) attachOutsideDefinition(symbol, binding.global);
    const definition = binding.definitions.get(symbol);
    if (definition && binding.definitions.delete(symbol)) bindBody(symbol, definition);
  });
}

/** Whether the translation calls it where the source names no function. */
export const isCalledImplicitly = (symbol: FunctionSymbol): boolean =>
  symbol.isVirtual ||
  isCopyConstructor(symbol) ||
  [SPECIAL.destructor, SPECIAL.finalizer, SPECIAL.staticConstructor, "op_Assign"].includes(symbol.name) ||
  (symbol.name === SPECIAL.constructor && symbol.parameters.length === 0);

export function attachDefinition(symbol: FunctionSymbol, declaration: syntax.FunctionDeclaration, scope: Scope): void {
  if (!declaration.body) return;
  declaration.type.parameters.forEach(({ name }, i) => {
    (symbol.parameters[i] as VariableSymbol).name = name ?? "";
  });
  symbol.span = declaration.span;
  if (declaration.comments?.before.length) symbol.comments = declaration.comments;
  scope.binding.definitions.set(symbol, { syntax: declaration, scope: scopeFor(symbol, declaration, scope) });
  if (!isInTemplate(symbol)) requireBody(symbol, scope);
}

/** The members of the class that a qualified definition may be for. `Size::get` is the accessor `get_Size`. */
function namesakesIn(owner: ClassSymbol, declaration: syntax.FunctionDeclaration): FunctionSymbol[] {
  const [outer, last] = declaration.name.parts.slice(-2).map(({ text }) => text);
  const accessors = functionsNamed(owner, `${last}_${outer === "default" ? "Item" : outer}`);
  if (accessors.length > 0 && outer !== owner.name) return accessors;
  const names = new Set([
    functionNameOf(declaration, owner),
    functionNameOf(declaration, owner, true),
    ...(signOf(last ?? "") === "" ? ["op_Explicit"] : []),
  ]);
  return [...names].flatMap((name) => functionsNamed(owner, name));
}

function findDeclared(
  owner: ClassSymbol,
  declaration: syntax.FunctionDeclaration,
  scope: Scope,
): FunctionSymbol | undefined {
  const open = namesakesIn(owner, declaration).filter((each) => !each.body && !scope.binding.definitions.has(each));
  const matching = open.filter((each) => parameterTypesMatch(each, declaration, scope));
  const { returns, isConst } = declaration.type;
  if (matching.length <= 1) return matching[0];
  const isSame = (each: FunctionSymbol): boolean =>
    !each.isConst === !isConst &&
    (!returns || sameType(each.returns, bindType(returns, scopeFor(each, declaration, scope))));
  return matching.find(isSame) ?? matching[0];
}

function attachOutsideDefinition(symbol: FunctionSymbol, from: Scope): void {
  if (!symbol.owner) return;
  for (const { declaration, scope } of outsideMembersOf(symbol.owner, from)) {
    if (declaration.kind === "function" && findDeclared(symbol.owner, declaration, scope) === symbol)
      attachDefinition(symbol, declaration, scope);
  }
}

/** The class whose member a qualified name defines. In `Form1::Size::get`, Size is no class. */
function definedClass(name: syntax.Name, scope: Scope): ClassSymbol | undefined {
  const isAccessor = ["get", "set", "add", "remove", "raise"].includes(lastPart(name).text) && name.parts.length > 2;
  const names = isAccessor ? [{ ...name, parts: name.parts.slice(0, -1) }, name] : [name];
  for (const each of names) {
    const container = containerOf(
      {
        ...each,
        parts: each.parts.map((part, i) =>
          i < each.parts.length - 1 && isGenericPart(part, scope, name) ? { text: part.text } : part,
        ),
      },
      scope,
    );
    if (container?.kind === "class") return container.symbol;
  }
  return undefined;
}

/** The type arguments in `Stack<T>::Push` only repeat the generic's parameters. */
function isGenericPart({ text, typeArguments }: syntax.NamePart, scope: Scope, { span }: syntax.Name): boolean {
  return (
    typeArguments !== undefined &&
    findName({ isGlobal: false, parts: [{ text }], span }, scope, (entity) => entity.kind === "class").length > 0
  );
}

function defineMember(owner: ClassSymbol, written: syntax.FunctionDeclaration, from: Scope): void {
  const classScope =
    from.binding.classScopes.get(owner) ?? fail("type", `${owner.name} is not defined.`, written.name.span);
  const isForClass = owner.typeParameters.length > 0 && !written.outerTypeParameters;
  const declaration = isForClass
    ? { ...written, typeParameters: undefined, outerTypeParameters: written.typeParameters }
    : written;
  const scope = scopeWith(classScope, declaration.outerTypeParameters?.parameters ?? [], owner.typeParameters);
  const symbol = findDeclared(owner, declaration, scope);
  if (!symbol)
    fail(
      "unknown-name",
      `${owner.name} declares no such member ${lastPart(declaration.name).text}.`,
      declaration.name.span,
    );
  attachDefinition(symbol, declaration, scope);
}

/** Declares a function of a namespace, or defines one that a class or a namespace has declared. */
export function declareFreeFunction(declaration: syntax.FunctionDeclaration, from: Scope): void {
  const owner = declaration.name.parts.length > 1 ? definedClass(declaration.name, from) : undefined;
  if (owner) {
    defineMember(owner, declaration, from);
    return;
  }
  const { binding } = from;
  const container = containerOf(declaration.name, from);
  const home = container?.kind === "namespace" ? binding.namespaceNamed(container.fullName) : from.enclosingNamespace;
  const scope = container ? home : from;
  const name = functionNameOf(declaration, undefined);
  const isOpen = (each: FunctionSymbol): boolean =>
    !declaration.body || (!binding.definitions.has(each) && !each.body && !each.span?.file.library);
  let symbol = home.names
    .get(name)
    ?.find(
      (each): each is FunctionSymbol =>
        each.kind === "function" && isOpen(each) && parameterTypesMatch(each, declaration, scope),
    );
  if (!symbol)
    home.declare(
      (symbol = newFunction(declaration, scope, { name, owner: undefined, isStatic: true, access: undefined })),
    );
  if (declaration.body && !declaration.span.file.library) binding.items.push(symbol);
  attachDefinition(symbol, declaration, scope);
}
