import { profile } from "../../../internal/runtime/profile.js";
import { CURRENCY_FIELDS, INVARIANT_SYMBOLS, NUMBER_FIELDS, type NumberSymbols } from "../number-format/symbols.js";
import currencies from "./currencies.generated.js";
import numbers from "./numbers.generated.js";
import { cultureTable } from "./table.js";

const numberRow = cultureTable<unknown[]>(() => numbers);
const currencyRow = cultureTable<unknown[]>(() => currencies);

const named = (fields: string[], row: unknown[]): object => Object.fromEntries(fields.map((name, i) => [name, row[i]]));

/** A fresh record of a culture's number settings, under the profile in force. */
export function numberSymbolsFor(cultureName: string): NumberSymbols {
  if (cultureName === "") return { ...INVARIANT_SYMBOLS };
  return {
    ...INVARIANT_SYMBOLS,
    ...named(NUMBER_FIELDS, numberRow(cultureName)),
    ...named(CURRENCY_FIELDS, currencyRow(cultureName)),
    ...profile.numberFormats["*"],
    ...profile.numberFormats[cultureName],
  };
}
