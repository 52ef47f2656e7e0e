import { fullName } from "../../internal/runtime/symbols.js";
import { File } from "../../IO/File.js";
import { Path } from "../../IO/Path.js";
import type { Stream } from "../../IO/Stream.js";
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

  /** The name of the chosen file, without its folder. */
  get SafeFileName(): string {
    return Path.GetFileName(this.FileName);
  }

  /** The names of all the chosen files, without their folder. */
  get SafeFileNames(): string[] {
    return this.FileNames.map((path) => Path.GetFileName(path));
  }

  get [purpose](): Purpose {
    return { verb: "Open", allowsSeveral: this.Multiselect, asksToOverwrite: false };
  }
}
