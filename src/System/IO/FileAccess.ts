/** What a stream may do with its file. */
export enum FileAccess {
  /** Read it. */
  Read = 1,
  /** Write it. */
  Write = 2,
  /** Read and write it. */
  ReadWrite = 3,
}
