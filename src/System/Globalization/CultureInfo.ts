import { hasCulture } from "#culture-tables";
import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import { ICloneable } from "../ICloneable.js";
import { IFormatProvider } from "../IFormatProvider.js";
import { dateFormatType } from "./internal/cultures/date-provider.js";
import { environmentCultureName } from "./internal/cultures/environment.js";
import { hasMethodGroups } from "../internal/runtime/method-groups.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { checkNonNegative, checkRange, checkString, INT32_MAX, wrongType } from "../internal/runtime/guards.js";
import { hashString } from "../internal/runtime/hashing.js";
import { perProfile } from "../internal/runtime/profile.js";
import { forCulture, fullName, inspect } from "../internal/runtime/symbols.js";
import type { Type } from "../Type.js";
import { Calendar } from "./Calendar.js";
import { defaultCalendar, optionalCalendars } from "./internal/calendars/instances.js";
import { CompareInfo } from "./CompareInfo.js";
import { CultureNotFoundException } from "./CultureNotFoundException.js";
import { chosen, chosenCulture } from "./internal/cultures/current.js";
import {
  displayName,
  identityByLcid,
  identityByName,
  knownIdentities,
  knownIdentity,
  type CultureIdentity,
} from "./internal/cultures/identity.js";
import { checkWritable } from "./internal/cultures/read-only.js";
import { CultureTypes } from "./CultureTypes.js";
import { DateTimeFormatInfo } from "./DateTimeFormatInfo.js";
import { NumberFormatInfo, numberFormatType } from "./NumberFormatInfo.js";
import { TextInfo } from "./TextInfo.js";

/** The read-only cultures given out so far, by sort name and by each spelling or LCID under which they were asked for. */
const sharedCultures = perProfile(() => new Map<string | number, CultureInfo>());

/** Names may come from outside, as in an Accept-Language header, and any well-formed one makes a culture. */
const MOST_SHARED = 4000;

/**
 * A language and region, with its rules for numbers, dates, case and order.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { CultureInfo } from "tscorlib/System/Globalization";
 *
 * CultureInfo.CurrentCulture = new CultureInfo("de-DE");
 * Console.WriteLine("{0:N2}", 1234.5); // 1.234,50
 * ```
 */
export class CultureInfo extends SystemObject implements IFormatProvider, ICloneable {
  static override [fullName] = "System.Globalization.CultureInfo";

  static {
    implement(this, ICloneable, IFormatProvider);
    hasMethodGroups(this);
  }

  readonly #identity: CultureIdentity;
  readonly #useUserOverride: boolean;
  #isReadOnly = false;
  #numberFormat: NumberFormatInfo | undefined;
  #dateTimeFormat: DateTimeFormatInfo | undefined;
  #calendar: Calendar | undefined;
  #textInfo: TextInfo | undefined;
  #compareInfo: CompareInfo | undefined;

  /**
   * A culture that can be changed, by name in any case. An empty name gives the invariant culture.
   * @throws {@link CultureNotFoundException} when the name is malformed.
   */
  constructor(name: string, useUserOverride?: boolean);
  /**
   * A culture that can be changed, by LCID.
   * @throws {@link CultureNotFoundException} when no culture has it.
   */
  constructor(culture: number, useUserOverride?: boolean);
  constructor(nameOrLcid: string | number, useUserOverride = true) {
    super();
    this.#identity = identify(nameOrLcid);
    this.#useUserOverride = useUserOverride;
  }

  /**
   * Reads what `toJSON` writes: the name.
   * @throws {@link CultureNotFoundException} when no culture can have it.
   */
  static fromJSON(this: void, json: unknown): CultureInfo {
    checkString(json, "json");
    return new CultureInfo(json);
  }

  /** The read-only culture that is the same everywhere: English, and of no region. */
  static get InvariantCulture(): CultureInfo {
    return (invariant ??= CultureInfo.GetCultureInfo(""));
  }

