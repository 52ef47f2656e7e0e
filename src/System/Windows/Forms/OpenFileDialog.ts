import { File } from "../../IO/File.js";
import type { Stream } from "../../IO/Stream.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { FileDialog, purpose, type Purpose } from "./FileDialog.js";

/** Lets the user choose a file to read. */
export class OpenFileDialog extends FileDialog {
  static override [fullName] = "System.Windows.Forms.OpenFileDialog";

  /** Whether several files can be chosen. */
  Multiselect = false;
  /** Whether a file that does not exist is refused. Here that is the default. */
  override CheckFileExists = true;

  /** Opens the chosen file for reading. */
  OpenFile(): Stream {
    return File.OpenRead(this.FileName);
  }

  get [purpose](): Purpose {
    return { verb: "Open", allowsSeveral: this.Multiselect, asksToOverwrite: false };
  }
}
