import { fullName } from "../../internal/runtime/symbols.js";
import { TextBox } from "./TextBox.js";
import { forwardMembers, ToolStripControlHost } from "./ToolStripControlHost.js";

export interface ToolStripTextBox extends Pick<
  TextBox,
  | "ReadOnly"
  | "MaxLength"
  | "BorderStyle"
  | "CharacterCasing"
  | "SelectedText"
  | "TextLength"
  | "Clear"
  | "SelectAll"
  | "AppendText"
> {}

/** A text box on a tool strip. */
export class ToolStripTextBox extends ToolStripControlHost {
  static override [fullName] = "System.Windows.Forms.ToolStripTextBox";

  static {
    forwardMembers(
      this,
      "ReadOnly",
      "MaxLength",
      "BorderStyle",
      "CharacterCasing",
      "SelectedText",
      "TextLength",
      "Clear",
      "SelectAll",
      "AppendText",
    );
  }

  /** An empty box. */
  constructor(name: string | null = null) {
    super(new TextBox(), name);
  }

  /** The box itself. */
  get TextBox(): TextBox {
    return this.Control as TextBox;
  }
}
