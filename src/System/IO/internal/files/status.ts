// What the file system says about an entry: whether it is there, its kind and its attributes.
import type { BigIntStats } from "node:fs";
import { ArgumentException } from "../../../ArgumentException.js";
import { checkRange, INT32_MAX, INT32_MIN } from "../../../internal/runtime/guards.js";
import { nodeModule, warn } from "../../../internal/runtime/platform.js";
import { SystemException } from "../../../SystemException.js";
import { FileAttributes } from "../../FileAttributes.js";
import { fullPathArgument, placeOf, unmappedRoot, type Place } from "../paths/place.js";
import { foldCase, ignoresCase, onWindows, rootOf } from "../paths/syntax.js";
import { attempt, isMissing, systemError, type EntryKind } from "./errors.js";

export interface Status {
  /** Of the entry itself, even when it is a symbolic link. */
  readonly own: BigIntStats;
  /** Of what a link leads to. Of the link itself when it is broken. */
  readonly target: BigIntStats;
}

/** Every member of FileAttributes. */
const KNOWN_ATTRIBUTES = 0x2fff7;
export const WRITE_BITS = 0o222;

const reportedRoots = new Set<string>();

/** The status of an entry, or undefined when there is none. */
export function statusOf(place: Place): Status | undefined {
  try {
    const own = nodeModule("node:fs").lstatSync(place.host, { bigint: true, throwIfNoEntry: false });
    return own && withTarget(own, place);
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw systemError(error, "examine", place);
  }
}

/** The status of an entry that must be there. */
export function requireStatus(action: string, place: Place, kind?: EntryKind): Status {
  const own = attempt(action, place, () => nodeModule("node:fs").lstatSync(place.host, { bigint: true }), kind);
  return withTarget(own, place);
}

function withTarget(own: BigIntStats, { host }: Place): Status {
  return { own, target: (own.isSymbolicLink() ? linkTarget(host) : undefined) ?? own };
}

/** What a path leads to through any links. Undefined when that is nothing, a loop, or out of reach. */
export function linkTarget(host: string): BigIntStats | undefined {
  try {
    return nodeModule("node:fs").statSync(host, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The same text for every name of one file. */
export const identityOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;

/** Whether two places are one entry, so that a move changes at most the case of its name. */
export function isRespelling(source: Place, target: Place): boolean {
  if (source.host === target.host) return true;
  if (!ignoresCase() || foldCase(source.host) !== foldCase(target.host)) return false;
  const [from, to] = [statusOf(source), statusOf(target)];
  return from !== undefined && to !== undefined && identityOf(from.own) === identityOf(to.own);
}

export const kindOf = (status: Status | undefined): EntryKind | undefined =>
  status && (status.target.isDirectory() ? "directory" : "file");

/** What is at a path, for `Exists`, which answers false to a bad path or a failure and never throws. */
export function kindAt(path: unknown): EntryKind | undefined {
  try {
    const full = fullPathArgument(path, "path");
    reportUnmappedRoot(full);
    return kindOf(statusOf(placeOf(full)));
  } catch (error) {
    if (error instanceof SystemException) return undefined;
    throw error;
  }
}

/** Warns once about each drive that is not mapped, where a plain "it does not exist" would hide the cause. */
export function reportUnmappedRoot(full: string): void {
  const problem = unmappedRoot(full);
  if (problem === undefined || reportedRoots.has(rootOf(full))) return;
  reportedRoots.add(rootOf(full));
  warn("TSCORLIB_UNMAPPED_DRIVE", problem);
}

export function attributesOf({ own, target }: Status, name: string): FileAttributes {
  const attributes =
    (isReadOnly(target) ? FileAttributes.ReadOnly : 0) |
    (name.startsWith(".") ? FileAttributes.Hidden : 0) |
    (target.isDirectory() ? FileAttributes.Directory : 0) |
    (own.isSymbolicLink() ? FileAttributes.ReparsePoint : 0);
  return attributes || FileAttributes.Normal;
}

/** Goes by the permissions of the class that this user is in, so it can hold for the superuser too. */
function isReadOnly({ mode, uid, gid }: BigIntStats): boolean {
  const isOwner = onWindows || Number(uid) === process.geteuid?.();
  const shift = isOwner ? 6 : process.getgroups?.().includes(Number(gid)) ? 3 : 0;
  return ((Number(mode) >> shift) & 0o6) === 0o4;
}

/** Applies ReadOnly, which is the one attribute that permissions can hold. */
export function setAttributes(place: Place, attributes: FileAttributes): void {
  checkRange(attributes, INT32_MIN, INT32_MAX, "Attributes");
  if (attributes & ~KNOWN_ATTRIBUTES) {
    throw new ArgumentException(`${attributes} is not a combination of FileAttributes.`, "Attributes");
  }
  const action = "set the attributes of";
  const mode = Number(requireStatus(action, place).target.mode) & 0o7777;
  // The owner may write again if the owner may read.
  const wanted = attributes & FileAttributes.ReadOnly ? mode & ~WRITE_BITS : mode | ((mode & 0o400) >> 1);
  if (wanted === mode) return;
  attempt(action, place, () => {
    nodeModule("node:fs").chmodSync(place.host, wanted);
  });
}