  /** The culture that formats, parses and compares when none is named. It starts as {@link InstalledUICulture}. */
  static get CurrentCulture(): CultureInfo {
    return chosenCulture() ?? fromEnvironment();
  }

  static set CurrentCulture(value: CultureInfo) {
    chosen.culture = checkCulture(value);
  }

  /** The language of the user interface. The library uses it for `DisplayName` alone. */
  static get CurrentUICulture(): CultureInfo {
    return chosen.uiCulture ?? chosen.defaultUICulture ?? fromEnvironment();
  }

  static set CurrentUICulture(value: CultureInfo) {
    chosen.uiCulture = checkCulture(value);
  }

  /** What `CurrentCulture` gives while it has not been set. Null leaves it to the environment. */
  static get DefaultThreadCurrentCulture(): CultureInfo | null {
    return chosen.defaultCulture;
  }

  static set DefaultThreadCurrentCulture(value: CultureInfo | null | undefined) {
    chosen.defaultCulture = value == null ? null : checkCulture(value);
  }

  /** What `CurrentUICulture` gives while it has not been set. Null leaves it to the environment. */
  static get DefaultThreadCurrentUICulture(): CultureInfo | null {
    return chosen.defaultUICulture;
  }

  static set DefaultThreadCurrentUICulture(value: CultureInfo | null | undefined) {
    chosen.defaultUICulture = value == null ? null : checkCulture(value);
  }

  /** The culture of the environment: from `LC_ALL`, `LC_MESSAGES` or `LANG`, or the locale of Windows or the browser. */
  static get InstalledUICulture(): CultureInfo {
    return fromEnvironment();
  }

  /** A shared, read-only culture by name. With `predefinedOnly`, a name that .NET does not know is refused. */
  static GetCultureInfo(name: string, predefinedOnly?: boolean): CultureInfo;
  /** A shared, read-only culture by LCID. */
  static GetCultureInfo(culture: number): CultureInfo;
  static GetCultureInfo(nameOrLcid: string | number, predefinedOnly = false): CultureInfo {
    if (typeof nameOrLcid === "number") checkRange(nameOrLcid, 1, INT32_MAX, "culture");
    else if (predefinedOnly && !knownIdentity(identify(nameOrLcid).sortName)) throw notFound(nameOrLcid);
    const shared = sharedCultures();
    let culture = shared.get(nameOrLcid);
    if (culture) return culture;
    const { sortName } = identify(nameOrLcid);
    culture = shared.get(sortName) ?? CultureInfo.ReadOnly(new CultureInfo(sortName, false));
    if (shared.size < MOST_SHARED) shared.set(sortName, culture).set(nameOrLcid, culture);
    return culture;
  }

  /** A culture that can be changed, with the usual region if the name gives none: `de` makes `de-DE`. */
  static CreateSpecificCulture(name: string): CultureInfo {
    checkString(name, "name");
    const { isNeutral, specific, sortName } = identityByName(name) ?? identify(name.replace(/-.*/s, ""));
    return new CultureInfo(isNeutral ? specific : sortName);
  }

  /** The cultures of the given kinds, in order of name. */
  static GetCultures(types: CultureTypes): CultureInfo[] {
    if (!(types > 0 && types < 128))
      throw new ArgumentOutOfRangeException("types", `${types} is not a set of CultureTypes.`);
    const kind = ({ isNeutral, name }: CultureIdentity): CultureTypes =>
      isNeutral || name === "" ? CultureTypes.NeutralCultures : CultureTypes.SpecificCultures;
    const wanted = knownIdentities().filter((identity) => identity.isListed && types & kind(identity));
    return wanted.map(({ name }) => CultureInfo.GetCultureInfo(name));
  }

