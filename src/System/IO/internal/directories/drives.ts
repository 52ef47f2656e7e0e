import { nodeModule } from "../../../internal/runtime/platform.js";
import { settings } from "../../../internal/runtime/settings.js";
import { attempt } from "../files/errors.js";
import { onWindows, usesWindowsPaths } from "../paths/syntax.js";

const MOUNTS = "/proc/self/mounts";

/** The drives that are mapped or present; or, with Unix paths, the mount points. */
export function logicalDrives(): string[] {
  const { existsSync, readFileSync } = nodeModule("node:fs");
  if (usesWindowsPaths()) {
    const isThere = (letter: string): boolean => letter in settings.drives || (onWindows && existsSync(`${letter}:\\`));
    return Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ").flatMap((letter) => (isThere(letter) ? `${letter}:\\` : []));
  }
  if (!existsSync(MOUNTS)) return ["/"];
  const table = attempt("read", { full: MOUNTS, host: MOUNTS }, () => readFileSync(MOUNTS, "utf8"));
  // The second column, in which a space is written in octal.
  return Array.from(table.matchAll(/^\S+ (\S+)/gm), ([, point = ""]) =>
    point.replace(/\\([0-7]{3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8))),
  );
}
