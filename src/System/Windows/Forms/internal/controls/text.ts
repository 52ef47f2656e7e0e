import { checkString } from "../../../../internal/runtime/guards.js";

/** The value of a text property, for which null means the empty string. */
export function textOrEmpty(value: string | null | undefined): string {
  if (value != null) checkString(value, "value");
  return value ?? "";
}
