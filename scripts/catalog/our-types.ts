// Finds the export of tscorlib that stands for a type of .NET.
import ts from "typescript";
import type { CatalogType, OurType } from "../../src/translator/catalog/schema.js";
import { splitFullName } from "../../src/translator/catalog/spelling.js";
import { checker, exportsOf } from "../declarations.js";
import { namespaces } from "../inventory.js";

export interface Match {
  readonly ours: OurType;
  readonly instanceNames: ReadonlySet<string>;
  readonly staticNames: ReadonlySet<string>;
  readonly isAbstract: boolean;
}

/** Types whose values are JavaScript's own. */
const BUILT_IN = /^System\.(Boolean|Char|S?Byte|U?Int(16|32|64)|Single|Double|String|Array|Nullable`1)$/;

const exportsByNamespace = new Map(
  namespaces.map(({ path }) => [path.replaceAll("/", "."), new Map(exportsOf(path).map((each) => [each.name, each]))]),
);

/** Members under a symbol have names that start with `__@`, and private ones with `#`. */
const namesOf = (type: ts.Type | undefined): Set<string> =>
  new Set(type?.getProperties().flatMap(({ name }) => (/^(__[@#]|#)/.test(name) ? [] : name)));

function takesTypeArguments(symbol: ts.Symbol, count: number): boolean {
  const declaration = symbol.declarations?.find(
    (each) => ts.isClassDeclaration(each) || ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each),
  );
  const parameters = declaration?.typeParameters ?? [];
  return count <= parameters.length && count >= parameters.filter((parameter) => !parameter.default).length;
}

function formOf(type: CatalogType, symbol: ts.Symbol, statics: ts.Type | undefined): OurType["form"] {
  if (BUILT_IN.test(type.fullName)) return "statics";
  if (!(symbol.flags & ts.SymbolFlags.Value)) return "typeOnly";
  return type.kind === "enum" && !statics?.getProperty("prototype") ? "flags" : "class";
}

export function matchOf(type: CatalogType): Match | undefined {
  const { namespace, path } = splitFullName(type.fullName);
  const exported = exportsByNamespace.get(namespace);
  const [outer = "", inner] = type.fullName === "System.MulticastDelegate" ? ["Delegate"] : path;
  // Ours take their parameters as one tuple, and a function type reads better.
  if (path.length > 2 || outer === "Action" || outer === "Func") return undefined;

  const outerSymbol = exported?.get(outer);
  const asStatic = inner && outerSymbol && checker.getTypeOfSymbol(outerSymbol).getProperty(inner);
  const byOwnName = outerSymbol && exported?.get(inner ?? outer);
  const isSame = asStatic && byOwnName && checker.getTypeOfSymbol(asStatic) === checker.getTypeOfSymbol(byOwnName);
  const symbol = asStatic && !isSame ? asStatic : byOwnName;
  if (!symbol) return undefined;

  const statics = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
  const form = formOf(type, symbol, statics);
  if (form !== "statics" && !takesTypeArguments(symbol, type.typeParameters?.length ?? 0)) return undefined;
  const prototype = statics?.getProperty("prototype");
  const instances = prototype ? checker.getTypeOfSymbol(prototype) : checker.getDeclaredTypeOfSymbol(symbol);
  const entry = `tscorlib/${namespace.replaceAll(".", "/")}`;
  return {
    ours: symbol === asStatic ? { entry, name: outer, nested: inner, form } : { entry, name: symbol.name, form },
    instanceNames: form === "statics" ? new Set() : namesOf(instances),
    staticNames: namesOf(statics),
    isAbstract:
      symbol.declarations?.some((each) => ts.getCombinedModifierFlags(each) & ts.ModifierFlags.Abstract) ?? false,
  };
}
