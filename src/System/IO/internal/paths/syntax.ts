// How a path is spelled: as on Unix, or as on Windows. Nothing here touches the disk.
import { ArgumentException } from "../../../ArgumentException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkString } from "../../../internal/runtime/guards.js";
import { host } from "../../../internal/runtime/platform.js";
import { profile } from "../../../internal/runtime/profile.js";

export interface PathSyntax {
  readonly separator: string;
  readonly listSeparator: string;
  readonly volumeSeparator: string;
  /** Matches each run of separators. */
  readonly separators: RegExp;
  /** Matches the root at the start of a path. */
  readonly root: RegExp;
  /** Matches a path whose meaning does not depend on the current directory or drive. */
  readonly qualified: RegExp;
}

const unix: PathSyntax = {
  separator: "/",
  listSeparator: ":",
  volumeSeparator: "/",
  separators: /\/+/g,
  root: /^\//,
  qualified: /^\//,
};

const windows: PathSyntax = {
  separator: "\\",
  listSeparator: ";",
  volumeSeparator: ":",
  separators: /[\\/]+/g,
  // A device (\\?\C:\), a network share (\\server\share), a drive (C:\ or C:), or a lone separator.
  root: /^(?:[\\/]{2}[?.][\\/](?!UNC[\\/])[^\\/]*[\\/]?|[\\/]{2}(?:[?.][\\/]UNC[\\/])?[^\\/]*(?:[\\/][^\\/]*)?|[a-z]:[\\/]?|[\\/])/i,
  qualified: /^(?:[\\/]{2}|[a-z]:[\\/])/i,
};

export const onWindows = host?.platform === "win32";

export const usesWindowsPaths = (): boolean => profile.windowsPaths || onWindows;

export const syntax = (): PathSyntax => (usesWindowsPaths() ? windows : unix);

export const ignoresCase = (): boolean => usesWindowsPaths() || host?.platform === "darwin";

/** A name as a file system that ignores case sees it. Letters map one to one, so a sharp s is not "SS". */
export function foldCase(name: string): string {
  const upper = name.toUpperCase();
  if (upper.length === name.length) return upper;
  return Array.from(name, (char) => (char.toUpperCase().length === char.length ? char.toUpperCase() : char)).join("");
}

export const isSeparator = (char: string | undefined): boolean => char === "/" || char === syntax().separator;

export const rootLength = (path: string): number => syntax().root.exec(path)?.[0].length ?? 0;

/** The root, with the usual separator. */
export const rootOf = (path: string): string => path.slice(0, rootLength(path)).replaceAll("/", syntax().separator);

/** The names after the root. */
export const namesOf = (path: string): string[] =>
  path.slice(rootLength(path)).split(syntax().separators).filter(Boolean);

export function fileNameOf(path: string): string {
  const afterSeparator = Math.max(path.lastIndexOf("/"), path.lastIndexOf(syntax().separator)) + 1;
  return path.slice(Math.max(afterSeparator, rootLength(path)));
}

/** The offset of the last dot in the last name, or -1. */
export function extensionStart(path: string): number {
  const dot = path.lastIndexOf(".");
  return dot > Math.max(path.lastIndexOf("/"), path.lastIndexOf(syntax().separator)) ? dot : -1;
}

/** What precedes the last name. Null for a root. */
export function directoryOf(path: string): string | null {
  const root = rootOf(path);
  if (path.length === root.length) return null;
  let end = path.length - fileNameOf(path).length;
  while (end > root.length && isSeparator(path[end - 1])) end--;
  const { separators, separator } = syntax();
  const rest = path.slice(root.length, end).replace(separators, separator);
  return root + (root.endsWith(separator) && rest.startsWith(separator) ? rest.slice(1) : rest);
}

export const withEndingSeparator = (path: string): string =>
  isSeparator(path.at(-1)) ? path : path + syntax().separator;

export function withoutEndingSeparator(path: string): string {
  return isSeparator(path.at(-1)) && path.length > rootLength(path) ? path.slice(0, -1) : path;
}

/** Puts a separator between the two, unless one is there or a side is empty. */
export function join(left: string, right: string): string {
  const isBare = left === "" || right === "" || isSeparator(left.at(-1)) || isSeparator(right[0]);
  return isBare ? left + right : left + syntax().separator + right;
}

const controlCharacters = (): string[] => Array.from({ length: 32 }, (_, code) => String.fromCharCode(code));

export function invalidPathCharacters(): string[] {
  if (profile.windowsPaths) return ['"', "<", ">", "|", ...controlCharacters()];
  return onWindows ? ["|", ...controlCharacters()] : ["\0"];
}

export function invalidNameCharacters(): string[] {
  return usesWindowsPaths() ? ['"', "<", ">", "|", ...controlCharacters(), ":", "*", "?", "\\", "/"] : ["\0", "/"];
}

/** Requires a string. The .NET Framework refuses some characters even in a path that is only taken apart. */
export function checkPathText(path: unknown, name: string): asserts path is string {
  checkString(path, name);
  if (profile.windowsPaths) refuseCharacters(path, /["<>|]|[^ -\uffff]/, name);
}

/** Requires a path that could name a file. */
export function checkPath(path: unknown, name: string): asserts path is string {
  checkPathText(path, name);
  if ((usesWindowsPaths() ? path.trim() : path) === "") throw new ArgumentException("The path is empty.", name);
  refuseCharacters(path, /\0/, name);
}

function refuseCharacters(path: string, invalid: RegExp, name: string): void {
  const found = invalid.exec(path)?.[0];
  if (found === undefined) return;
  const hint = found < " " ? ' In a string literal, a backslash is written "\\\\".' : "";
  throw new ArgumentException(`The path ${describe(path)} holds ${describe(found)}, which no path may.${hint}`, name);
}
