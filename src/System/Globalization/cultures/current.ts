// The cultures that the program has chosen. They live apart from CultureInfo, so that its parts can read them too.
import type { CultureInfo } from "../CultureInfo.js";

export const chosen: Record<"culture" | "uiCulture" | "defaultCulture" | "defaultUICulture", CultureInfo | null> = {
  culture: null,
  uiCulture: null,
  defaultCulture: null,
  defaultUICulture: null,
};

/** The current culture, or null while it is still the environment's. */
export function chosenCulture(): CultureInfo | null {
  return chosen.culture ?? chosen.defaultCulture;
}
