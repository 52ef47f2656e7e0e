import { askEachCulture } from "./culture-table.js";
import { writeRows } from "./generated.js";

// The order is that of `Row` in identity.ts.
const rows = askEachCulture(`Seq(
  c.CompareInfo.Name, c.LCID, c.Parent.Name, c.EnglishName, c.NativeName == c.EnglishName ? 0 : c.NativeName,
  c.TwoLetterISOLanguageName, c.ThreeLetterISOLanguageName, c.ThreeLetterWindowsLanguageName,
  c.IsNeutralCulture ? CultureInfo.CreateSpecificCulture(c.Name).Name : 0,
  CultureInfo.GetCultures(CultureTypes.AllCultures).Any(listed => listed.Name == c.CompareInfo.Name) ? 1 : 0)`);

writeRows("src/System/Globalization/internal/cultures/identities.generated.ts", rows);
