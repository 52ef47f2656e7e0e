import { ArgumentException } from "../../ArgumentException.js";
import { describe } from "../runtime/describe.js";
import { checkString } from "../runtime/guards.js";
import { host } from "../runtime/platform.js";

/** Stands in for the environment in a browser. */
const ownVariables: NodeJS.ProcessEnv = {};

export const variables = (): NodeJS.ProcessEnv => host?.env ?? ownVariables;

/** The system ends a name or a value at a NUL. */
const beforeNul = (text: string): string => text.split("\0", 1)[0] as string;

export function getVariable(name: string): string | null {
  const key = beforeNul(name);
  return Object.hasOwn(variables(), key) ? (variables()[key] ?? null) : null;
}

export function checkVariableName(name: unknown): asserts name is string {
  checkString(name, "variable");
  if (beforeNul(name) === "" || name.includes("="))
    throw new ArgumentException(`${describe(name)} is empty or holds "=", so it cannot name a variable.`, "variable");
}

export function setVariable(name: string, value: string | null): void {
  if (value === null) Reflect.deleteProperty(variables(), beforeNul(name));
  else variables()[beforeNul(name)] = beforeNul(value);
}

export function expandVariables(text: string): string {
  const [first = "", ...parts] = text.split("%");
  let result = first;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i] as string;
    const value = i + 1 < parts.length ? getVariable(part) : null;
    // The sign that closes an unknown name may open the next one.
    result += value === null ? `%${part}` : value + (parts[++i] as string);
  }
  return result;
}
