// What the areas import.
import { CultureInfo } from "tscorlib/System/Globalization";

export type { Area, Probe } from "./area.js";
export type { Chance } from "./chance.js";
export { Act, Try } from "./values.js";

/** The culture that a C# parameter of type CultureInfo receives for this argument. */
export const culture = (name: string | null) => (name === null ? null : CultureInfo.GetCultureInfo(name));

/** Cultures that between them have the unusual separators, signs, group sizes and patterns. */
export const CULTURES = [
  "",
  "en-US",
  "en-GB",
  "de-DE",
  "de-CH",
  "fr-FR",
  "sv-SE",
  "nl-NL",
  "hi-IN",
  "tr-TR",
  "he-IL",
  "ar-SA",
  "fa-IR",
  "ja-JP",
  "ru-RU",
  "pt-BR",
];
