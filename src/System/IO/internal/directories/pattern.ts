// Matches names against a search pattern, in time proportional to their lengths multiplied.
import { foldCase } from "../paths/syntax.js";

/** A character to match, or a wildcard. The last three are how DOS read `*.`, `?`, and a dot before a wildcard. */
type Step = { readonly literal: string } | "any run" | "any one" | "dotless rest" | "one unless dot" | "dot or end";

export function compilePattern(pattern: string, isDos: boolean, ignoreCase: boolean): (name: string) => boolean {
  if (pattern === "*" || (isDos && (pattern === "" || pattern === "." || pattern === "*.*"))) return () => true;
  const text = ignoreCase ? foldCase(pattern) : pattern;
  const steps = isDos ? dosSteps(text) : text.split("").map(simpleStep);
  return (name) => matches(steps, ignoreCase ? foldCase(name) : name);
}

const simpleStep = (char: string): Step => (char === "*" ? "any run" : char === "?" ? "any one" : { literal: char });

function dosSteps(pattern: string): Step[] {
  if (pattern.endsWith("*.")) return [...dosSteps(pattern.slice(0, -1)).slice(0, -1), "dotless rest"];
  return pattern.split("").map((char, index): Step => {
    if (char === "?") return "one unless dot";
    const next = pattern[index + 1];
    return char === "." && (next === "*" || next === "?") ? "dot or end" : simpleStep(char);
  });
}

/** Carries along the set of offsets in the name that the steps so far can reach. */
function matches(steps: Step[], name: string): boolean {
  let reached = [0];
  for (const step of steps) {
    reached = advance(step, name, reached);
    if (reached.length === 0) return false;
  }
  return reached.at(-1) === name.length;
}

/** Takes offsets in rising order, and returns them so. */
function advance(step: Step, name: string, offsets: number[]): number[] {
  const first = offsets[0] as number;
  const end = name.length;
  switch (step) {
    case "any run":
      return range(first, end);
    case "any one":
      return offsets.filter((at) => at < end).map((at) => at + 1);
    case "dotless rest":
      return name.endsWith(".") || (offsets.at(-1) as number) > name.lastIndexOf(".") ? [end] : [];
    case "one unless dot":
      return [...new Set(offsets.flatMap((at) => afterOneUnlessDot(name, at)))];
    case "dot or end":
      return [...new Set(offsets.filter((at) => at === end || name[at] === ".").map((at) => Math.min(at + 1, end)))];
    default:
      return offsets.filter((at) => name[at] === step.literal).map((at) => at + 1);
  }
}

/** A dot or the end is not taken. A dot that ends the name may be, or not. */
function afterOneUnlessDot(name: string, at: number): number[] {
  if (name[at] !== ".") return [Math.min(at + 1, name.length)];
  return at + 1 < name.length ? [at] : [at, name.length];
}

const range = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);
