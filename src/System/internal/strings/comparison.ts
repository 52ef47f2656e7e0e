// From the arguments that name a comparison to its rules.
import { checkEnum } from "../../Enum.js";
import { ORDINAL, ORDINAL_IGNORE_CASE, ORDINAL_PARTS } from "../../Globalization/internal/collation/ordinal.js";
import { compareNullable, type TextRules } from "../../Globalization/internal/collation/text-rules.js";
import { nullableText, rulesFor } from "../../Globalization/CompareInfo.js";
import { CompareOptions } from "../../Globalization/CompareOptions.js";
import { CultureInfo } from "../../Globalization/CultureInfo.js";
import { casingOf, type Casing } from "../../Globalization/internal/unicode/casing.js";
import { checkNonNegative, checkRange, wrongType } from "../runtime/guards.js";
import { StringComparison } from "../../StringComparison.js";

/** Null stands for the current culture. */
function cultureOf(culture: unknown): CultureInfo {
  if (culture == null) return CultureInfo.CurrentCulture;
  if (!(culture instanceof CultureInfo)) throw wrongType(culture, "culture", "a CultureInfo");
  return culture;
}

export function casingFor(culture: unknown): Casing {
  return casingOf(cultureOf(culture).Name);
}

function cultureRules(culture: unknown, ignoreCase: boolean): TextRules {
  return cultureOf(culture).CompareInfo[rulesFor](ignoreCase ? CompareOptions.IgnoreCase : CompareOptions.None);
}

export function comparisonRules(comparison: unknown): TextRules {
  if (comparison === StringComparison.Ordinal) return ORDINAL;
  if (comparison === StringComparison.OrdinalIgnoreCase) return ORDINAL_IGNORE_CASE;
  if (comparison === StringComparison.CurrentCulture) return cultureRules(null, false);
  if (comparison === StringComparison.CurrentCultureIgnoreCase) return cultureRules(null, true);
  if (comparison === StringComparison.InvariantCultureIgnoreCase)
    return cultureRules(CultureInfo.InvariantCulture, true);
  if (comparison !== StringComparison.InvariantCulture) checkEnum(comparison, StringComparison, "comparisonType");
  return cultureRules(CultureInfo.InvariantCulture, false);
}

/** Reads the ends of overloads: nothing, `(comparisonType)` or `(ignoreCase, culture)`. */
export function rulesOf(how: unknown, culture: unknown): TextRules {
  if (how === undefined || typeof how === "boolean") return cultureRules(culture, how === true);
  return comparisonRules(how);
}

/** Like `rulesOf`, and also reads `(culture, options)`. */
function orderingOf(first: unknown, second: unknown): TextRules {
  return typeof second === "number" ? cultureOf(first).CompareInfo[rulesFor](second) : rulesOf(first, second);
}

export function compareWhole(strA: unknown, strB: unknown, how?: unknown, detail?: unknown): number {
  return compareNullable(orderingOf(how, detail), nullableText(strA, "strA"), nullableText(strB, "strB"));
}

/** The overloads of `Compare` that take `(strA, indexA, strB, indexB, length, ...)`. */
export function compareParts(args: readonly unknown[]): number {
  const [strA, indexA, strB, indexB, length, how, detail] = args;
  const rules = orderingOf(how, detail);
  const [a, b] = [nullableText(strA, "strA"), nullableText(strB, "strB")];
  if (how instanceof StringComparison && (a === null || b === null)) return compareNullable(rules, a, b);
  checkNonNegative(length, "length");
  checkRange(indexA, 0, a?.length ?? 0, "indexA");
  checkRange(indexB, 0, b?.length ?? 0, "indexB");
  if (a === null || b === null) {
    checkRange(length, 0, 0, "length");
    return compareNullable(rules, a, b);
  }
  const [partA, partB] = [a.slice(indexA, indexA + length), b.slice(indexB, indexB + length)];
  return (rules === ORDINAL ? ORDINAL_PARTS : rules).compare(partA, partB);
}
