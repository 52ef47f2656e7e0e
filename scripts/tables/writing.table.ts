import { writeCultureTable } from "./culture-table.js";

// The order is that of `Row` in TextInfo.ts.
const fields = ["ListSeparator", "IsRightToLeft", "ANSICodePage", "OEMCodePage", "MacCodePage", "EBCDICCodePage"];

// By name, since a culture with another sort order has the name of the usual one but not its settings.
writeCultureTable(
  "src/System/Globalization/internal/cultures/writing.generated.ts",
  `Seq(${fields.map((name) => `new CultureInfo(c.Name).TextInfo.${name}`).join(", ")})`,
);
