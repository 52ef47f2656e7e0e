// The spelling of culture names, and the name that the environment gives.
import { host } from "../../runtime/platform.js";

const WELL_FORMED = /^[a-z\d]{2,11}([-_][a-z\d]+)*$/i;
const INVARIANT_ALIASES = /^(c|posix|und|)$/i;
const LONGEST_NAME = 85;

/** The name in its usual case, as in `sr-Latn-RS`. Undefined when it is malformed. */
export function canonicalName(name: string): string | undefined {
  if (INVARIANT_ALIASES.test(name)) return "";
  if (name.length > LONGEST_NAME || !WELL_FORMED.test(name)) return undefined;
  const [language = "", ...rest] = name.split("-");
  const isScript = (part: string, position: number): boolean => position === 0 && /^[a-z]{4}$/i.test(part);
  const titleCase = (part: string): string => part.charAt(0).toUpperCase() + part.slice(1).toLowerCase();
  return [
    language.toLowerCase(),
    ...rest.map((part, i) => (isScript(part, i) ? titleCase(part) : part.toUpperCase())),
  ].join("-");
}

export function regionOf(name: string): string | undefined {
  return /-([A-Z]{2}|\d{3})(?=-|$)/.exec(name)?.[1];
}

let fromEnvironment: string | undefined;

/** The culture that the program starts in: that of the POSIX locale or, where there is none, of the engine. */
export function environmentCultureName(): string {
  return (fromEnvironment ??= canonicalName(environmentLocale()) ?? "");
}

function environmentLocale(): string {
  if (host?.platform === undefined || host.platform === "win32") {
    return new Intl.DateTimeFormat().resolvedOptions().locale.replace(/-u-.*/, "");
  }
  const { LC_ALL, LC_MESSAGES, LANG } = host.env;
  return (LC_ALL || LC_MESSAGES || LANG || "").replace(/[.@].*/, "").replaceAll("_", "-");
}
