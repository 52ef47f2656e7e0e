// Copies, moves, replaces and deletes files.
import { nodeModule } from "../../../internal/runtime/platform.js";
import { FileAccess } from "../../FileAccess.js";
import { FileMode } from "../../FileMode.js";
import { FileNotFoundException } from "../../FileNotFoundException.js";
import { FileShare } from "../../FileShare.js";
import { IOException } from "../../IOException.js";
import { moveTarget, type Place } from "../paths/place.js";
import { alreadyExists, attempt, cannot, codeOf, fileNotFound, isADirectory, systemError } from "./errors.js";
import { TO_READ, withFile, type OpenFile } from "./open-file.js";
import { identityOf, isRespelling, kindOf, requireStatus, statusOf, WRITE_BITS } from "./status.js";
import { randomName } from "./temporary.js";
import { asSeconds } from "./times.js";
import { UnauthorizedAccessException } from "../../../UnauthorizedAccessException.js";
import { usesWindowsPaths } from "../paths/syntax.js";

const LARGEST_COPY_BUFFER = 2 ** 20;
const SMALLEST_COPY_BUFFER = 4096;

/** Deletes a file or a link. One that is not there is no error, though a missing directory is. */
export function deleteFile(place: Place): void {
  // Windows refuses, and Node clears the attribute to get round that.
  if (usesWindowsPaths() && isReadOnlyFile(place))
    throw new UnauthorizedAccessException(cannot("delete", place, "it is read-only"));
  unlink(place);
}

function isReadOnlyFile(place: Place): boolean {
  const own = statusOf(place)?.own;
  return own?.isFile() === true && (Number(own.mode) & WRITE_BITS) === 0;
}

function unlink(place: Place): void {
  try {
    nodeModule("node:fs").unlinkSync(place.host);
  } catch (error) {
    const exception = systemError(error, "delete", place, place.host.endsWith("/") ? "directory" : "file");
    if (!(exception instanceof FileNotFoundException)) throw exception;
  }
}

/** Copies the bytes, the permissions and the times. Refused or out of room, it leaves the target as it was. */
export function copyFile(source: Place, target: Place, overwrite: boolean): void {
  const mode = overwrite ? FileMode.OpenOrCreate : FileMode.CreateNew;
  withFile(source, TO_READ, (from) => {
    const isNew = !overwrite || !statusOf(target);
    // Sharing nothing also refuses a copy of a file onto itself.
    withFile(target, { mode, access: FileAccess.Write, share: FileShare.None }, (to) => {
      try {
        copyContents(from, to);
      } catch (error) {
        if (isNew) unlink(target);
        throw error;
      }
    });
  });
}

function copyContents(from: OpenFile, to: OpenFile): void {
  const fs = nodeModule("node:fs");
  const stats = attempt("examine", from.place, () => fs.fstatSync(from.fd, { bigint: true }));
  const old = attempt("examine", to.place, () => fs.fstatSync(to.fd));
  const setMode = (mode: number): void => {
    copyMetadata(to, () => {
      fs.fchmodSync(to.fd, mode & 0o777);
    });
  };
  const buffer = new Uint8Array(Math.min(Math.max(Number(stats.size), SMALLEST_COPY_BUFFER), LARGEST_COPY_BUFFER));
  // The permissions come first, so that a private file is never open to others.
  setMode(Number(stats.mode));
  // What needs new room is written before any old byte is overwritten, since only that can be undone.
  const split = from.CanSeek && old.isFile() && stats.size > old.size ? old.size : 0;
  let length: number;
  try {
    length = copyRange(from, to, split, Infinity, buffer);
    copyRange(from, to, 0, split, buffer);
  } catch (error) {
    if (old.isFile()) to.SetLength(old.size);
    setMode(old.mode);
    throw error;
  }
  if (old.isFile() && length < old.size) to.SetLength(length);
  copyMetadata(to, () => {
    fs.futimesSync(to.fd, asSeconds(stats.atimeNs), asSeconds(stats.mtimeNs));
  });
}

