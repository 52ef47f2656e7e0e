// Classes, structs, interfaces and delegate types.
import { array, atom, stringLiteral, typeArguments, type Code } from "../../print/code.js";
import { block, jump, remark, simple, withBlank, withComments, type Line } from "../../print/statements.js";

import {
  fieldsOf,
  fullNameOf,
  functionsNamed,
  isOwn,
  SPECIAL,
  type ClassSymbol,
  type FunctionSymbol,
} from "../../typed/symbols.js";
import { classType, derivesFrom, isClassNamed, lineageOf, supertypesOf, type ClassType } from "../../typed/types.js";
import { accessorsOf, membersOf, overriddenBy, type ClassMember } from "../analysis/inventory.js";
import { Context, type Lowering } from "../context.js";
import { isStricterThanDotNet } from "../expressions/conversions.js";
import { SYSTEM } from "../module.js";
import { asIdentifier } from "../names/words.js";
import { lowerLayout, lowerUnionMembers, sharesBytes } from "../native/layouts.js";
import { gapComment, orGap } from "../statements/gaps.js";
import { threadStatics } from "../threads/statements.js";
import { symbolCode, typeArgumentTexts, typeText } from "../types.js";
import { lowerConstructors } from "./constructors.js";
import { lowerCopy } from "./copies.js";
import { lowerDestructor } from "./destructors.js";
import { accessText, lowerField, lowerStaticConstructor } from "./fields.js";
import { tokenDeclaration, typeParametersText } from "./functions.js";
import { isSpecial, lowerEvent, lowerMethod, lowerProperty } from "./members.js";

const isBelowObject = ({ base }: ClassSymbol): boolean => base !== undefined && isClassNamed(base, "System.Object");

/** A class only extends Object where the program calls Object's methods on it. */
export const extendsSomething = (symbol: ClassSymbol, { uses }: Lowering): boolean =>
  symbol.base !== undefined && (!isBelowObject(symbol) || uses.extendObject.has(symbol));

export const extendsObject = (symbol: ClassSymbol, lowering: Lowering): boolean =>
  lineageOf(classType(symbol)).every((each) => !isOwn(each.symbol) || extendsSomething(each.symbol, lowering));

export const hasStaticConstructor = (symbol: ClassSymbol): boolean =>
  functionsNamed(symbol, SPECIAL.staticConstructor).length > 0;

/** The name that the type has at run time. */
export function runtimeName(symbol: ClassSymbol, written = fullNameOf(symbol)): Code {
  const count = symbol.typeParameters.length - (symbol.owner?.typeParameters.length ?? 0);
  return stringLiteral(written.replace(/[[\],]/g, "_") + (count > 0 ? `\`${count}` : ""));
}

const isTested = ({ symbol }: ClassType, { uses }: Lowering): boolean =>
  supertypesOf(classType(symbol)).some((each) => uses.testedInterfaces.has(each.symbol));

/** The interfaces of the class that a cast may ask for. */
function testedInterfaces(symbol: ClassSymbol, context: Context): Code[] {
  const { lowering } = context;
  const named = symbol.interfaces.filter(
    (each) =>
      each.symbol.category === "interface" &&
      each.symbol.catalog?.ours?.form !== "typeOnly" &&
      isTested(each, lowering),
  );
  const isDisposable =
    symbol.category === "ref" &&
    functionsNamed(symbol, SPECIAL.destructor).length > 0 &&
    [...lowering.uses.testedInterfaces].some(({ name }) => name === "IDisposable");
  return [
    ...named.map((each) => symbolCode(each.symbol, context, symbol.span)),
    ...(isDisposable && !derivesFrom(symbol, "System.IDisposable") ? [context.system("IDisposable")] : []),
  ];
}

/** Tells the library the class's name and interfaces, where the program could notice that it did not know them. */
function typeDeclaration(symbol: ClassSymbol, context: Context): Line[] {
  const { uses, globals } = context.lowering;
  const lineage = lineageOf(classType(symbol)).map((each) => each.symbol);
  const printsName =
    supertypesOf(classType(symbol)).some((each) => uses.boxedClasses.has(each.symbol)) &&
    !lineage.some((each) => isOwn(each) && functionsNamed(each, "ToString").length > 0);
  const isNoticed = uses.asksForTypes || printsName || derivesFrom(symbol, "System.Exception");
  const name = runtimeName(symbol);
  const interfaces = testedInterfaces(symbol, context);
  const needsName =
    isNoticed && symbol.category !== "native" && name.text !== stringLiteral(globals.of(symbol) ?? "").text;
  if (!needsName && interfaces.length === 0) return [];
  return [
    block("static", [
      simple(
        context.helper("declareType", [atom("this"), name, ...(interfaces.length > 0 ? [array(interfaces)] : [])]).text,
      ),
    ]),
  ];
}

