// Finds the file of the host's that a path means. Only a Windows path on another system needs more than its text.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { profile } from "../../../internal/runtime/profile.js";
import { settings } from "../../../internal/runtime/settings.js";
import { DirectoryNotFoundException } from "../../DirectoryNotFoundException.js";
import { IOException } from "../../IOException.js";
import { fullPath } from "./full-path.js";
import { checkPath, foldCase, isSeparator, namesOf, onWindows, rootLength, rootOf } from "./syntax.js";

/** Where a file or directory is, or would be. */
export interface Place {
  /** The full path as the program sees it. */
  readonly full: string;
  /** The path to give the operating system. */
  readonly host: string;
}

/** Checks the parameter of that name, and returns its full path. */
export function fullPathArgument(path: unknown, name: string): string {
  checkPath(path, name);
  if (profile.windowsPaths && /[*?]/.test(path.slice(rootLength(path)))) {
    throw new ArgumentException(`The path ${describe(path)} holds a wildcard, which only a search pattern may.`, name);
  }
  return fullPath(path);
}

/** Checks the parameter of that name, and finds its place. */
export const locate = (path: unknown, name: string): Place => placeOf(fullPathArgument(path, name));

export function placeOf(full: string): Place {
  if (!profile.windowsPaths) return { full, host: full };
  const folder = folderBehindRoot(full);
  if (folder === undefined) throw new DirectoryNotFoundException(unmappedRoot(full));
  const host = matchCase(folder, namesOf(full));
  return { full, host: isSeparator(full.at(-1)) ? join(host, "/") : host };
}

/** Says what to do about a path whose drive or share leads nowhere. Undefined for any other path. */
export function unmappedRoot(full: string): string | undefined {
  if (!profile.windowsPaths || folderBehindRoot(full) !== undefined) return undefined;
  const drive = driveOf(full);
  const advice = `configure({ drives: { ${drive ?? "N"}: "/path/to/folder" } })`;
  return drive === undefined
    ? `Cannot reach '${full}': it is on a network share. Mount it, map a drive to it with ${advice}, and use that.`
    : `Cannot reach '${full}': drive ${drive}: is not mapped to a folder. Map it with ${advice}.`;
}

const join = (...parts: string[]): string => nodeModule("node:path").join(...parts);

const driveOf = (full: string): string | undefined => /^(?:\\\\[?.]\\)?([a-z]):/i.exec(full)?.[1]?.toUpperCase();

function folderBehindRoot(full: string): string | undefined {
  const mapped = settings.drives[driveOf(full) ?? ""];
  if (mapped !== undefined) return nodeModule("node:path").resolve(mapped);
  const root = rootOf(full);
  return onWindows ? root : root === "\\" ? "/" : undefined;
}

/** Follows the names down from a folder, in any case. An exact match wins, and a missing name stays as spelled. */
function matchCase(folder: string, names: string[]): string {
  const exact = join(folder, ...names);
  if (onWindows || isThere(exact)) return exact;
  return names.reduce((path, name) => join(path, isThere(join(path, name)) ? name : otherCase(path, name)), folder);
}

function otherCase(folder: string, name: string): string {
  const folded = foldCase(name);
  const [match = name, rival] = namesIn(folder).filter((other) => foldCase(other) === folded);
  if (rival === undefined) return match;
  throw new IOException(`Cannot tell which '${name}' is meant: '${folder}' holds both '${match}' and '${rival}'.`);
}

// These two leave a failure to the operation that follows, which reports it with its own action.

function isThere(host: string): boolean {
  try {
    return nodeModule("node:fs").lstatSync(host, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

function namesIn(folder: string): string[] {
  try {
    return nodeModule("node:fs").readdirSync(folder);
  } catch {
    return [];
  }
}

/** The place that a move leads to. Where it differs from the source in case alone, it keeps its own spelling. */
export function moveTarget(source: Place, target: Place): Place {
  if (!profile.windowsPaths || source.host !== target.host) return target;
  const folder = nodeModule("node:path").dirname(source.host);
  return { full: target.full, host: join(folder, namesOf(target.full).at(-1) ?? "") };
}
