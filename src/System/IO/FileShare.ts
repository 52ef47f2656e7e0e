import { nameFlags } from "../internal/types/declarations.js";

/** What other streams may do with a file while it is open. As in .NET on Linux, only `None` is enforced. */
export enum FileShare {
  /** Nothing: no other stream may have it open. */
  None = 0,
  /** Read it. */
  Read = 1,
  /** Write it. */
  Write = 2,
  /** Read and write it. */
  ReadWrite = 3,
  /** Delete it. */
  Delete = 4,
  /** Accepted, with no effect: child processes never inherit the file. */
  Inheritable = 16,
}

nameFlags(FileShare, "System.IO.FileShare");
