// Makes names that TypeScript accepts, and that tell overloads apart.
import { NAMED_OPERATORS } from "../../catalog/operators.js";
import type { FunctionSymbol, TemplateArgument } from "../../typed/symbols.js";
import { referent, sameType, type Type } from "../../typed/types.js";

/** Keywords, and the globals that translated code uses. */
const RESERVED = new Set(
  `any arguments await bigint BigInt boolean break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function globalThis if implements import in Infinity instanceof interface Iterator let NaN
  never new null Number package private protected public return static super switch Symbol this throw true try typeof Uint8Array
  undefined unknown var void while with yield`.split(/\s+/),
);

/** These may name a variable, and no type. */
const RESERVED_TYPES = new Set(["number", "object", "string", "symbol", "keyof", "infer", "readonly", "unique"]);

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
export const uncapitalised = (word: string): string => word.charAt(0).toLowerCase() + word.slice(1);

/** `__identifier` lets a name hold anything. */
export const asWord = (name: string): string =>
  name.replace(/[^\p{ID_Continue}$]/gu, "_").replace(/^(?![\p{ID_Start}$_])/u, "_");

export const asIdentifier = (name: string, isType = false): string =>
  RESERVED.has(name) || (isType && RESERVED_TYPES.has(name)) ? `${name}_` : asWord(name);

/** The first candidate that is free, or else the last with a number. */
export function firstFree(candidates: readonly string[], isTaken: (name: string) => boolean): string {
  const free = candidates.find((name) => !isTaken(name));
  if (free) return free;
  const stem = candidates.at(-1) ?? "";
  for (let count = 2; ; count++) {
    const name = `${stem}${/\d$/.test(stem) ? "_" : ""}${count}`;
    if (!isTaken(name)) return name;
  }
}

/** A type as part of a name. */
export function wordFor(type: TemplateArgument): string {
  switch (type.kind) {
    case "value":
      return String(type.value).replace(/\W/g, "_");
    case "primitive":
    case "parameter":
      return type.name;
    case "class":
      return (
        capitalised(type.symbol.name) +
        (type.symbol.instanceOf && !type.symbol.span?.file.library
          ? instanceSuffix(type.symbol.instanceOf.arguments)
          : "")
      );
    case "enum":
      return capitalised(type.symbol.name);
    case "handle":
    case "reference":
      return wordFor(type.to);
    case "pointer":
      return type.to.kind === "primitive" && type.to.keyword === "char" ? "Text" : `${wordFor(type.to)}Pointer`;
    case "array":
    case "cArray":
      return `${wordFor(type.of)}Array`;
    default:
      return capitalised(type.kind);
  }
}

/** Past this, a longer name tells a reader nothing more. */
const LONGEST_SUFFIX = 48;

/** `Window<int, 3>` is `WindowOfInt32_3`. */
export const instanceSuffix = (values: readonly TemplateArgument[]): string =>
  `Of${values.map((value, i) => (i > 0 && value.kind === "value" ? "_" : "") + wordFor(value)).join("")}`.slice(
    0,
    LONGEST_SUFFIX,
  );

const typesOf = ({ parameters }: FunctionSymbol): Type[] => parameters.map(({ type }) => referent(type));

/** What tells an overload from the first of its name: the parameters that it adds, or the types that differ. */
function overloadSuffix(symbol: FunctionSymbol, first: FunctionSymbol): string {
  const [own, known] = [typesOf(symbol), typesOf(first)];
  const added = symbol.parameters.slice(known.length).map(({ name }) => name);
  const extendsFirst = known.every((type, i) => own[i] && sameType(type, own[i]));
  if (extendsFirst && added.length > 0 && added.length <= 2 && added.every((name) => name.length > 2))
    return `With${added.map(capitalised).join("And")}`;
  const differing = own.length === known.length ? own.filter((type, i) => !sameType(type, known[i] as Type)) : own;
  return [...new Set(differing.map(wordFor))].slice(0, 3).join("");
}

/** The names to try for a function, best first. `first` is the first of its overloads. */
export function functionCandidates(symbol: FunctionSymbol, first = symbol): string[] {
  const {
    name,
    instanceOf,
    returns,
    parameters: [operand],
    owner,
  } = symbol;
  if (name === "op_Implicit" || name === "op_Explicit") {
    const makesOwn = operand && owner && wordFor(returns) === capitalised(owner.name);
    return [makesOwn ? `From${wordFor(operand.type)}` : `To${wordFor(returns)}`];
  }
  const stem = asWord(NAMED_OPERATORS.get(name) ?? name);
  if (instanceOf)
    return [...(instanceOf.template.instances.length === 1 ? [stem] : []), stem + instanceSuffix(instanceOf.arguments)];

  const suffix = first === symbol ? typesOf(symbol).slice(0, 3).map(wordFor).join("") : overloadSuffix(symbol, first);
  return [stem, ...(stem === name || first !== symbol ? [] : [asWord(name)]), asWord(stem + suffix)];
}
