import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { append } from "./ItemCollection.js";
import { PartCollection } from "./PartCollection.js";
import type { StatusBar } from "./StatusBar.js";
import { StatusBarPanel } from "./StatusBarPanel.js";

/** The panels of a StatusBar. */
export class StatusBarPanelCollection extends PartCollection<StatusBarPanel> {
  static override [fullName] = "System.Windows.Forms.StatusBar+StatusBarPanelCollection";

  static {
    implement(this, IList);
  }

  /** The panels of `owner`. */
  constructor(owner: StatusBar) {
    super(owner, StatusBarPanel);
  }

  /** Adds a panel, and returns its position. */
  Add(value: StatusBarPanel): number;
  /** Makes a panel with a text, and returns it. */
  Add(text: string): StatusBarPanel;
  Add(value: StatusBarPanel | string): StatusBarPanel | number {
    return typeof value === "string"
      ? this.get_Item(append(this, Object.assign(new StatusBarPanel(), { Text: value })))
      : append(this, value);
  }
}
