// The window of OpenFileDialog and SaveFileDialog. It shows the files of the machine on which the program runs.
import { ArgumentException } from "../../../../ArgumentException.js";
import type { Exception } from "../../../../Exception.js";
import { Directory } from "../../../../IO/Directory.js";
import { File } from "../../../../IO/File.js";
import { IOException } from "../../../../IO/IOException.js";
import { Path } from "../../../../IO/Path.js";
import { StringComparer } from "../../../../StringComparer.js";
import { UnauthorizedAccessException } from "../../../../UnauthorizedAccessException.js";
import { ComboBox } from "../../ComboBox.js";
import { ComboBoxStyle } from "../../ComboBoxStyle.js";
import { DialogResult } from "../../DialogResult.js";
import { Form } from "../../Form.js";
import { Label } from "../../Label.js";
import { ListBox } from "../../ListBox.js";
import { MessageBox } from "../../MessageBox.js";
import { MessageBoxButtons } from "../../MessageBoxButtons.js";
import { MessageBoxDefaultButton } from "../../MessageBoxDefaultButton.js";
import { MessageBoxIcon } from "../../MessageBoxIcon.js";
import { SelectionMode } from "../../SelectionMode.js";
import { TextBox } from "../../TextBox.js";
import { matchesPattern, type FileFilter } from "./file-filter.js";
import { asDialog, ask, MARGIN, put, putLabelled } from "./parts.js";

export interface ChooserOptions {
  readonly title: string;
  readonly acceptText: string;
  readonly folder: string;
  readonly fileName: string;
  readonly filters: readonly FileFilter[];
  readonly filterIndex: number;
  readonly allowsSeveral: boolean;
  /** Is given the full paths and the filter in force, and returns whether the dialog may close. */
  readonly accept: (paths: string[], filterIndex: number) => boolean;
}

const FOLDER_MARK = "/";

export function chooseFiles(options: ChooserOptions): boolean {
  const form = asDialog(new Form(), options.title, 460, 372);
  const name = putLabelled(form, "File &name", new TextBox(), [MARGIN, 244, 436, 20], { Text: options.fileName });
  const filter = putLabelled(form, "Files of &type", new ComboBox<FileFilter>(), [MARGIN, 286, 436, 21], {
    DropDownStyle: ComboBoxStyle.DropDownList,
    DisplayMember: "description",
  });
  const place = put(form, new Label(), [MARGIN, MARGIN, 436, 16], { UseMnemonic: false });
  const list = put(form, new ListBox<string>(), [MARGIN, 30, 436, 206], {
    SelectionMode: options.allowsSeveral ? SelectionMode.MultiExtended : SelectionMode.One,
    AccessibleName: "Files",
  });
  let folder = options.folder;

  function browse(path: string, patterns = filter.SelectedItem?.patterns ?? ["*"]): void {
    const entries = reportingFailure(options.title, () => entriesOf(path, patterns));
    if (!entries) return;
    place.Text = folder = path;
    list.Items.Clear();
    list.Items.AddRange(entries);
  }

  /** A folder is entered, and a pattern applied; only files end the dialog. */
  function open(): boolean {
    if (list.Text.endsWith(FOLDER_MARK) && (list.Focused || name.Text === "")) {
      browse(Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Combine(folder, list.Text))));
      return false;
    }
    const typed = name.Text.trim();
    const paths = reportingFailure(options.title, () =>
      namesIn(typed, options.allowsSeveral).map((part) => Path.GetFullPath(Path.Combine(folder, part))),
    );
    const [first] = paths ?? [];
    if (!paths || first === undefined) return false;
    if (/[*?]/.test(typed)) browse(folder, typed.split(";"));
    else if (paths.length > 1 || !Directory.Exists(first)) return options.accept(paths, filter.SelectedIndex);
    else browse(Path.TrimEndingDirectorySeparator(first));
    name.Clear();
    return false;
  }

  filter.Items.AddRange(options.filters);
  if (options.filters.length > 0)
    filter.SelectedIndex = options.filterIndex < options.filters.length ? Math.max(0, options.filterIndex) : 0;
  filter.add_SelectedIndexChanged(() => {
    browse(folder);
  });
  list.add_SelectedIndexChanged(() => {
    // A folder leaves alone the name that was typed for a new file.
    const chosen = list.SelectedItems.filter((item) => !item.endsWith(FOLDER_MARK));
    if (chosen.length > 0)
      name.Text = chosen.length > 1 ? chosen.map((item) => `"${item}"`).join(" ") : (chosen[0] ?? "");
  });
  list.add_DoubleClick(() => form.AcceptButton?.PerformClick());
  browse(folder);
  name.SelectAll();
  return ask(form, options.acceptText, open);
}

