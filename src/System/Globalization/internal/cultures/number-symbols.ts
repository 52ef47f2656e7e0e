import { currencies, numbers } from "#culture-tables";
import { profile } from "../../../internal/runtime/profile.js";
import { CURRENCY_FIELDS, INVARIANT_SYMBOLS, NUMBER_FIELDS, type NumberSymbols } from "../number-format/symbols.js";
import { cultureTable } from "./table.js";

const numberRow = /* @__PURE__ */ cultureTable<unknown[]>(numbers);
const currencyRow = /* @__PURE__ */ cultureTable<unknown[]>(currencies);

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
