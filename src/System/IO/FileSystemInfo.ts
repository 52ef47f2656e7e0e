import type { DateTime } from "../DateTime.js";
import { Object as SystemObject } from "../Object.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { SystemException } from "../SystemException.js";
import type { FileAttributes } from "./FileAttributes.js";
import type { EntryKind } from "./internal/files/errors.js";
import {
  attributesOf,
  kindOf,
  reportUnmappedRoot,
  setAttributes,
  statusOf,
  type Status,
} from "./internal/files/status.js";
import { setTime, timeOf } from "./internal/files/times.js";
import { fullPathArgument, placeOf, type Place } from "./internal/paths/place.js";
import { extensionStart, fileNameOf, withoutEndingSeparator } from "./internal/paths/syntax.js";

/** @internal */
export const status = Symbol("status");
/** @internal */
export const changing = Symbol("changing");
/** @internal */
export const moved = Symbol("moved");

/** Every bit, as `Attributes` gives for an entry that is missing. */
const NO_ENTRY = -1 as FileAttributes;

/**
 * A file or a directory. It reads its status from the disk when first asked, and then keeps it until `Refresh`, or until
 * one of its own members changes the entry.
 */
export abstract class FileSystemInfo extends SystemObject {
  static override [fullName] = "System.IO.FileSystemInfo";

  readonly #kind: EntryKind;
  #spelled: string;
  #full: string;
  #cached: Status | SystemException | "missing" | undefined;

  /** @internal */
  protected constructor(path: string, kind: EntryKind) {
    super();
    this.#full = fullPathArgument(path, "path");
    this.#spelled = path;
    this.#kind = kind;
  }

  /** The last name of the path. */
  abstract get Name(): string;

  /** Deletes the entry. */
  abstract Delete(): void;

  /** The full path. */
  get FullName(): string {
    return this.#full;
  }

  /** The end of the last name, from its last dot; or an empty string. */
  get Extension(): string {
    const dot = extensionStart(this.#full);
    return dot < 0 ? "" : this.#full.slice(dot);
  }

  /** Whether an entry of this kind is there. It never throws. */
  get Exists(): boolean {
    reportUnmappedRoot(this.#full);
    const cached = (this.#cached ??= this.#examine());
    return cached !== "missing" && !(cached instanceof SystemException) && kindOf(cached) === this.#kind;
  }

  /** The attributes, or -1 when the entry is missing. Of those that are set, only `ReadOnly` has an effect. */
  get Attributes(): FileAttributes {
    const found = this[status];
    return found ? attributesOf(found, fileNameOf(withoutEndingSeparator(this.#full))) : NO_ENTRY;
  }

  set Attributes(value: FileAttributes) {
    setAttributes(this[changing](), value);
  }

  /** When it was created. Linux gives the earlier of its last write and its last change. It is in local time. */
  get CreationTime(): DateTime {
    return this.CreationTimeUtc.ToLocalTime();
  }

  set CreationTime(value: DateTime) {
    setTime(this[changing](), "creation", value, "local");
  }

  /** `CreationTime` in UTC. */
  get CreationTimeUtc(): DateTime {
    return timeOf(this[status], "creation");
  }

  set CreationTimeUtc(value: DateTime) {
    setTime(this[changing](), "creation", value, "utc");
  }

  /** When it was last read. It is in local time. */
  get LastAccessTime(): DateTime {
    return this.LastAccessTimeUtc.ToLocalTime();
  }

  set LastAccessTime(value: DateTime) {
    setTime(this[changing](), "lastAccess", value, "local");
  }

  /** `LastAccessTime` in UTC. */
  get LastAccessTimeUtc(): DateTime {
    return timeOf(this[status], "lastAccess");
  }

  set LastAccessTimeUtc(value: DateTime) {
    setTime(this[changing](), "lastAccess", value, "utc");
  }

  /** When it was last written. It is in local time. */
  get LastWriteTime(): DateTime {
    return this.LastWriteTimeUtc.ToLocalTime();
  }

  set LastWriteTime(value: DateTime) {
    setTime(this[changing](), "lastWrite", value, "local");
  }

  /** `LastWriteTime` in UTC. */
  get LastWriteTimeUtc(): DateTime {
    return timeOf(this[status], "lastWrite");
  }

  set LastWriteTimeUtc(value: DateTime) {
    setTime(this[changing](), "lastWrite", value, "utc");
  }

  /** Reads the status from the disk again. */
  Refresh(): void {
    this.#cached = this.#examine();
  }

  /** The path as it was given. */
  override ToString(): string {
    return this.#spelled;
  }

  /** The full path. */
  toJSON(): string {
    return this.#full;
  }

  [inspect](): string {
    return `${this.GetType().Name} '${this.#full}'`;
  }

  /** @internal */
  get [status](): Status | undefined {
    const cached = (this.#cached ??= this.#examine());
    if (cached instanceof SystemException) throw cached;
    return cached === "missing" ? undefined : cached;
  }

  /**
   * Forgets the status, and returns the place, for a call that is about to change the entry.
   * @internal
   */
  [changing](): Place {
    this.#cached = undefined;
    return placeOf(this.#full);
  }

  /** @internal */
  [moved](spelled: string, full: string): void {
    this.#spelled = spelled;
    this.#full = full;
  }

  /** A failure is kept for the member that needs the status, since `Exists` and `Refresh` do not throw. */
  #examine(): Status | SystemException | "missing" {
    try {
      return statusOf(placeOf(withoutEndingSeparator(this.#full))) ?? "missing";
    } catch (error) {
      if (error instanceof SystemException) return error;
      throw error;
    }
  }
}