  /** `ci` itself if it is read-only, or else a read-only copy. */
  static ReadOnly(ci: CultureInfo): CultureInfo {
    if (!(ci instanceof CultureInfo)) throw wrongType(ci, "ci", "a CultureInfo");
    if (ci.#isReadOnly) return ci;
    const copy = ci.#blankCopy();
    copy.#isReadOnly = true;
    copy.#numberFormat = ci.#numberFormat && NumberFormatInfo.ReadOnly(ci.#numberFormat);
    copy.#dateTimeFormat = ci.#dateTimeFormat && DateTimeFormatInfo.ReadOnly(ci.#dateTimeFormat);
    copy.#calendar = ci.#calendar && Calendar.ReadOnly(ci.#calendar);
    copy.#textInfo = ci.#textInfo && TextInfo.ReadOnly(ci.#textInfo);
    return copy;
  }

  /** The name, such as `en-US`. The invariant culture's is empty. */
  get Name(): string {
    return this.#identity.name;
  }

  /** The name, with the two old names for Chinese brought up to date. */
  get IetfLanguageTag(): string {
    return this.Name.replace(/^zh-CHS$/, "zh-Hans").replace(/^zh-CHT$/, "zh-Hant");
  }

  /** The number by which Windows knows the culture, or 4096 when it has none. */
  get LCID(): number {
    return this.#identity.lcid;
  }

  /** The language and region in English. */
  get EnglishName(): string {
    return this.#identity.englishName;
  }

  /** The language and region in that language. */
  get NativeName(): string {
    return this.#identity.nativeName;
  }

  /** The language and region in the language of `CurrentUICulture`. */
  get DisplayName(): string {
    const { Name, TwoLetterISOLanguageName } = CultureInfo.CurrentUICulture;
    if (Name === "" || TwoLetterISOLanguageName === "en" || this.Name === "") return this.EnglishName;
    return Name === this.Name ? this.NativeName : displayName(this.Name, Name);
  }

  /** The ISO 639-1 code of the language or, where it has none, the three-letter one. */
  get TwoLetterISOLanguageName(): string {
    return this.#identity.twoLetterLanguage;
  }

  /** The ISO 639-2 code of the language. */
  get ThreeLetterISOLanguageName(): string {
    return this.#identity.threeLetterLanguage;
  }

  /** The code by which Windows knows the language, such as `ENU`. */
  get ThreeLetterWindowsLanguageName(): string {
    return this.#identity.windowsLanguage;
  }

  /** Whether the culture names a language, but no region. */
  get IsNeutralCulture(): boolean {
    return this.#identity.isNeutral;
  }

  /** The next more general culture. The chain ends at the invariant culture, which is its own parent. */
  get Parent(): CultureInfo {
    const { parent } = this.#identity;
    return parent === "" ? CultureInfo.InvariantCulture : new CultureInfo(parent, this.#useUserOverride);
  }

  /** What the constructor was given. Windows' regional settings are never read, so it changes nothing. */
  get UseUserOverride(): boolean {
    return this.#useUserOverride;
  }

  /** Whether changing the culture or its parts throws {@link InvalidOperationException}. */
  get IsReadOnly(): boolean {
    return this.#isReadOnly;
  }

  /** The rules for numbers. */
  get NumberFormat(): NumberFormatInfo {
    return (this.#numberFormat ??= this.#adopt(NumberFormatInfo[forCulture](this.Name)));
  }

  set NumberFormat(value: NumberFormatInfo) {
    if (!(value instanceof NumberFormatInfo)) throw wrongType(value, "value", "a NumberFormatInfo");
    checkWritable(this, "NumberFormat");
    this.#numberFormat = value;
  }

  /** The rules for dates and times. */
  get DateTimeFormat(): DateTimeFormatInfo {
    return (this.#dateTimeFormat ??= DateTimeFormatInfo[forCulture](this.Name, this.Calendar));
  }

  set DateTimeFormat(value: DateTimeFormatInfo) {
    if (!(value instanceof DateTimeFormatInfo)) throw wrongType(value, "value", "a DateTimeFormatInfo");
    checkWritable(this, "DateTimeFormat");
    this.#dateTimeFormat = value;
  }

  /** The culture's default calendar. `DateTimeFormat` starts with this same object. */
  get Calendar(): Calendar {
    return (this.#calendar ??= this.#adopt(Calendar.ReadOnly(defaultCalendar(this.Name))));
  }

  /** The calendars that `DateTimeFormat.Calendar` can be set to: the default, and the Gregorian. */
  get OptionalCalendars(): Calendar[] {
    return optionalCalendars(this.Name);
  }

  /** The rules for upper and lower case. */
  get TextInfo(): TextInfo {
    return (this.#textInfo ??= this.#adopt(TextInfo[forCulture](this.#identity)));
  }

  /** The rules for ordering and searching text. */
  get CompareInfo(): CompareInfo {
    return (this.#compareInfo ??= CompareInfo[forCulture](this.#identity));
  }

  /** The NumberFormat or DateTimeFormat when its type is asked for, or else null. */
  GetFormat(formatType: Type | null): NumberFormatInfo | DateTimeFormatInfo | null {
    if (formatType === numberFormatType) return this.NumberFormat;
    return formatType === dateFormatType() ? this.DateTimeFormat : null;
  }

  /** A copy that can be changed, with copies of its parts. */
  Clone(): CultureInfo {
    const copy = this.#blankCopy();
    copy.#numberFormat = this.#numberFormat?.Clone();
    copy.#dateTimeFormat = this.#dateTimeFormat?.Clone();
    const isShared = this.#calendar === this.#dateTimeFormat?.Calendar;
    copy.#calendar = isShared ? copy.#dateTimeFormat?.Calendar : this.#calendar?.Clone();
    copy.#textInfo = this.#textInfo?.Clone();
    return copy;
  }

  /** Whether `value` is a culture of the same name and sort order. Changed settings do not count. */
  override Equals(value: unknown): boolean {
    return value instanceof CultureInfo && value.#identity.sortName === this.#identity.sortName;
  }

  /** A hash code of the name. */
  override GetHashCode(): number {
    return hashString(this.Name);
  }

  /** The name, with its sort order if that is not the usual one. */
  override ToString(): string {
    return this.#identity.sortName;
  }

  /** The name. */
  toJSON(): string {
    return this.Name;
  }

  [inspect](): string {
    return `CultureInfo ${JSON.stringify(this.Name)}`;
  }

  #blankCopy(): CultureInfo {
    return new CultureInfo(this.#identity.sortName, this.#useUserOverride);
  }

  /** Makes a read-only part as writable as this culture is. */
  #adopt<Part extends { Clone(): Part }>(part: Part): Part {
    return this.#isReadOnly ? part : part.Clone();
  }
}

let invariant: CultureInfo | undefined;
const fromEnvironment = perProfile(() => CultureInfo.GetCultureInfo(environmentCultureName()));

function identify(nameOrLcid: string | number): CultureIdentity {
  if (typeof nameOrLcid === "number") checkNonNegative(nameOrLcid, "culture");
  else checkString(nameOrLcid, "name");
  const identity = typeof nameOrLcid === "number" ? identityByLcid(nameOrLcid) : identityByName(nameOrLcid);
  if (!identity) throw notFound(nameOrLcid);
  return identity;
}

function notFound(nameOrLcid: string | number): CultureNotFoundException {
  const isLeftOut = typeof nameOrLcid === "string" && !hasCulture(nameOrLcid);
  const message = isLeftOut ? "This bundle lacks the culture's language: pass it to includeCultures." : null;
  return new CultureNotFoundException(typeof nameOrLcid === "number" ? "culture" : "name", nameOrLcid, message);
}

function checkCulture(value: unknown): CultureInfo {
  if (!(value instanceof CultureInfo)) throw wrongType(value, "value", "a CultureInfo");
  return value;
}
