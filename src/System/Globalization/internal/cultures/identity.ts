// What each culture is called, and how it is related to the others.
import { hasCulture, identities } from "#culture-tables";
import { canonicalName, languageOf, parentName, regionOf, withoutSortOrder } from "./names.js";
import { indexed } from "./table.js";

export interface CultureIdentity {
  readonly name: string;
  /** The name with its sort order, if it has another than the usual: `de-DE_phoneb`. */
  readonly sortName: string;
  readonly lcid: number;
  readonly parent: string;
  readonly englishName: string;
  readonly nativeName: string;
  readonly twoLetterLanguage: string;
  readonly threeLetterLanguage: string;
  readonly windowsLanguage: string;
  readonly isNeutral: boolean;
  /** The culture that stands for a neutral one where a region is needed. */
  readonly specific: string;
  /** Whether `GetCultures` returns it. */
  readonly isListed: boolean;
}

type Row = [
  sortName: string,
  lcid: number,
  parent: string,
  englishName: string,
  nativeNameIfDifferent: string | 0,
  twoLetterLanguage: string,
  threeLetterLanguage: string,
  windowsLanguage: string,
  specificIfNeutral: string | 0,
  isListed: 0 | 1,
];

/** The LCID of every culture that Windows gave no number. */
const UNNUMBERED = 0x1000;

/** Spelled out, so that a program that stays in the invariant culture never parses the table. */
const INVARIANT_ROW: Row = ["", 127, "", "Invariant Language (Invariant Country)", 0, "iv", "ivl", "IVL", 0, 1];

function fromRow(row: Row): CultureIdentity {
  const [
    sortName,
    lcid,
    parent,
    englishName,
    nativeName,
    twoLetterLanguage,
    threeLetterLanguage,
    windowsLanguage,
    specific,
    isListed,
  ] = row;
  const name = withoutSortOrder(sortName);
  return {
    name,
    sortName,
    lcid,
    parent,
    englishName,
    twoLetterLanguage,
    threeLetterLanguage,
    windowsLanguage,
    nativeName: nativeName === 0 ? englishName : nativeName,
    isNeutral: specific !== 0,
    specific: specific === 0 ? name : specific,
    isListed: isListed === 1,
  };
}

const knownByName = /* @__PURE__ */ indexed(identities, (row: Row) => [[row[0].toLowerCase(), fromRow(row)]]);

export function knownIdentities(): CultureIdentity[] {
  return [...knownByName().values()];
}

export function knownIdentity(name: string): CultureIdentity | undefined {
  return name === "" ? fromRow(INVARIANT_ROW) : knownByName().get(name.toLowerCase());
}

export function identityByLcid(lcid: number): CultureIdentity | undefined {
  // Where two names share a number, .NET gives the unlisted one, which comes later.
  return lcid === UNNUMBERED ? undefined : knownIdentities().findLast((identity) => identity.lcid === lcid);
}

/** Like .NET, this accepts any well-formed name, and makes an unknown culture from its language. */
export function identityByName(given: string): CultureIdentity | undefined {
  const name = canonicalName(given);
  if (name === undefined) return knownIdentity(given); // x-iv_mathan is known, though malformed.
  if (!hasCulture(name)) return undefined;
  const base = withoutSortOrder(name);
  return (
    knownIdentity(name) ?? (base === name ? improvise(name) : sortedAs(name, knownIdentity(base) ?? improvise(base)))
  );
}

/** A culture with a sort order that is not known. A neutral one keeps the order in its name. */
function sortedAs(sortName: string, base: CultureIdentity): CultureIdentity {
  return {
    ...base,
    name: base.isNeutral ? sortName : base.name,
    sortName,
    lcid: UNNUMBERED,
    parent: base.name,
    specific: base.isNeutral ? "" : base.name,
    isListed: false,
  };
}

function improvise(name: string): CultureIdentity {
  const code = languageOf(name);
  const language = knownIdentity(code);
  const isNeutral = regionOf(name) === undefined;
  return {
    name,
    sortName: name,
    lcid: UNNUMBERED,
    parent: parentName(name),
    englishName: displayName(name, "en"),
    nativeName: displayName(name, language?.name ?? "en"),
    twoLetterLanguage: code,
    threeLetterLanguage: language?.threeLetterLanguage ?? "",
    windowsLanguage: "ZZZ",
    isNeutral,
    specific: isNeutral ? "" : name,
    isListed: false,
  };
}

/** The name of a culture in the given language, as the engine has it. */
export function displayName(name: string, language: string): string {
  try {
    return new Intl.DisplayNames([language, "en"], { type: "language", languageDisplay: "standard" }).of(name) ?? name;
  } catch {
    return name; // Intl is stricter about names than .NET.
  }
}
