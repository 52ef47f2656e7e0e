import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Link } from "./Link.js";
import type { MouseButtons } from "./MouseButtons.js";

/** A link of a label was clicked. */
export class LinkLabelLinkClickedEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.LinkLabelLinkClickedEventArgs";

  /** The link. */
  readonly Link: Link;
  /** The mouse button. */
  readonly Button: MouseButtons;

  /** Describes the event. */
  constructor(link: Link, button: MouseButtons) {
    super();
    this.Link = link;
    this.Button = button;
  }
}
