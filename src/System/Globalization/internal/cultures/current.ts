// The cultures that the program has chosen. They live apart from CultureInfo, so that its parts can read them too.
import type { CultureInfo } from "../../CultureInfo.js";

export type CultureRole = "culture" | "uiCulture" | "defaultCulture" | "defaultUICulture";

export const chosen: Record<CultureRole, CultureInfo | null> = {
  culture: null,
  uiCulture: null,
  defaultCulture: null,
  defaultUICulture: null,
};

/** The current culture, or null while it is still the environment's. */
export function chosenCulture(): CultureInfo | null {
  return chosen.culture ?? chosen.defaultCulture;
}

/** The cultures chosen for one piece of work, such as a request. Null leaves the choice to the program's. */
export type CultureScope = Pick<typeof chosen, "culture" | "uiCulture">;

/**
 * Makes `chosen` read and write the scope that `activeScope` returns, whenever it returns one. Until this is called the
 * two are plain fields, so a program with no scopes pays nothing for them.
 */
export function enableCultureScopes(activeScope: () => CultureScope | undefined): void {
  const program: CultureScope = { culture: chosen.culture, uiCulture: chosen.uiCulture };
  for (const key of ["culture", "uiCulture"] as const) {
    Object.defineProperty(chosen, key, {
      get: () => activeScope()?.[key] ?? program[key],
      set(value: CultureInfo | null) {
        (activeScope() ?? program)[key] = value;
      },
    });
  }
}
