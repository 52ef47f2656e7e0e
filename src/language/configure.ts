import { ArgumentException } from "../System/ArgumentException.js";
import { describe } from "../System/internal/runtime/describe.js";
import { checkNotNull, INT32_MAX } from "../System/internal/runtime/guards.js";
import { isProfileName, profile, selectProfile, type ProfileName } from "../System/internal/runtime/profile.js";
import { settings } from "../System/internal/runtime/settings.js";

/** The settings of the whole program. */
export interface Configuration {
  /** Whose answers to give. The default is `modern`, or what the variable `TSCORLIB_PROFILE` says. */
  profile: ProfileName;
  /** The folder behind each drive letter under the framework profile, such as `{ C: "/srv/legacy" }`. */
  drives: Readonly<Record<string, string>>;
  /** Milliseconds that a match may take when its Regex names no timeout. The default, Infinity, sets no limit. */
  regexMatchTimeout: number;
}

/**
 * Changes the given settings, or none when one is bad, and returns all of them as they then stand. Call it first: a
 * culture or a writer that already exists keeps the profile under which it was made.
 *
 * @example
 * ```ts
 * import { Double } from "tscorlib/System";
 * import { configure } from "tscorlib/language";
 *
 * configure({ profile: "framework" });
 * console.log(Double.ToString(0.1 + 0.2)); // 0.3
 * ```
 */
export function configure(changes: Partial<Configuration> = {}): Configuration {
  checkNotNull(changes, "changes");
  const {
    profile: name = profile.name,
    drives = settings.drives,
    regexMatchTimeout = settings.regexMatchTimeout,
    ...rest
  } = changes;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined)
    throw bad(`There is no setting ${describe(unknown)}: there are profile, drives and regexMatchTimeout.`);
  if (!isProfileName(name)) throw bad(`The profile is ${describe(name)}, but must be "modern" or "framework".`);
  if (!isTimeout(regexMatchTimeout)) {
    throw bad(
      `regexMatchTimeout is ${describe(regexMatchTimeout)}, but must be a positive number of milliseconds, or Infinity.`,
    );
  }
  settings.drives = Object.freeze(Object.fromEntries(Object.entries(drives).map(normaliseDrive)));
  settings.regexMatchTimeout = regexMatchTimeout;
  selectProfile(name);
  return { profile: name, ...settings };
}

const bad = (message: string): ArgumentException => new ArgumentException(message, "changes");

const isTimeout = (value: unknown): boolean =>
  typeof value === "number" && value > 0 && (value < INT32_MAX || value === Infinity);

function normaliseDrive([drive, folder]: [string, unknown]): [string, string] {
  if (!/^[a-z]:?$/i.test(drive)) throw bad(`${describe(drive)} is not a drive letter.`);
  if (typeof folder !== "string" || folder === "")
    throw bad(`Drive ${drive} must name a folder, not ${describe(folder)}.`);
  return [drive.charAt(0).toUpperCase(), folder];
}
