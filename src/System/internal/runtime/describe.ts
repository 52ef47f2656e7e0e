const LONGEST_QUOTE = 80;

/** Spells any value for an error message: briefly, on one line, and without calling the value's own code. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case "string":
      if (value.length <= LONGEST_QUOTE) return JSON.stringify(value);
      return `${JSON.stringify(value.slice(0, LONGEST_QUOTE))}... (${value.length} characters)`;
    case "function":
      return value.name ? `the function ${value.name}` : "a function";
    case "object":
      if (value === null) return "null";
      return `an instance of ${(value.constructor as { name: string } | undefined)?.name ?? "Object"}`;
    default:
      return String(value);
  }
}
