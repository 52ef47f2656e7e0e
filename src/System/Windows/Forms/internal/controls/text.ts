import { checkString } from "../../../../internal/runtime/guards.js";

/** The value of a text property, for which null means the empty string. */
export function textOrEmpty(value: string | null | undefined): string {
  if (value != null) checkString(value, "value");
  return value ?? "";
}

/** A caption as it reads, without the `&` that marks its access key. */
export const withoutMnemonic = (text: string): string => text.replace(/&(.)/gsu, "$1");

export function hasAccessKey(text: string, letter: string): boolean {
  return /&(.)/u.exec(text.replaceAll("&&", ""))?.[1]?.toUpperCase() === letter.toUpperCase();
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));
