// Makes paths absolute, and relative again, by their text alone.
import { nodeModule } from "../../../internal/runtime/platform.js";
import { systemError } from "../files/errors.js";
import {
  foldCase,
  ignoresCase,
  isSeparator,
  join,
  namesOf,
  onWindows,
  rootLength,
  rootOf,
  syntax,
  usesWindowsPaths,
} from "./syntax.js";

/** The current directory as `SetCurrentDirectory` spelled it, which the system cannot tell when a drive is mapped. */
let entered: { readonly full: string; readonly host: string } | undefined;

/** A path of the host's, in the syntax in force. */
export const fromHost = (path: string): string => path.replaceAll("/", syntax().separator);

export function currentDirectory(): string {
  const host = hostDirectory();
  return usesWindowsPaths() && entered?.host === host ? entered.full : fromHost(host);
}

export function rememberCurrentDirectory(full: string): void {
  entered = usesWindowsPaths() ? { full, host: hostDirectory() } : undefined;
}

function hostDirectory(): string {
  const process = nodeModule("node:process");
  try {
    return process.cwd();
  } catch (error) {
    throw systemError(error, "find the current directory", { full: ".", host: "." });
  }
}

/** The absolute form of a path, with no `.`, `..` or doubled separator. A separator at the end stays. */
export function fullPath(path: string, base?: string): string {
  const absolute = syntax().qualified.test(path) ? path : anchored(path, base);
  const names: string[] = [];
  for (const name of namesOf(absolute)) {
    if (name === "..") names.pop();
    else if (name !== ".") names.push(name);
  }
  const endsInSeparator = isSeparator(absolute.at(-1));
  const rest = names.join(syntax().separator) + (endsInSeparator && names.length > 0 ? syntax().separator : "");
  return join(rootOf(absolute), usesWindowsPaths() ? withoutEndingDots(rest) : rest);
}

/** Windows drops dots and spaces from the end of a path. */
function withoutEndingDots(path: string): string {
  let end = path.length;
  while (path[end - 1] === "." || path[end - 1] === " ") end--;
  return path.slice(0, end);
}

function anchored(path: string, base: string | undefined): string {
  const root = rootOf(path);
  // Off Windows, a lone separator is the host's root whatever the current drive, so that "/tmp/x" keeps its meaning.
  if (root === "\\" && base === undefined && !onWindows) return path;
  base ??= currentDirectory();
  if (root === "") return join(base, path);
  if (root === "\\") return join(rootOf(base), path.slice(1));
  const isOnBaseDrive = foldCase(base.slice(0, 2)) === foldCase(root);
  return join(isOnBaseDrive ? base : `${root}\\`, path.slice(rootLength(path)));
}

/** The way from one full path to another. */
export function relativePath(from: string, to: string): string {
  const areSame = (a = "", b = ""): boolean => (ignoresCase() ? foldCase(a) === foldCase(b) : a === b);
  if (!areSame(rootOf(from), rootOf(to))) return to;
  const [start, end] = [namesOf(from), namesOf(to)];
  let shared = 0;
  while (shared < start.length && areSame(start[shared], end[shared])) shared++;
  const steps = [...start.slice(shared).map(() => ".."), ...end.slice(shared)];
  if (shared < end.length && isSeparator(to.at(-1))) steps.push("");
  return steps.join(syntax().separator) || ".";
}
