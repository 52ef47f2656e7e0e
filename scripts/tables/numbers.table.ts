import { CURRENCY_FIELDS, NUMBER_FIELDS } from "../../src/System/Globalization/internal/number-format/symbols.js";
import { writeCultureTable } from "./culture-table.js";

const row = (fields: readonly string[]): string => `Seq(${fields.map((name) => `c.NumberFormat.${name}`).join(", ")})`;

writeCultureTable("src/System/Globalization/internal/cultures/numbers.generated.ts", row(NUMBER_FIELDS));
writeCultureTable("src/System/Globalization/internal/cultures/currencies.generated.ts", row(CURRENCY_FIELDS));