/** What TypeScript's forms of IEnumerable and IEnumerator ask for, beyond .NET's. */
function protocols(symbol: ClassSymbol, context: Context): Line[] {
  const has = (name: string): boolean =>
    symbol.interfaces.some((each) => derivesFrom(each.symbol, name)) &&
    !(symbol.base && derivesFrom(symbol.base.symbol, name));
  const lines: Line[] = [];
  if (has("System.Collections.IEnumerable")) {
    const item = supertypesOf(classType(symbol)).find((each) =>
      isClassNamed(each, "System.Collections.Generic.IEnumerable`1"),
    )?.arguments[0];
    const isDictionary = derivesFrom(symbol, "System.Collections.IDictionary");
    const text = item
      ? typeText(item, context)
      : isDictionary
        ? context.module.importLibrary(`${SYSTEM}/Collections`, "DictionaryEntry", true).text
        : "unknown";
    lines.push(
      withBlank(
        block(`[Symbol.iterator](): Iterator<${text}>`, [
          jump(`return ${context.helper("iterate", [atom("this.GetEnumerator()")]).text}`),
        ]),
      ),
    );
  }
  if (has("System.Collections.Generic.IEnumerator`1"))
    lines.push(withBlank(block("[Symbol.dispose](): void", [simple("this.Dispose()")])));
  return lines;
}

/** Whether it has an abstract method, its own or inherited, that nothing on the way down has overridden. */
function isAbstract(symbol: ClassSymbol): boolean {
  const methods = lineageOf(classType(symbol)).flatMap((each) => membersOf(each.symbol).flatMap(accessorsOf));
  const overridden = new Set(methods.flatMap(overriddenBy));
  return (
    methods.some((method) => method.isAbstract && method.name !== SPECIAL.destructor && !overridden.has(method)) ||
    (symbol.isAbstract === true && symbol.base?.symbol.catalog !== undefined && !isBelowObject(symbol))
  );
}

function lowerMember(member: ClassMember, context: Context): Line[] {
  const { members, uses } = context.lowering;
  if (member.kind === "gap") return withComments(gapComment(member.problem, member.span, context), member.comments);
  if (
    member.kind === "variable" &&
    member.storage === "field" &&
    (member.name === "" || sharesBytes(member.owner as ClassSymbol))
  )
    return [];
  if (member.kind === "variable")
    return withComments(
      lowerField(member, members.of(member), accessText(members.accessOf(member, uses.exposed)), context),
      member.comments,
    );
  const lines =
    member.kind === "function"
      ? lowerMethod(member, context)
      : withComments(
          member.kind === "property" ? lowerProperty(member, context) : lowerEvent(member, context),
          member.comments,
        );
  return lines.map((line, i) => (i === 0 && line.kind === "block" ? withBlank(line) : line));
}

function classBody(symbol: ClassSymbol, context: Context): Line[] {
  const spaced = (lines: readonly Line[]): Line[] => lines.map((line, i) => (i === 0 ? withBlank(line) : line));
  const members = membersOf(symbol);
  // The constructors come first, since the fields ask what they have set.
  const special = new Map<string, Line[]>([
    [SPECIAL.constructor, spaced(lowerConstructors(symbol, context))],
    [SPECIAL.destructor, spaced(lowerDestructor(symbol, context))],
  ]);
  const lines = members.flatMap((member) => {
    if (member.kind !== "function" || !isSpecial(member))
      return orGap(
        context,
        () => lowerMember(member, context),
        (problem) => gapComment(problem, member.span ?? problem.span, context),
      );
    const own = special.get(member.name) ?? [];
    special.delete(member.name);
    return own;
  });
  const tokens = context.lowering.tokens
    .ofClass(symbol)
    .map((each) => simple(`private readonly ${tokenDeclaration(each, context)}`));
  const all = [
    ...lowerLayout(symbol, context),
    ...(sharesBytes(symbol) ? lowerUnionMembers(symbol, context) : []),
    ...tokens,
    ...lines,
    ...[...special.values()].flat(),
    ...spaced(lowerCopy(symbol, context)),
    ...protocols(symbol, context),
    ...threadStatics(symbol, context),
    ...spaced(lowerStaticConstructor(symbol, context)),
  ];
  // A method stands apart from the field that follows it.
  return [...typeDeclaration(symbol, context), ...all, ...remark(symbol.lastComments ?? [])].map((line, i, every) =>
    every[i - 1]?.kind === "block" ? withBlank(line) : line,
  );
}

