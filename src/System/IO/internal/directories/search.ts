// Lists the entries under a directory that match a pattern: level by level, and each directory only when it is reached.
import type { Dirent } from "node:fs";
import { ArgumentException } from "../../../ArgumentException.js";
import type { IEnumerable } from "../../../Collections/Generic/IEnumerable.js";
import { checkEnum } from "../../../Enum.js";
import { describe } from "../../../internal/runtime/describe.js";
import { checkNonNegative, checkRange, checkString, wrongType } from "../../../internal/runtime/guards.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { EnumerationOptions } from "../../EnumerationOptions.js";
import { FileAttributes } from "../../FileAttributes.js";
import { isDenied, isMissing, systemError, type EntryKind } from "../files/errors.js";
import { Sequence } from "../files/sequence.js";
import { attributesOf, identityOf, linkTarget, statusOf } from "../files/status.js";
import { MatchCasing } from "../../MatchCasing.js";
import { MatchType } from "../../MatchType.js";
import { locate, type Place } from "../paths/place.js";
import {
  checkPath,
  directoryOf,
  fileNameOf,
  foldCase,
  ignoresCase,
  join,
  rootLength,
  usesWindowsPaths,
} from "../paths/syntax.js";
import { SearchOption } from "../../SearchOption.js";
import { compilePattern } from "./pattern.js";

export interface Found extends Place {
  /** The path as the search spelled it, which is relative if that was. */
  readonly spelled: string;
  readonly kind: EntryKind;
}

interface Folder extends Found {
  readonly parent: Folder | undefined;
  readonly depth: number;
}

/**
 * Checks the arguments and the directory now, and lists it on each walk of the result.
 * @param kind What to return, or undefined for both kinds.
 */
export function search<T>(
  path: string,
  searchPattern = "*",
  how: SearchOption | EnumerationOptions = SearchOption.TopDirectoryOnly,
  kind: EntryKind | undefined,
  present: (found: Found) => T,
): IEnumerable<T> {
  checkString(path, "path");
  const options = optionsOf(how);
  checkPattern(searchPattern);
  checkPath(path, "path");
  const spelled = join(path, directoryOf(searchPattern) ?? "");
  const top: Folder = { ...locate(spelled, "path"), spelled, kind: "directory", parent: undefined, depth: 0 };
  const { MatchCasing: casing, MatchType: dialect } = options;
  const ignoreCase = casing === MatchCasing.PlatformDefault ? ignoresCase() : casing === MatchCasing.CaseInsensitive;
  const isMatch = compilePattern(fileNameOf(searchPattern), dialect === MatchType.Win32, ignoreCase);
  tryListing(top, options, () => {
    nodeModule("node:fs").opendirSync(top.host).closeSync();
  });
  return new Sequence(function* () {
    for (const [name, found] of walk(top, options)) {
      if ((kind ?? found.kind) === found.kind && isMatch(name)) yield present(found);
    }
  });
}

function optionsOf(how: unknown): EnumerationOptions {
  const options = new EnumerationOptions();
  if (how instanceof EnumerationOptions) {
    checkNonNegative(how.MaxRecursionDepth, "MaxRecursionDepth");
    checkEnum(how.MatchType, MatchType, "MatchType");
    checkEnum(how.MatchCasing, MatchCasing, "MatchCasing");
    return Object.assign(options, how);
  }
  if (!(how instanceof SearchOption)) throw wrongType(how, "searchOption", "a SearchOption or EnumerationOptions");
  checkRange(how.value, 0, 1, "searchOption");
  options.RecurseSubdirectories = how === SearchOption.AllDirectories;
  options.IgnoreInaccessible = false;
  options.AttributesToSkip = FileAttributes.None;
  options.MatchType = MatchType.Win32;
  return options;
}

function checkPattern(pattern: string): void {
  checkString(pattern, "searchPattern");
  if (rootLength(pattern) > 0 || pattern.includes("\0")) {
    throw new ArgumentException(`The pattern ${describe(pattern)} is rooted, or holds a NUL.`, "searchPattern");
  }
}

function* walk(top: Folder, options: EnumerationOptions): Generator<[name: string, found: Found]> {
  const deepest = options.RecurseSubdirectories ? options.MaxRecursionDepth : 0;
  for (let level = [top], next: Folder[] = []; level.length > 0; [level, next] = [next, []]) {
    for (const folder of level) {
      const entries = tryListing(folder, options, () => entriesOf(folder)) ?? [];
      if (options.ReturnSpecialDirectories) {
        for (const name of [".", ".."]) yield [name, { ...placeIn(folder, name), kind: "directory" }];
      }
      for (const entry of entries) {
        const place = placeIn(folder, entry.name);
        if (isSkipped(entry.name, place, options.AttributesToSkip)) continue;
        const isDirectory = (entry.isSymbolicLink() ? linkTarget(place.host) : entry)?.isDirectory();
        const found: Found = { ...place, kind: isDirectory ? "directory" : "file" };
        if (isDirectory && folder.depth < deepest && !(entry.isSymbolicLink() && leadsBack(place, folder))) {
          next.push({ ...found, parent: folder, depth: folder.depth + 1 });
        }
        yield [entry.name, found];
      }
    }
  }
}

/** Sorted by name. Programs from Windows count on the order of NTFS, which ignores case. */
function entriesOf({ host }: Place): Dirent[] {
  const entries = nodeModule("node:fs").readdirSync(host, { withFileTypes: true });
  const keyed = entries.map((entry) => ({ entry, key: usesWindowsPaths() ? foldCase(entry.name) : entry.name }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key))).map(({ entry }) => entry);
}

/** Gives undefined for a directory that is to be passed over: one that has just gone, or perhaps one that is barred. */
function tryListing<T>(folder: Folder, options: EnumerationOptions, list: () => T): T | undefined {
  try {
    return list();
  } catch (error) {
    if (isDenied(error) ? options.IgnoreInaccessible : isMissing(error) && folder.depth > 0) return undefined;
    throw systemError(error, "list", folder, "directory");
  }
}

function placeIn(folder: Folder, name: string): Omit<Found, "kind"> {
  const host = folder.host.endsWith("/") ? folder.host + name : `${folder.host}/${name}`;
  return { full: join(folder.full, name), spelled: join(folder.spelled, name), host };
}

function isSkipped(name: string, place: Place, attributes: FileAttributes): boolean {
  if (attributes & FileAttributes.Hidden && name.startsWith(".")) return true;
  if ((attributes & (FileAttributes.ReadOnly | FileAttributes.Directory | FileAttributes.ReparsePoint)) === 0) {
    return false;
  }
  const status = statusOf(place);
  return status !== undefined && (attributesOf(status, name) & attributes & ~FileAttributes.Normal) !== 0;
}

/** Whether a link leads to a directory that the walk came through, so that to follow it would never end. */
function leadsBack(link: Place, folder: Folder | undefined): boolean {
  if (!folder) return false;
  const [target, passed] = [linkTarget(link.host), linkTarget(folder.host)];
  return (target && passed && identityOf(target) === identityOf(passed)) || leadsBack(link, folder.parent);
}
