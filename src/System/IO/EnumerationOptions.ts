import { Object as SystemObject } from "../Object.js";
import { INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { FileAttributes } from "./FileAttributes.js";
import { MatchCasing } from "./MatchCasing.js";
import { MatchType } from "./MatchType.js";

/** How to search a directory. The values are checked when the search starts. */
export class EnumerationOptions extends SystemObject {
  static override [fullName] = "System.IO.EnumerationOptions";

  /** Whether to search the directories below too. The default is false. */
  RecurseSubdirectories = false;
  /** How many levels to go down, when recursing. The default sets no limit. */
  MaxRecursionDepth: number = INT32_MAX;
  /** Whether to pass over a directory that may not be read. The default is true. */
  IgnoreInaccessible = true;
  /** Entries with any of these are neither returned nor entered. The default is `Hidden | System`. */
  AttributesToSkip: FileAttributes = FileAttributes.Hidden | FileAttributes.System;
  /** The dialect of the pattern. The default is `Simple`. */
  MatchType: MatchType = MatchType.Simple;
  /** Whether case counts in the pattern. The default is `PlatformDefault`. */
  MatchCasing: MatchCasing = MatchCasing.PlatformDefault;
  /** Whether to return `.` and `..`. The default is false. */
  ReturnSpecialDirectories = false;
}