function heritageOf(type: ClassType, context: Context): string {
  return symbolCode(type.symbol, context, context.owner?.span).text + typeArguments(typeArgumentTexts(type, context));
}

function lowerDelegate(symbol: ClassSymbol, head: string, context: Context): Line[] {
  const { parameters, returns } = functionsNamed(symbol, "Invoke")[0] as FunctionSymbol;
  const labels = parameters.map(
    ({ name, type }, i) => `${asIdentifier(name || `arg${i + 1}`)}: ${typeText(type, context)}`,
  );
  const result = returns.kind === "void" ? [] : [typeText(returns, context)];
  return [
    block(
      `class ${head} extends ${context.system("Delegate").text}${typeArguments([`[${labels.join(", ")}]`, ...result])}`,
      typeDeclaration(symbol, context),
    ),
  ];
}

function lowerInterface(symbol: ClassSymbol, head: string, context: Context): Line[] {
  const { lowering } = context;
  const name = lowering.globals.of(symbol) as string;
  const bases = symbol.interfaces.map((each) => typeText(each, context)).join(", ");
  const members = membersOf(symbol).flatMap((member) =>
    member.kind === "function" && member.name === SPECIAL.destructor
      ? [simple("Dispose(): void")]
      : lowerMember(member, context).map((line) => withBlank(line, member.comments?.blankBefore === true)),
  );
  const declaration = block(`interface ${head}${bases && ` extends ${bases}`}`, members);
  if (!isTested(classType(symbol), lowering)) return [declaration];
  const interfaces = testedInterfaces(symbol, context);
  const value = context.helper(
    "declareInterface",
    [runtimeName(symbol), ...(interfaces.length > 0 ? [array(interfaces)] : [])],
    [name + typeArguments(symbol.typeParameters.map(() => "unknown"))],
  );
  return [declaration, simple(`const ${name} = ${value.text}`)];
}

function noteLimits(symbol: ClassSymbol, { lowering }: Context): void {
  const report = (message: string): void => {
    if (symbol.span) lowering.problems.push({ cause: "unsupported", message, span: symbol.span });
  };
  if (symbol.category === "union" && fieldsOf(symbol).length > 1 && !sharesBytes(symbol))
    report(`The fields of the union ${symbol.name} do not share their memory.`);
  for (const { symbol: base } of symbol.interfaces) {
    const hasCode =
      base.category === "native" &&
      membersOf(base).some(
        (each) => each.kind === "variable" || (each.kind === "function" && !each.isAbstract && !isSpecial(each)),
      );
    if (hasCode) report(`${symbol.name} only inherits from its first base class, and not from ${base.name}.`);
  }
}

/** The declarations that the class becomes. Each starts with its keyword, so that `export` can be put before it. */
export function lowerClass(symbol: ClassSymbol, outer: Context): Line[] {
  const { lowering } = outer;
  const context = new Context(lowering, outer.module, symbol);
  const head = `${lowering.globals.of(symbol)}${typeParametersText(symbol.typeParameters, context)}`;
  if (symbol.category === "delegate") return lowerDelegate(symbol, head, context);
  if (symbol.category === "interface") return lowerInterface(symbol, head, context);
  noteLimits(symbol, context);
  const base = symbol.base && extendsSomething(symbol, lowering) ? ` extends ${heritageOf(symbol.base, context)}` : "";
  const kept = symbol.interfaces.filter(
    (each) => each.symbol.category === "interface" && !isStricterThanDotNet(each.symbol),
  );
  const interfaces = kept.map((each) => typeText(each, context)).join(", ");
  return [
    block(
      `${isAbstract(symbol) ? "abstract " : ""}class ${head}${base}${interfaces && ` implements ${interfaces}`}`,
      classBody(symbol, context),
    ),
  ];
}
