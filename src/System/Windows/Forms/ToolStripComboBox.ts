import { defineEvents } from "../../ComponentModel/internal/events/events.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ComboBox } from "./ComboBox.js";
import { forwardMembers, relayEvents, ToolStripControlHost } from "./ToolStripControlHost.js";

export interface ToolStripComboBox extends Pick<
  ComboBox,
  | "Items"
  | "SelectedIndex"
  | "SelectedItem"
  | "DropDownStyle"
  | "Sorted"
  | "FlatStyle"
  | "FindString"
  | "FindStringExact"
  | "add_SelectedIndexChanged"
  | "remove_SelectedIndexChanged"
> {}

/** A combo box on a tool strip. */
export class ToolStripComboBox extends ToolStripControlHost {
  static override [fullName] = "System.Windows.Forms.ToolStripComboBox";

  static {
    defineEvents(this, "SelectedIndexChanged");
    forwardMembers(
      this,
      "Items",
      "SelectedIndex",
      "SelectedItem",
      "DropDownStyle",
      "Sorted",
      "FlatStyle",
      "FindString",
      "FindStringExact",
    );
  }

  /** An empty box. */
  constructor(name: string | null = null) {
    super(new ComboBox(), name);
    relayEvents(this, "SelectedIndexChanged");
  }

  /** The box itself. */
  get ComboBox(): ComboBox {
    return this.Control as ComboBox;
  }
}
