import { nameFlags } from "../internal/types/declarations.js";

/** Further choices about an open file. Combine them with `|`. */
export enum FileOptions {
  /** None. */
  None = 0,
  /** Accepted, with no effect. */
  Encrypted = 0x4000,
  /** The file is deleted when the stream is closed. */
  DeleteOnClose = 0x4000000,
  /** A hint, with no effect. */
  SequentialScan = 0x8000000,
  /** A hint, with no effect. */
  RandomAccess = 0x10000000,
  /** Sets `IsAsync`. The asynchronous methods do not block, with or without it. */
  Asynchronous = 0x40000000,
  /** Each write that leaves the stream's buffer reaches the disk before it returns. */
  WriteThrough = -0x80000000,
}

nameFlags(FileOptions, "System.IO.FileOptions");
