import json from "./internal/cultures/regions.generated.js";
import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { checkString } from "../internal/runtime/guards.js";
import { hashString } from "../internal/runtime/hashing.js";
import { once } from "../internal/runtime/once.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import { CultureInfo } from "./CultureInfo.js";

type Row = [
  name: string,
  threeLetters: string,
  windowsName: string,
  englishName: string,
  nativeName: string,
  geoId: number,
  isMetric: boolean,
  currencySymbol: string,
  isoCurrencySymbol: string,
  currencyEnglishName: string,
  currencyNativeName: string,
];

/** By the name of a region or of a specific culture, in lower case. */
const rows = /* @__PURE__ */ once(() => {
  const groups = JSON.parse(json) as [names: string, row: Row][];
  return new Map(groups.flatMap(([names, row]) => names.split(" ").map((name) => [name, row])));
});

/** A country or region, with its codes and its currency. */
export class RegionInfo extends SystemObject {
  static override [fullName] = "System.Globalization.RegionInfo";

  /** The two-letter code, such as `SE`. */
  readonly Name: string;
  /** The three-letter code of ISO 3166. */
  readonly ThreeLetterISORegionName: string;
  /** The three-letter code that Windows uses. */
  readonly ThreeLetterWindowsRegionName: string;
  /** The name in English. */
  readonly EnglishName: string;
  /** The name in the language of the culture that named it, or else in its main language. */
  readonly NativeName: string;
  /** The number that Windows gives it. */
  readonly GeoId: number;
  /** Whether it uses the metric system. */
  readonly IsMetric: boolean;
  /** The sign of its currency. */
  readonly CurrencySymbol: string;
  /** The three-letter code of its currency. */
  readonly ISOCurrencySymbol: string;
  /** The name of its currency in English. */
  readonly CurrencyEnglishName: string;
  /** The name of its currency in the language of `NativeName`. */
  readonly CurrencyNativeName: string;

  /**
   * The region with a code such as `SE`, or that of a culture such as `sv-SE`.
   * @throws {@link ArgumentException} when there is none, as for a neutral culture.
   */
  constructor(name: string);
  /** The region of the culture with this LCID. */
  constructor(culture: number);
  constructor(wanted: string | number) {
    super();
    if (typeof wanted !== "number") checkString(wanted, "name");
    const row = rows().get((typeof wanted === "number" ? new CultureInfo(wanted).Name : wanted).toLowerCase());
    if (!row) {
      const message = `${describe(wanted)} stands for neither a region nor a specific culture.`;
      throw new ArgumentException(message, typeof wanted === "number" ? "culture" : "name");
    }
    [
      this.Name,
      this.ThreeLetterISORegionName,
      this.ThreeLetterWindowsRegionName,
      this.EnglishName,
      this.NativeName,
      this.GeoId,
      this.IsMetric,
      this.CurrencySymbol,
      this.ISOCurrencySymbol,
      this.CurrencyEnglishName,
      this.CurrencyNativeName,
    ] = row;
  }

  /** The region of the current culture. The invariant culture has one of its own, `IV`. */
  static get CurrentRegion(): RegionInfo {
    const name = CultureInfo.CreateSpecificCulture(CultureInfo.CurrentCulture.Name).Name.toLowerCase();
    return new RegionInfo(rows().has(name) ? name : "iv");
  }

  /** The two-letter code of ISO 3166. */
  get TwoLetterISORegionName(): string {
    return this.Name;
  }

  /** The same as `NativeName`. */
  get DisplayName(): string {
    return this.NativeName;
  }

  /** Whether `value` is the same region. */
  override Equals(value: unknown): boolean {
    return value instanceof RegionInfo && value.Name === this.Name;
  }

  /** The hash code of the name. */
  override GetHashCode(): number {
    return hashString(this.Name);
  }

  /** The name. */
  override ToString(): string {
    return this.Name;
  }
}
