import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The text of an item is being edited. */
export class LabelEditEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.LabelEditEventArgs";

  /** The position of the item. */
  readonly Item: number;
  /** The new text, or null when there is none. */
  readonly Label: string | null;
  /** Set it to keep the old text. */
  CancelEdit = false;

  /** Describes the event. */
  constructor(item: number, label: string | null) {
    super();
    this.Item = item;
    this.Label = label;
  }
}
