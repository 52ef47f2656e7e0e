import type { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Directory } from "../../IO/Directory.js";
import { CommonDialog } from "./CommonDialog.js";
import { chooseFolder } from "./internal/dialogs/file-chooser.js";

/** Lets the user choose a folder of the machine on which the program runs. */
export class FolderBrowserDialog extends CommonDialog {
  static override [fullName] = "System.Windows.Forms.FolderBrowserDialog";

  /** The text above the list. */
  Description = "";
  /** The folder that is shown at first, and then the chosen one. */
  SelectedPath = "";
  /** Whether a folder that does not exist yet can be typed, and is then made. */
  ShowNewFolderButton = true;
  /** Stored, with no effect: the user can go to any folder. */
  RootFolder: Enum | null = null;

  /** Shows the folders. */
  protected RunDialog(): boolean {
    const chosen = chooseFolder(
      this.Description,
      Directory.Exists(this.SelectedPath) ? this.SelectedPath : ".",
      this.ShowNewFolderButton,
    );
    this.SelectedPath = chosen ?? this.SelectedPath;
    return chosen !== null;
  }
}
