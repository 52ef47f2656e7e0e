// The spelling of culture names.

const WELL_FORMED = /^[a-z\d]{2,11}([-_][a-z\d]+)*$/i;
const INVARIANT_ALIASES = /^(c|posix|und|)$/i;
const LONGEST_NAME = 85;

/** The name in its usual case, as in `sr-Latn-RS` and `de-DE_phoneb`. Undefined when it is malformed. */
export function canonicalName(name: string): string | undefined {
  if (INVARIANT_ALIASES.test(name)) return "";
  if (name.length > LONGEST_NAME || !WELL_FORMED.test(name)) return undefined;
  const base = withoutSortOrder(name);
  return base.split("-").map(inUsualCase).join("-") + name.slice(base.length).toLowerCase();
}

function inUsualCase(part: string, position: number): string {
  if (position === 0) return part.toLowerCase();
  const isScript = position === 1 && /^[a-z]{4}$/i.test(part);
  return isScript ? part.charAt(0).toUpperCase() + part.slice(1).toLowerCase() : part.toUpperCase();
}

/** Whatever follows an underscore names a sort order, so `de_DE` is German, and of no region. */
export function withoutSortOrder(name: string): string {
  return name.replace(/_.*/, "");
}

/** `de` for `de-AT`, and the invariant culture's empty name for `de`. */
export function parentName(name: string): string {
  return name.includes("_") ? withoutSortOrder(name) : name.slice(0, Math.max(0, name.lastIndexOf("-")));
}

export function languageOf(name: string): string {
  return name.replace(/[-_].*/, "");
}

/** Whether the language has a dotted and a dotless I. Every change of case asks, so it builds no string. */
export function isTurkic(name: string): boolean {
  return (name.startsWith("tr") || name.startsWith("az")) && (name.length === 2 || name[2] === "-" || name[2] === "_");
}

export function regionOf(name: string): string | undefined {
  return /-([A-Z]{2}|\d{3})(?=-|$)/.exec(name)?.[1];
}
