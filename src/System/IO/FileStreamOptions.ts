import { Object as SystemObject } from "../Object.js";
import { fullName } from "../internal/runtime/symbols.js";
import { FileAccess } from "./FileAccess.js";
import { FileMode } from "./FileMode.js";
import { FileOptions } from "./FileOptions.js";
import { FileShare } from "./FileShare.js";

export const DEFAULT_BUFFER_SIZE = 4096;

/** How to open a file. The values are checked when it is opened. */
export class FileStreamOptions extends SystemObject {
  static override [fullName] = "System.IO.FileStreamOptions";

  /** What to do with a file that exists, and with one that does not. The default is `Open`. */
  Mode: FileMode = FileMode.Open;
  /** What the stream may do. The default is `Read`. */
  Access: FileAccess = FileAccess.Read;
  /** What other streams may do. The default is `Read`. */
  Share: FileShare = FileShare.Read;
  /** Further choices. The default is `None`. */
  Options: FileOptions = FileOptions.None;
  /** The size of the buffer, or 0 for none. The default is 4096. */
  BufferSize: number = DEFAULT_BUFFER_SIZE;
}
