// The cultures that the program has chosen. They live apart from CultureInfo, so that its parts can read them too.
import { startFlow, type Flow } from "../../../internal/runtime/flow.js";
import type { CultureInfo } from "../../CultureInfo.js";

export type CultureRole = "culture" | "uiCulture" | "defaultCulture" | "defaultUICulture";

export type CultureScope = Record<"culture" | "uiCulture", CultureInfo | null>;

/** For code that no assignment has flowed to. Where nothing flows, as in a browser, that is all code. */
const program: CultureScope = { culture: null, uiCulture: null };

/** Made by the first assignment, so that a program which makes none pays nothing. */
let flow: Flow<CultureScope> | undefined;

function read(role: keyof CultureScope): CultureInfo | null {
  return flow?.current()?.[role] ?? program[role];
}

function assign(role: keyof CultureScope, culture: CultureInfo | null): void {
  // Switching between threads on one heap assigns all the time, and mostly changes nothing.
  if (program[role] === culture && (flow?.current()?.[role] ?? null) === culture) return;
  flow ??= startFlow();
  if (flow.isProgramWide()) program[role] = culture;
  flow.change({ [role]: culture });
}

export const chosen: Record<CultureRole, CultureInfo | null> = {
  get culture() {
    return read("culture");
  },
  set culture(value) {
    assign("culture", value);
  },
  get uiCulture() {
    return read("uiCulture");
  },
  set uiCulture(value) {
    assign("uiCulture", value);
  },
  defaultCulture: null,
  defaultUICulture: null,
};

/** The current culture, or null while it is still the environment's. */
export function chosenCulture(): CultureInfo | null {
  return read("culture") ?? chosen.defaultCulture;
}

/** Runs `work` in a culture, or in the present one, so that no assignment in it changes anything outside. */
export function inOwnCulture<T>(work: () => T, culture: CultureInfo | null = null): T {
  flow ??= startFlow();
  return flow.isolate({ culture: culture ?? read("culture"), uiCulture: read("uiCulture") }, work);
}
