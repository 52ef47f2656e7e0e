// Creates, moves, deletes and enters directories.
import { PlatformNotSupportedException } from "../../../PlatformNotSupportedException.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { alreadyExists, attempt, cannot, codeOf, directoryNotFound, isDenied, systemError } from "../files/errors.js";
import { isRespelling, kindOf, requireStatus, statusOf } from "../files/status.js";
import { IOException } from "../../IOException.js";
import { rememberCurrentDirectory } from "../paths/full-path.js";
import { moveTarget, type Place } from "../paths/place.js";
import { isSeparator, join, withoutEndingSeparator } from "../paths/syntax.js";

/** Creates a directory and those above it. */
export function createDirectory(place: Place): void {
  const bare = withoutSeparator(place);
  if (kindOf(statusOf(bare)) === "file") throw alreadyExists("create the directory", place);
  attempt(
    "create the directory",
    place,
    () => {
      makeDirectories(bare.host);
    },
    "directory",
  );
}

/** Node's own recursive mkdir never returns where a parent exists but takes no children, as in /proc. */
function makeDirectories(host: string, hasParent = false): void {
  try {
    nodeModule("node:fs").mkdirSync(host);
  } catch (error) {
    if (kindOf(statusOf({ full: host, host })) === "directory") return;
    const parent = nodeModule("node:path").dirname(host);
    if (codeOf(error) !== "ENOENT" || hasParent || parent === host) throw error;
    makeDirectories(parent);
    makeDirectories(host, true);
  }
}

/** Deletes a directory. A symbolic link, here or below, is removed and never followed. */
export function deleteDirectory(place: Place, recursive: boolean): void {
  const bare = withoutSeparator(place);
  const { own, target } = requireStatus("delete", bare, "directory");
  if (!target.isDirectory()) throw directoryNotFound("delete", place);
  const host = Buffer.from(bare.host);
  if (recursive && own.isDirectory()) deleteContents(bare.full, host);
  removeEntry(bare.full, host, own.isDirectory());
}

/** It goes by bytes, so that a name which is not UTF-8 is deleted too. */
function deleteContents(full: string, host: Buffer): void {
  const fs = nodeModule("node:fs");
  const place = { full, host: host.toString() };
  for (const name of attempt("delete", place, () => fs.readdirSync(host, "buffer"), "directory")) {
    const [childFull, child] = [join(full, name.toString()), Buffer.concat([host, Buffer.from("/"), name])];
    const stats = attempt("delete", place, () => fs.lstatSync(child, { throwIfNoEntry: false }));
    if (stats?.isDirectory()) deleteContents(childFull, child);
    if (stats) removeEntry(childFull, child, stats.isDirectory());
  }
}

function removeEntry(full: string, host: Buffer, isDirectory: boolean): void {
  const fs = nodeModule("node:fs");
  try {
    if (isDirectory) fs.rmdirSync(host);
    else fs.unlinkSync(host);
  } catch (error) {
    const place = { full, host: host.toString() };
    if (isDirectory && isDenied(error)) throw new IOException(cannot("delete", place, "permission denied"), error);
    if (codeOf(error) !== "ENOENT") throw systemError(error, "delete", place, "directory");
  }
}

/** Moves a directory, or a file, within one device. */
export function moveDirectory(from: Place, to: Place): void {
  const source = withoutSeparator(from);
  const target = moveTarget(source, withoutSeparator(to));
  const action = `move '${source.full}' to`;
  if (source.full === target.full) throw new IOException(cannot(action, target, "that is where it is"));
  const kind = kindOf(statusOf(source));
  if (kind === "file" && isSeparator(from.full.at(-1))) throw new IOException(cannot("move", from, "it is a file"));
  if (statusOf(target) && !isRespelling(source, target)) {
    throw kind ? alreadyExists(action, target) : directoryNotFound("move", source);
  }
  try {
    nodeModule("node:fs").renameSync(source.host, target.host);
  } catch (error) {
    const reason = MOVE_FAILURES[codeOf(error) ?? ""];
    if (reason) throw new IOException(cannot(action, target, reason), error);
    throw kind ? systemError(error, action, target, "directory") : systemError(error, "move", source, "directory");
  }
}

const MOVE_FAILURES: Partial<Record<string, string>> = {
  EACCES: "permission denied",
  EINVAL: "that is inside it",
  ENOTDIR: "part of one of the paths is a file",
  EXDEV: "that is on another device, to which only File.Move can move",
};

export function enterDirectory(place: Place): void {
  const process = nodeModule("node:process");
  if (!nodeModule("node:worker_threads").isMainThread) {
    throw new PlatformNotSupportedException(cannot("enter", place, "only the main thread can change directory"));
  }
  attempt(
    "enter",
    place,
    () => {
      process.chdir(place.host);
    },
    "directory",
  );
  rememberCurrentDirectory(withoutEndingSeparator(place.full));
}

/** With a separator at the end, the system would follow a link. */
function withoutSeparator({ full, host }: Place): Place {
  return { full: withoutEndingSeparator(full), host: withoutEndingSeparator(host) };
}
