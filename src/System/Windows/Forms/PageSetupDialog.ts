import { ArgumentException } from "../../ArgumentException.js";
import { Decimal } from "../../Decimal.js";
import { Margins } from "../../Drawing/Printing/Margins.js";
import type { PageSettings } from "../../Drawing/Printing/PageSettings.js";
import { STANDARD_PAPERS, type PaperSize } from "../../Drawing/Printing/PaperSize.js";
import type { PrintDocument } from "../../Drawing/Printing/PrintDocument.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ComboBox } from "./ComboBox.js";
import { ComboBoxStyle } from "./ComboBoxStyle.js";
import { CommonDialog } from "./CommonDialog.js";
import { asDialog, ask, MARGIN, put, putLabelled } from "./internal/dialogs/parts.js";
import { Form } from "./Form.js";
import { GroupBox } from "./GroupBox.js";
import { NumericUpDown } from "./NumericUpDown.js";
import { RadioButton } from "./RadioButton.js";

const SIDES = ["Left", "Right", "Top", "Bottom"] as const;

/** Lets the user choose the paper, its orientation and the margins. */
export class PageSetupDialog extends CommonDialog {
  static override [fullName] = "System.Windows.Forms.PageSetupDialog";

  /** The document whose `DefaultPageSettings` are changed. */
  Document: PrintDocument | null = null;

  #pageSettings: PageSettings | null = null;

  /** The settings that are changed: the document's, unless others are set. */
  get PageSettings(): PageSettings | null {
    return this.#pageSettings ?? this.Document?.DefaultPageSettings ?? null;
  }

  set PageSettings(value: PageSettings | null) {
    this.#pageSettings = value;
  }

  /**
   * Shows the settings.
   * @throws {@link ArgumentException} when there is neither a document nor settings.
   */
  protected RunDialog(): boolean {
    const settings = this.PageSettings;
    if (!settings) throw new ArgumentException("A PageSetupDialog needs its Document or its PageSettings to be set.");
    const form = asDialog(new Form(), "Page Setup", 320, 216);
    const paper = putLabelled(form, "&Paper", new ComboBox<PaperSize>(), [MARGIN, MARGIN, 296, 21], {
      DropDownStyle: ComboBoxStyle.DropDownList,
      DisplayMember: "PaperName",
    });
    paper.Items.AddRange(new Set([...STANDARD_PAPERS, settings.PaperSize]));
    paper.SelectedIndex = paper.Items.IndexOf(settings.PaperSize);

    const orientation = put(form, new GroupBox(), [MARGIN, 58, 106, 110], { Text: "Orientation" });
    put(orientation, new RadioButton(), [10, 22, 90, 22], { Text: "Portrait", Checked: !settings.Landscape });
    const landscape = put(orientation, new RadioButton(), [10, 48, 90, 22], {
      Text: "Landscape",
      Checked: settings.Landscape,
    });

    const group = put(form, new GroupBox(), [126, 58, 182, 110], { Text: "Margins (inches)" });
    const margins = SIDES.map((side, i) => {
      const field = putLabelled(group, side, new NumericUpDown(), [10 + (i % 2) * 86, 20 + (i >> 1) * 42, 76, 20], {
        DecimalPlaces: 2,
      });
      [field.Increment, field.Value] = [0.1, Math.min(settings.Margins[side] / 100, 100)];
      return field;
    });

    if (!ask(form)) return false;
    settings.PaperSize = paper.SelectedItem ?? settings.PaperSize;
    settings.Landscape = landscape.Checked;
    settings.Margins = new Margins(
      ...(margins.map(({ Value }) => Math.round(Decimal.ToDouble(Value) * 100)) as [number]),
    );
    return true;
  }
}
