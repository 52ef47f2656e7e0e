import type { BorderStyle } from "../../BorderStyle.js";
import type { Insets } from "./state.js";

/** The widths of the border styles happen to be their numbers. */
export function borderInsets({ value }: BorderStyle): Insets {
  return [value, value, value, value];
}
