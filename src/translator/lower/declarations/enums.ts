import { atom, numberLiteral, stringLiteral } from "../../print/code.js";
import { block, printLines, simple, withComments, type Line } from "../../print/statements.js";
import { fullNameOf, type EnumSymbol } from "../../typed/symbols.js";
import type { Context } from "../context.js";
import { enumeratorName } from "../expressions/numbers.js";

/** An object of the names and their numbers. */
function tableOf({ enumerators }: EnumSymbol): string {
  const rows = enumerators.flatMap((each) =>
    withComments(
      [{ kind: "simple", text: `${enumeratorName(each)}: ${numberLiteral(each.value, each.radix).text},` }],
      each.comments,
    ),
  );
  const isPlain = enumerators.every(({ comments }) => !comments?.before.length && !comments?.after.length);
  return isPlain ? `{ ${printLines(rows).replaceAll("\n", " ")} }` : `{\n${printLines(rows)}\n}`;
}

function enumClass(symbol: EnumSymbol, name: string, context: Context): Line {
  const { underlying, enumerators } = symbol;
  const fullName = fullNameOf(symbol);
  const isNamed = context.lowering.uses.asksForTypes && fullName !== name;
  return block(`class ${name} extends ${context.system("Enum").text}<${stringLiteral(name).text}>`, [
    ...(isNamed
      ? [block("static", [simple(context.helper("declareType", [atom("this"), stringLiteral(fullName)]).text)])]
      : []),
    ...(underlying.name === "Int32" || underlying.name === "Boolean"
      ? []
      : [simple(`static override readonly underlyingType = ${context.system(underlying.name).text}`)]),
    ...enumerators.flatMap((each) =>
      withComments(
        [
          simple(
            `static readonly ${enumeratorName(each)} = new ${name}(${each.radix ? numberLiteral(each.value, each.radix).text : ""})`,
          ),
        ],
        each.comments,
      ),
    ),
  ]);
}

/** A managed enum is a class, so that its values print their names. Flags and native enums are plain numbers. */
export function lowerEnum(symbol: EnumSymbol, context: Context): Line[] {
  const { globals, problems } = context.lowering;
  const { enumerators, underlying, span } = symbol;
  if (span && enumerators.some(({ value }) => value < -(2n ** 31n) || value >= 2n ** 32n))
    problems.push({ cause: "unsupported", message: `The enum ${symbol.name} has values beyond 32 bits.`, span });
  if (symbol.isAnonymous)
    return enumerators.flatMap((each) =>
      withComments(
        [simple(`const ${globals.of(each)}: number = ${numberLiteral(each.value, each.radix).text}`)],
        each.comments,
      ),
    );
  const name = globals.of(symbol) as string;
  if (symbol.isManaged && !symbol.isFlags) return [enumClass(symbol, name, context)];
  const table = atom(tableOf(symbol));
  const value = symbol.isManaged
    ? context.helper("declareFlags", [
        stringLiteral(fullNameOf(symbol)),
        table,
        ...(underlying.name === "Int32" ? [] : [context.system(underlying.name)]),
      ])
    : table;
  return [simple(`const ${name} = ${value.text}`), simple(`type ${name} = number`)];
}
