// Finds which method each one overrides or implements.
import type * as syntax from "../parse/syntax.js";
import { fail } from "../source/problem.js";
import { describeSymbol, functionsNamed, SPECIAL, type ClassSymbol, type FunctionSymbol } from "../typed/symbols.js";
import {
  classType,
  lineageOf,
  sameType,
  substitute,
  substitutionOf,
  supertypesOf,
  within,
  type ClassType,
  type Type,
} from "../typed/types.js";
import { containerOf, lastPart } from "./lookup.js";
import { attempt, type Scope } from "./scope.js";

/** What the source says of each method of a class. */
export type WrittenOverrides = Map<
  FunctionSymbol,
  Pick<syntax.FunctionDeclaration, "modifiers" | "overrides"> & { readonly name?: syntax.Name }
>;

interface Method {
  readonly symbol: FunctionSymbol;
  readonly through: ClassType;
}

/** The old syntax writes `Int32*` where .NET has a reference. */
const isSameParameter = (own: Type, inherited: Type): boolean =>
  sameType(own, inherited) ||
  (own.kind === "pointer" && inherited.kind === "reference" && sameType(own.to, inherited.to)) ||
  (own.kind === "primitive" && inherited.kind === "primitive" && own.name === inherited.name);

function haveSameParameters(a: Method, b: Method): boolean {
  const renaming = new Map(substitutionOf(b.symbol.typeParameters, a.symbol.typeParameters));
  return (
    a.symbol.parameters.length === b.symbol.parameters.length &&
    a.symbol.parameters.every(({ type }, i) =>
      isSameParameter(
        within(a.through, type),
        substitute(within(b.through, b.symbol.parameters[i]?.type ?? type), renaming),
      ),
    )
  );
}

function findLike(method: Method, name: string, classes: readonly ClassType[]): FunctionSymbol | undefined {
  return classes
    .flatMap((through) => functionsNamed(through.symbol, name).map((symbol) => ({ symbol, through })))
    .find((each) => !each.symbol.isStatic && haveSameParameters(method, each))?.symbol;
}

/** `IFoo::Bar`, or `IFoo::Size::get`. */
function findNamed(method: Method, name: syntax.Name, scope: Scope): FunctionSymbol {
  const { text } = lastPart(name);
  const isAccessor = method.symbol.accessorOf !== undefined && !text.includes("_") && name.parts.length > 2;
  const member = name.parts.at(-2)?.text;
  const container = containerOf(isAccessor ? { ...name, parts: name.parts.slice(0, -1) } : name, scope);
  const wanted = isAccessor ? `${text}_${member === "default" ? "Item" : member}` : text;
  const found = container?.kind === "class" ? findLike(method, wanted, supertypesOf(container)) : undefined;
  return (
    found ??
    fail("unknown-name", `${describeSymbol(method.symbol)} overrides a method that is not declared.`, name.span)
  );
}

function findInherited(
  method: Method,
  written: ReturnType<WrittenOverrides["get"]> & object,
  scope: Scope,
): FunctionSymbol[] {
  const { symbol, through } = method;
  const qualifier = written.name?.parts.at(-2)?.text;
  const names = [
    ...written.overrides,
    ...(written.name && qualifier && qualifier !== through.symbol.name ? [written.name] : []),
  ];
  const named = names.map((name) => findNamed(method, name, scope));
  if (written.modifiers.has("new") || (named.length > 0 && !written.modifiers.has("override"))) return named;
  const inherited = findLike(method, symbol.name, lineageOf(through).slice(1));
  return inherited?.isVirtual || (inherited && symbol.name === SPECIAL.destructor) ? [inherited, ...named] : named;
}

export function findOverrides(owner: ClassSymbol, written: WrittenOverrides, scope: Scope): void {
  const through = classType(owner);
  const { problems } = scope.binding;
  for (const [symbol, declaration] of written) {
    if (symbol.isStatic || symbol.name === SPECIAL.constructor) continue;
    const inherited = attempt(
      () => findInherited({ symbol, through }, declaration, scope),
      (problem) => (problems.push(problem), []),
    );
    symbol.overrides.push(...inherited);
    symbol.isVirtual ||= inherited.length > 0;
    const lacked = inherited.find(
      ({ catalog, owner: base }) => catalog && !catalog.ours && base?.category !== "interface" && base?.base,
    );
    if (lacked && symbol.span && lacked.name !== "Dispose") {
      problems.push({
        cause: "not-in-library",
        message: `${describeSymbol(lacked)} is not in tscorlib yet, so its override is never called.`,
        span: symbol.span,
      });
    }
  }

  for (const contract of owner.interfaces.flatMap(supertypesOf)) {
    for (const required of [...contract.symbol.members.values()].flat()) {
      if (required.kind !== "function" || required.isStatic) continue;
      const implementers = [...written.keys()].filter(({ overrides }) => overrides.includes(required));
      const wanted = { symbol: required, through: contract };
      if (implementers.some((symbol) => haveSameParameters({ symbol, through }, wanted))) continue;
      const namesakes = lineageOf(through)
        .flatMap((each) => functionsNamed(each.symbol, required.name).map((symbol) => ({ symbol, through: each })))
        .filter((each) => !each.symbol.isStatic && haveSameParameters(each, wanted));
      // One that names the method it implements is not for another of the same name.
      const isReserved = ({ symbol }: Method): boolean => (written.get(symbol)?.name?.parts.length ?? 1) > 1;
      const implementer = namesakes.find((each) => !isReserved(each))?.symbol;
      if (implementer && !implementer.catalog) Object.assign(implementer, { isVirtual: true }).overrides.push(required);
    }
  }
}