/** Copies up to `end` or the end of the source, and gives the position at which it stopped. */
function copyRange(from: OpenFile, to: OpenFile, start: number, end: number, buffer: Uint8Array): number {
  from.Position = to.Position = start;
  for (
    let count;
    from.Position < end && (count = from.Read(buffer, 0, Math.min(buffer.length, end - from.Position))) > 0;
  ) {
    to.Write(buffer, 0, count);
  }
  return to.Position;
}

/** A file that belongs to another user, or lies on a file system like FAT, takes the bytes alone. So does any under `--permission`. */
function copyMetadata(to: OpenFile, apply: () => void): void {
  try {
    if (to.CanSeek) apply();
  } catch (error) {
    if (codeOf(error) !== "EPERM" && codeOf(error) !== "ENOTSUP") throw systemError(error, "copy to", to.place);
  }
}

export function moveFile(source: Place, destination: Place, overwrite: boolean): void {
  if (kindOf(statusOf(source)) !== "file") throw fileNotFound("move", source);
  const target = moveTarget(source, destination);
  if (!overwrite && statusOf(target) && !isRespelling(source, target)) throw alreadyExists("move a file to", target);
  rename(source, target, overwrite);
}

function rename(source: Place, target: Place, overwrite: boolean): void {
  const action = `move '${source.full}' to`;
  try {
    nodeModule("node:fs").renameSync(source.host, target.host);
  } catch (error) {
    if (codeOf(error) === "EISDIR") throw new IOException(cannot(action, target, "it is a directory"), error);
    if (codeOf(error) !== "EXDEV") throw systemError(error, action, target, "directory");
    moveAcrossDevices(source, target, overwrite);
  }
}

/** The source goes only once its copy is whole and on the disk, and a copy that fails leaves nothing behind. */
function moveAcrossDevices(source: Place, target: Place, overwrite: boolean): void {
  const hostPaths = nodeModule("node:path");
  const draft = { full: target.full, host: hostPaths.join(hostPaths.dirname(target.host), `.${randomName(12)}.tmp`) };
  try {
    withFile(source, TO_READ, (from) => {
      withFile(draft, { mode: FileMode.CreateNew, access: FileAccess.Write, share: FileShare.None }, (to) => {
        copyContents(from, to);
        to.flushToDisk();
      });
    });
    moveFile(draft, target, overwrite);
  } catch (error) {
    if (statusOf(draft)) unlink(draft);
    throw error;
  }
  unlink(source);
}

/** Puts `source` in the place of `target`, which is never missing meanwhile. */
export function replaceFile(source: Place, target: Place, backup: Place | null): void {
  const from = requireStatus("replace a file with", source).own;
  if (from.isDirectory()) throw isADirectory("replace a file with", source);
  if (!backup && source.host !== target.host) checkReplaceable(target);
  const to = requireStatus("replace", target).own;
  if (to.isDirectory()) throw isADirectory("replace", target);
  if (identityOf(from) === identityOf(to)) throw new IOException(cannot("replace", target, "it is the source itself"));
  if (backup?.host === source.host || backup?.host === target.host) {
    throw new IOException(cannot("keep a backup in", backup, "it is one of the other two files"));
  }
  if (backup) keepBackup(target, backup);
  rename(source, target, true);
}

/** With no backup to make, .NET follows a link, and reports a missing directory as a missing file. */
function checkReplaceable(target: Place): void {
  try {
    nodeModule("node:fs").statSync(target.host);
  } catch (error) {
    throw codeOf(error) === "ENOENT" ? fileNotFound("replace", target, error) : systemError(error, "replace", target);
  }
}

function keepBackup(file: Place, backup: Place): void {
  unlink(backup);
  try {
    nodeModule("node:fs").linkSync(file.host, backup.host);
  } catch {
    // It is on another device, or on one with no hard links. The copy reports any other cause.
    copyFile(file, backup, false);
  }
}
