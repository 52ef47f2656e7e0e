import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { Directory } from "../../IO/Directory.js";
import { File } from "../../IO/File.js";
import { Path } from "../../IO/Path.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { CommonDialog } from "./CommonDialog.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { chooseFiles, confirmOverwrite } from "./internal/dialogs/file-chooser.js";
import { parseFilter } from "./internal/dialogs/file-filter.js";
import { MessageBox } from "./MessageBox.js";
import { MessageBoxButtons } from "./MessageBoxButtons.js";
import { MessageBoxIcon } from "./MessageBoxIcon.js";

/** A getter for what tells one kind of file dialog from another. */
export const purpose = Symbol("purpose");

export interface Purpose {
  readonly verb: string;
  readonly allowsSeveral: boolean;
  readonly asksToOverwrite: boolean;
}

export interface FileDialog {
  /** Adds a handler that is called when files have been chosen, and can keep the dialog open. */
  add_FileOk(handler: Handler<CancelEventArgs>): void;
  /** Removes a handler of FileOk. */
  remove_FileOk(handler: Handler<CancelEventArgs>): void;
}

/** The base of OpenFileDialog and SaveFileDialog. They show the files of the machine on which the program runs. */
export abstract class FileDialog extends CommonDialog {
  static override [fullName] = "System.Windows.Forms.FileDialog";

  static {
    defineEvents(this, "FileOk");
  }

  /** The title. By default it is Open or Save. */
  Title = "";
  /** The folder that is shown at first, unless `FileName` has one. By default it is the current directory. */
  InitialDirectory = "";
  /** The filter in force, counted from 1. */
  FilterIndex = 1;
  /** Whether a name without an extension gets that of the filter in force, or else `DefaultExt`. */
  AddExtension = true;
  /** The extension to add, with or without its dot. */
  DefaultExt = "";
  /** Whether a file that does not exist is refused. */
  CheckFileExists = false;
  /** Whether a file whose folder does not exist is refused. */
  CheckPathExists = true;
  /** Set by designer code. It has no effect, since the dialog never changes the current directory. */
  RestoreDirectory = false;

  #filter = "";
  #fileNames: string[] = [];

  /**
   * The kinds of file, such as `Text files|*.txt;*.log|All files|*.*`.
   * @throws {@link ArgumentException} when it is set to anything but such pairs.
   */
  get Filter(): string {
    return this.#filter;
  }

  set Filter(value: string | null) {
    parseFilter(textOrEmpty(value));
    this.#filter = textOrEmpty(value);
  }

  /** The name that is offered at first, and then the full path of the chosen file. */
  get FileName(): string {
    return this.#fileNames[0] ?? "";
  }

  set FileName(value: string | null) {
    this.#fileNames = textOrEmpty(value) === "" ? [] : [textOrEmpty(value)];
  }

  /** The full paths of all the chosen files. You get a copy. */
  get FileNames(): string[] {
    return [...this.#fileNames];
  }

  /** Shows the files. */
  protected RunDialog(): boolean {
    const { verb, allowsSeveral } = this[purpose];
    const folder =
      [Path.GetDirectoryName(this.FileName), this.InitialDirectory].find((path) => Directory.Exists(path)) ?? ".";
    return chooseFiles({
      title: this.Title || verb,
      acceptText: verb,
      folder: Path.GetFullPath(folder),
      fileName: Path.GetFileName(this.FileName),
      filters: parseFilter(this.#filter),
      filterIndex: this.FilterIndex - 1,
      allowsSeveral,
      accept: (paths, filterIndex) =>
        this.#accept(
          paths.map((path) => this.#withExtension(path, filterIndex)),
          filterIndex,
        ),
    });
  }

  /** Raises FileOk. */
  protected OnFileOk(e: CancelEventArgs): void {
    raise(this, "FileOk", e);
  }

  abstract get [purpose](): Purpose;

  #withExtension(path: string, filterIndex: number): string {
    if (!this.AddExtension || Path.HasExtension(path) || (this.CheckFileExists && File.Exists(path))) return path;
    const ofFilter =
      parseFilter(this.#filter)[filterIndex]?.patterns.map((pattern) => /^\*\.([^*?]+)$/.exec(pattern)?.[1]) ?? [];
    const candidates = [...ofFilter, this.DefaultExt.replace(/^\./, "")].flatMap((extension) =>
      extension ? `${path}.${extension}` : [],
    );
    return candidates.find((candidate) => !this.CheckFileExists || File.Exists(candidate)) ?? path;
  }

  #accept(paths: string[], filterIndex: number): boolean {
    const title = this.Title || this[purpose].verb;
    const isMissing = (path: string): boolean =>
      (this.CheckFileExists && !File.Exists(path)) ||
      (this.CheckPathExists && !Directory.Exists(Path.GetDirectoryName(path)));
    const missing = paths.find(isMissing);
    if (missing !== undefined) {
      MessageBox.Show(
        `${missing} was not found.\nCheck the name, and try again.`,
        title,
        MessageBoxButtons.OK,
        MessageBoxIcon.Warning,
      );
      return false;
    }
    if (this[purpose].asksToOverwrite && !paths.every((path) => confirmOverwrite(path, title))) return false;

    const before = [this.#fileNames, this.FilterIndex] as const;
    const e = new CancelEventArgs();
    [this.#fileNames, this.FilterIndex] = [paths, Math.max(1, filterIndex + 1)];
    this.OnFileOk(e);
    if (e.Cancel) [this.#fileNames, this.FilterIndex] = before;
    return !e.Cancel;
  }
}
