// Every point on which the .NET Framework answers differently from .NET 10. Code reads `profile`, and never its name.
import type { NumberSymbols } from "../../Globalization/internal/number-format/symbols.js";
import { variable } from "./variable.js";

/** Which runtime's answers to give: .NET 10 on Linux, or the .NET Framework on Windows. */
export type ProfileName = "modern" | "framework";

/** Settings that replace a culture's own, by culture name. Those under `*` apply to every culture. */
type CultureOverrides<Settings> = Readonly<Partial<Record<string, Partial<Settings>>>>;

type DatePatterns = Record<
  "LongDatePattern" | "MonthDayPattern" | "YearMonthPattern" | "ShortTimePattern" | "LongTimePattern",
  string
>;

export interface Profile {
  readonly name: ProfileName;
  /** Floats print from their exact binary value, and as briefly as round-trips; or else from 15 (Single: 7) digits. */
  readonly exactFloatDigits: boolean;
  readonly printsNegativeZero: boolean;
  /** Parsing a float that is too large gives infinity, or else throws. */
  readonly floatsOverflowToInfinity: boolean;
  readonly numberFormats: CultureOverrides<NumberSymbols>;
  readonly datePatterns: CultureOverrides<DatePatterns>;
  readonly twoDigitYearMax: number;
  /** `AddSeconds(double)`, `TimeSpan.FromSeconds` and their kin round to whole milliseconds. */
  readonly roundsTimeToMilliseconds: boolean;
  readonly defaultCodePage: number;
  readonly newLine: string;
  /** What an ArgumentException adds to its message. */
  readonly parameterSuffix: (name: string) => string;
  /** `\` separates, names match in any case, and drive letters are mapped. */
  readonly windowsPaths: boolean;
  /** A Hashtable enumerates by its buckets, or else in the order of adding. */
  readonly hashtablesHaveBuckets: boolean;
  /** The culture to start in when the environment names none. */
  readonly defaultCulture: string;
  /** A float that is cast to an integer type, and does not fit, gives the nearest limit; or else what x86 gives. */
  readonly castsSaturate: boolean;
  /** In an exception's text, ` ---> ` and the inner exception start a new line. */
  readonly innerExceptionOnNewLine: boolean;
  /** What `ProcessStartInfo.UseShellExecute` starts as. */
  readonly opensDocuments: boolean;
}

const host = globalThis.process as Partial<NodeJS.Process> | undefined;

const profiles: Readonly<Record<ProfileName, Profile>> = {
  modern: {
    name: "modern",
    exactFloatDigits: true,
    printsNegativeZero: true,
    floatsOverflowToInfinity: true,
    numberFormats: {},
    datePatterns: {},
    twoDigitYearMax: 2049,
    roundsTimeToMilliseconds: false,
    defaultCodePage: 65001,
    newLine: host?.platform === "win32" ? "\r\n" : "\n",
    parameterSuffix: (name) => ` (Parameter '${name}')`,
    windowsPaths: false,
    hashtablesHaveBuckets: false,
    defaultCulture: "",
    castsSaturate: true,
    innerExceptionOnNewLine: true,
    opensDocuments: false,
  },
  framework: {
    name: "framework",
    exactFloatDigits: false,
    printsNegativeZero: false,
    floatsOverflowToInfinity: false,
    numberFormats: {
      "*": { NumberDecimalDigits: 2, PercentDecimalDigits: 2 },
      "en-US": {
        CurrencyNegativePattern: 0,
        PercentPositivePattern: 0,
        PercentNegativePattern: 0,
        PositiveInfinitySymbol: "Infinity",
        NegativeInfinitySymbol: "-Infinity",
      },
    },
    datePatterns: {
      "en-US": {
        LongDatePattern: "dddd, MMMM dd, yyyy",
        MonthDayPattern: "MMMM dd",
        YearMonthPattern: "MMMM, yyyy",
        ShortTimePattern: "h:mm tt",
        LongTimePattern: "h:mm:ss tt",
      },
    },
    twoDigitYearMax: 2029,
    roundsTimeToMilliseconds: true,
    defaultCodePage: 1252,
    newLine: "\r\n",
    parameterSuffix: (name) => `\r\nParameter name: ${name}`,
    windowsPaths: true,
    hashtablesHaveBuckets: true,
    defaultCulture: "en-US",
    castsSaturate: false,
    innerExceptionOnNewLine: false,
    opensDocuments: true,
  },
};

export function isProfileName(name: unknown): name is ProfileName {
  return name === "modern" || name === "framework";
}

function profileFromEnvironment(): Profile {
  const name = variable("TSCORLIB_PROFILE")?.trim().toLowerCase() || "modern";
  // A plain Error, since our own exceptions read the profile.
  if (!isProfileName(name)) throw new Error(`TSCORLIB_PROFILE is "${name}", but must be "modern" or "framework".`);
  return profiles[name];
}

/** The profile in force. `configure` can change it at any time, so read it at the point of use. */
export let profile: Profile = profileFromEnvironment();

export function selectProfile(name: ProfileName): void {
  profile = profiles[name];
}

/** Remembers what `make` returns, separately under each profile. */
export function perProfile<T>(make: () => T): () => T {
  const made = new Map<Profile, T>();
  let latestProfile: Profile | undefined;
  let latest: T;
  return () => {
    if (latestProfile !== profile) {
      if (!made.has(profile)) made.set(profile, make());
      latest = made.get(profile) as T;
      latestProfile = profile;
    }
    return latest;
  };
}
