import { File } from "../../IO/File.js";
import type { Stream } from "../../IO/Stream.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { FileDialog, purpose, type Purpose } from "./FileDialog.js";

/** Lets the user choose a file to write. */
export class SaveFileDialog extends FileDialog {
  static override [fullName] = "System.Windows.Forms.SaveFileDialog";

  /** Whether the user is asked before choosing a file that exists. */
  OverwritePrompt = true;

  /** Creates the chosen file, or empties it, and opens it. */
  OpenFile(): Stream {
    return File.Create(this.FileName);
  }

  get [purpose](): Purpose {
    return { verb: "Save", allowsSeveral: false, asksToOverwrite: this.OverwritePrompt };
  }
}
