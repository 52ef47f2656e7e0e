// Gives each request a current culture of its own, which follows it across every await.
import { AsyncLocalStorage } from "node:async_hooks";
import { CultureInfo } from "../../../System/Globalization/CultureInfo.js";
import { enableCultureScopes, type CultureScope } from "../../../System/Globalization/internal/cultures/current.js";

let scopes: AsyncLocalStorage<CultureScope> | undefined;

/** Runs `work` so that setting `CultureInfo.CurrentCulture` changes nothing outside it. */
export function inOwnCulture<T>(work: () => T, culture: CultureInfo | null = null): T {
  if (!scopes) {
    const storage = (scopes = new AsyncLocalStorage());
    enableCultureScopes(() => storage.getStore());
  }
  return scopes.run({ culture, uiCulture: null }, work);
}

export const inInvariantCulture = <T>(work: () => T): T => inOwnCulture(work, CultureInfo.InvariantCulture);
