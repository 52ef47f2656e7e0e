// Which values need a box to keep their type, and which calls only print them.
import type { FunctionSymbol } from "../../typed/symbols.js";
import type { Expression } from "../../typed/tree.js";
import { BOOL, classBehind, FLOAT, INT64, isHandleTo, lineageOf, type Type } from "../../typed/types.js";

/** Whether some bare value of the type counts as another type. */
export const isAmbiguous = (type: Type): boolean =>
  type.kind === "enum"
    ? type.symbol.isFlags
    : type.kind === "primitive" && type !== BOOL && type !== INT64 && type.name !== "Int32";

/** Whether some bare value of the type also prints as another. */
export const printsWrongly = (type: Type): boolean => type === FLOAT || (type.kind === "enum" && type.symbol.isFlags);

/** The methods that only print their Object arguments, by class. */
const PRINTERS: Readonly<Record<string, RegExp>> = {
  "System.Console": /^Write/,
  "System.IO.TextWriter": /^Write/,
  "System.String": /^(Format|Concat|Join)$/,
  "System.Text.StringBuilder": /^(Append|Insert)/,
  "System.Diagnostics.Debug": /^(Write|Print)/,
  "System.Diagnostics.Trace": /^(Write|Trace)/,
};

/** A provider of the program's own may ask for the type of what it formats. */
export function onlyPrints({ owner, name }: FunctionSymbol, args: readonly Expression[]): boolean {
  const hasOwnProvider = args.some(
    (each) =>
      isHandleTo(each.type, "System.IFormatProvider") &&
      each.kind !== "null" &&
      !(each.kind === "convert" && classBehind(each.operand.type)?.symbol.catalog),
  );
  const lineage = owner ? lineageOf({ kind: "class", symbol: owner, arguments: [] }) : [];
  return !hasOwnProvider && lineage.some(({ symbol }) => PRINTERS[symbol.catalog?.fullName ?? ""]?.test(name));
}