/** Returns null when the user cancels. */
export function chooseFolder(description: string, start: string, mayCreate: boolean): string | null {
  const title = "Browse For Folder";
  const form = asDialog(new Form(), title, 400, 350);
  put(form, new Label(), [MARGIN, MARGIN, 376, 30], { Text: description, UseMnemonic: false });
  const path = putLabelled(form, "&Folder", new TextBox(), [MARGIN, 262, 376, 20]);
  const list = put(form, new ListBox<string>(), [MARGIN, 46, 376, 208], { AccessibleName: "Folders" });
  let folder = "";
  function browse(to: string): void {
    const entries = reportingFailure(title, () => entriesOf(to, []));
    if (!entries) return;
    path.Text = folder = to;
    list.Items.Clear();
    list.Items.AddRange(entries);
  }
  const selectedPath = (): string =>
    Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Combine(folder, list.Text)));
  list.add_SelectedIndexChanged(() => (path.Text = selectedPath()));
  list.add_DoubleClick(() => {
    browse(selectedPath());
  });
  browse(Path.GetFullPath(start));
  let chosen: string | null = null;
  const accept = (): string => {
    const full = Path.GetFullPath(Path.Combine(folder, path.Text.trim()));
    if (mayCreate) Directory.CreateDirectory(full);
    Directory.GetDirectories(full); // It throws for a folder that is missing, or cannot be read.
    return full;
  };
  return ask(form, "OK", () => (chosen = reportingFailure(title, accept)) !== null) ? chosen : null;
}

function entriesOf(folder: string, patterns: readonly string[]): string[] {
  const names = (paths: string[]): string[] =>
    paths.map((path) => Path.GetFileName(path)).sort((a, b) => StringComparer.CurrentCultureIgnoreCase.Compare(a, b));
  const folders = [
    ...(Path.GetDirectoryName(folder) === null ? [] : [".."]),
    ...names(Directory.GetDirectories(folder)),
  ];
  const files = names(Directory.GetFiles(folder)).filter((file) =>
    patterns.some((pattern) => matchesPattern(file, pattern)),
  );
  return [...folders.map((child) => child + FOLDER_MARK), ...files];
}

/** Several names stand in quotes. */
function namesIn(typed: string, allowsSeveral: boolean): string[] {
  const quoted = Array.from(typed.matchAll(/"([^"]+)"/g), ([, name = ""]) => name);
  return typed.startsWith('"') ? quoted.slice(0, allowsSeveral ? Infinity : 1) : typed === "" ? [] : [typed];
}

const isAboutThePath = (error: unknown): error is Exception =>
  error instanceof IOException || error instanceof UnauthorizedAccessException || error instanceof ArgumentException;

function reportingFailure<T>(title: string, action: () => T): T | null {
  try {
    return action();
  } catch (error) {
    if (!isAboutThePath(error)) throw error;
    MessageBox.Show(error.Message, title, MessageBoxButtons.OK, MessageBoxIcon.Warning);
    return null;
  }
}

export function confirmOverwrite(path: string, title: string): boolean {
  if (!File.Exists(path)) return true;
  const question = `${path} exists already.\nDo you want to replace it?`;
  const answer = MessageBox.Show(
    question,
    title,
    MessageBoxButtons.YesNo,
    MessageBoxIcon.Warning,
    MessageBoxDefaultButton.Button2,
  );
  return answer === DialogResult.Yes;
}
