import { writeCultureTable } from "./culture-table.js";

// The order is that of `Row` in TextInfo.ts.
const fields = ["ListSeparator", "IsRightToLeft", "ANSICodePage", "OEMCodePage", "MacCodePage", "EBCDICCodePage"];

writeCultureTable(
  "src/System/Globalization/cultures/writing.generated.ts",
  `Seq(${fields.map((name) => `c.TextInfo.${name}`).join(", ")})`,
);
