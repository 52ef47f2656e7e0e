import { nameFlags } from "../internal/types/declarations.js";

/** What a stream may do with its file. */
export enum FileAccess {
  /** Read it. */
  Read = 1,
  /** Write it. */
  Write = 2,
  /** Read and write it. */
  ReadWrite = 3,
}

nameFlags(FileAccess, "System.IO.FileAccess");
