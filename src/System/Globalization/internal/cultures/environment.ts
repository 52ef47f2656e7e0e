import { hasCulture } from "#culture-tables";
import { host } from "../../../internal/runtime/platform.js";
import { profile } from "../../../internal/runtime/profile.js";
import { variable } from "../../../internal/runtime/variable.js";
import { canonicalName } from "./names.js";

let fromEnvironment: string | undefined;

/**
 * The culture that the program starts in: that of the POSIX locale or, where there is none, of the engine. It is the
 * invariant one in a bundle that lacks that language.
 */
export function environmentCultureName(): string {
  const name = (fromEnvironment ??= canonicalName(environmentLocale()) ?? "") || profile.defaultCulture;
  return hasCulture(name) ? name : "";
}

function environmentLocale(): string {
  if (host?.platform === undefined || host.platform === "win32") {
    return new Intl.DateTimeFormat().resolvedOptions().locale.replace(/-u-.*/, "");
  }
  return (variable("LC_ALL") || variable("LC_MESSAGES") || variable("LANG") || "")
    .replace(/[.@].*/, "")
    .replaceAll("_", "-");
}
