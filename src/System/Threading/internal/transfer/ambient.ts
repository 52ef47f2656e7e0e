// What a thread inherits from the one that gave it its work: the profile, the configuration and the cultures.
import { chosen } from "../../../Globalization/internal/cultures/current.js";
import { profile, selectProfile } from "../../../internal/runtime/profile.js";
import { settings } from "../../../internal/runtime/settings.js";
import { cultureFrom, describeCulture } from "./culture.js";
import type { Ambient } from "./wire.js";

export type Cultures = typeof chosen;

export function captureAmbient(overrides?: Partial<Cultures>): Ambient {
  const cultures = Object.entries({ ...chosen, ...overrides }) as [keyof Cultures, Cultures["culture"]][];
  return {
    profile: profile.name,
    settings,
    cultures: cultures.map(([role, culture]) => [role, culture && describeCulture(culture)]),
  };
}

export function applyAmbient(ambient: Ambient): void {
  selectProfile(ambient.profile);
  Object.assign(settings, ambient.settings);
  for (const [role, culture] of ambient.cultures) chosen[role] = culture && cultureFrom(culture);
}

/** Returns a quick test of whether the same profile, configuration and cultures are still in force. */
export function watchAmbient(): () => boolean {
  const [before, { drives }, { culture, uiCulture, defaultCulture, defaultUICulture }] = [profile, settings, chosen];
  // Each call of `configure` replaces `drives`, whatever it changes.
  return () =>
    profile === before &&
    settings.drives === drives &&
    chosen.culture === culture &&
    chosen.uiCulture === uiCulture &&
    chosen.defaultCulture === defaultCulture &&
    chosen.defaultUICulture === defaultUICulture;
}
