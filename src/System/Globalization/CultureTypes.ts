import { nameFlags } from "../internal/types/declarations.js";

/** Which cultures `CultureInfo.GetCultures` lists. Combine them with `|`. */
export enum CultureTypes {
  /** Those that name a language alone, and the invariant culture. */
  NeutralCultures = 1,
  /** Those that name a region too. */
  SpecificCultures = 2,
  /** Those installed in Windows. None is listed under this flag alone. */
  InstalledWin32Cultures = 4,
  /** Every culture. */
  AllCultures = 7,
  /** Those that a Windows user made. There are none here. */
  UserCustomCulture = 8,
  /** Those that a Windows user made in place of a standard one. There are none here. */
  ReplacementCultures = 16,
}

nameFlags(CultureTypes, "System.Globalization.CultureTypes");
