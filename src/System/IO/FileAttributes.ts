import { nameFlags } from "../internal/types/declarations.js";

/** The attributes of a file or directory. Combine them with `|`. */
export enum FileAttributes {
  /** None. */
  None = 0,
  /** Its permissions let this user read it, but not write it. */
  ReadOnly = 1,
  /** Its name starts with a dot. Ignored when set. */
  Hidden = 2,
  /** Part of Windows. Never reported, and ignored when set. */
  System = 4,
  /** A directory, or a link to one. */
  Directory = 16,
  /** Due for backup. Never reported, and ignored when set. */
  Archive = 32,
  /** Reserved. Never reported, and ignored when set. */
  Device = 64,
  /** It has no other attribute. */
  Normal = 128,
  /** Short-lived. Never reported, and ignored when set. */
  Temporary = 256,
  /** It has holes. Never reported, and ignored when set. */
  SparseFile = 512,
  /** A symbolic link. */
  ReparsePoint = 1024,
  /** Compressed by the file system. Never reported, and ignored when set. */
  Compressed = 2048,
  /** Moved to other storage. Never reported, and ignored when set. */
  Offline = 4096,
  /** Left out of searches. Never reported, and ignored when set. */
  NotContentIndexed = 8192,
  /** Encrypted by the file system. Never reported, and ignored when set. */
  Encrypted = 16384,
  /** Checksummed by the file system. Never reported, and ignored when set. */
  IntegrityStream = 32768,
  /** Left out of integrity scans. Never reported, and ignored when set. */
  NoScrubData = 131072,
}

nameFlags(FileAttributes, "System.IO.FileAttributes");
