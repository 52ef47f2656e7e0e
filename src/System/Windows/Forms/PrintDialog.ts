import { Decimal } from "../../Decimal.js";
import { outputPathOf, type PrintDocument } from "../../Drawing/Printing/PrintDocument.js";
import { PrinterSettings } from "../../Drawing/Printing/PrinterSettings.js";
import { PrintRange } from "../../Drawing/Printing/PrintRange.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Directory } from "../../IO/Directory.js";
import { Path } from "../../IO/Path.js";
import { CommonDialog } from "./CommonDialog.js";
import { Form } from "./Form.js";
import { GroupBox } from "./GroupBox.js";
import { confirmOverwrite } from "./internal/dialogs/file-chooser.js";
import { asDialog, ask, MARGIN, put, putLabelled } from "./internal/dialogs/parts.js";
import { MessageBox } from "./MessageBox.js";
import { MessageBoxButtons } from "./MessageBoxButtons.js";
import { MessageBoxIcon } from "./MessageBoxIcon.js";
import { NumericUpDown } from "./NumericUpDown.js";
import { RadioButton } from "./RadioButton.js";
import { TextBox } from "./TextBox.js";

/** Lets the user choose the PDF file to print to, and the pages. After `OK`, call the document's `Print`. */
export class PrintDialog extends CommonDialog {
  static override [fullName] = "System.Windows.Forms.PrintDialog";

  /** The document whose `PrinterSettings` are changed. */
  Document: PrintDocument | null = null;
  /** Whether the user can choose a range of pages. */
  AllowSomePages = false;
  /** Set by designer code. It has no effect. */
  UseEXDialog = false;

  #printerSettings: PrinterSettings | null = null;

  /** The settings that are changed: the document's, unless others are set. */
  get PrinterSettings(): PrinterSettings {
    return this.#printerSettings ?? this.Document?.PrinterSettings ?? (this.#printerSettings = new PrinterSettings());
  }

  set PrinterSettings(value: PrinterSettings | null) {
    this.#printerSettings = value;
  }

  /** Shows the file and the range. */
  protected RunDialog(): boolean {
    const settings = this.PrinterSettings;
    const form = asDialog(new Form(), "Print", 380, 188);
    const file = putLabelled(form, "Print to the PDF &file", new TextBox(), [MARGIN, MARGIN, 356, 20], {
      Text: Path.GetFullPath(outputPathOf(settings, this.Document?.DocumentName ?? "")),
    });

    const group = put(form, new GroupBox(), [MARGIN, 58, 356, 80], { Text: "Pages", Enabled: this.AllowSomePages });
    const isRange = this.AllowSomePages && settings.PrintRange === PrintRange.SomePages;
    put(group, new RadioButton(), [10, 20, 80, 22], { Text: "All", Checked: !isRange });
    const range = put(group, new RadioButton(), [10, 46, 80, 22], { Text: "Range", Checked: isRange });
    const [from, to] = (["FromPage", "ToPage"] as const).map((end, i) => {
      const field = putLabelled(group, i === 0 ? "From" : "To", new NumericUpDown(), [100 + i * 90, 30, 80, 20]);
      [field.Maximum, field.Minimum] = [settings.MaximumPage, settings.MinimumPage];
      field.Value = Math.max(settings.MinimumPage, Math.min(settings[end], settings.MaximumPage));
      return field;
    }) as [NumericUpDown, NumericUpDown];

    const mayPrint = (): boolean => {
      const path = file.Text.trim();
      const problem =
        problemWithFile(path) ??
        (range.Checked && from.Value.CompareTo(to.Value) > 0 ? "The first page comes after the last." : null);
      if (problem) MessageBox.Show(problem, "Print", MessageBoxButtons.OK, MessageBoxIcon.Warning);
      return !problem && confirmOverwrite(path, "Print");
    };
    if (!ask(form, "Print", mayPrint)) return false;
    settings.PrintFileName = file.Text.trim();
    settings.PrintRange = range.Checked ? PrintRange.SomePages : PrintRange.AllPages;
    if (range.Checked) [settings.FromPage, settings.ToPage] = [Decimal.ToInt32(from.Value), Decimal.ToInt32(to.Value)];
    return true;
  }
}

function problemWithFile(path: string): string | null {
  if (path === "" || path.includes("\0") || Directory.Exists(path)) return "Enter the name of a file.";
  const folder = Path.GetDirectoryName(Path.GetFullPath(path));
  return Directory.Exists(folder) ? null : `The folder ${folder ?? ""} does not exist.`;
}
