import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ToolBarButton } from "./ToolBarButton.js";

/** A button of a tool bar was clicked. */
export class ToolBarButtonClickEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ToolBarButtonClickEventArgs";

  /** The button. */
  readonly Button: ToolBarButton;

  /** Describes the event. */
  constructor(button: ToolBarButton) {
    super();
    this.Button = button;
  }
}
