import { fullName } from "../../internal/runtime/symbols.js";
import type { MouseButtons } from "./MouseButtons.js";
import { MouseEventArgs } from "./MouseEventArgs.js";
import type { StatusBarPanel } from "./StatusBarPanel.js";

/** A panel of a status bar was clicked. */
export class StatusBarPanelClickEventArgs extends MouseEventArgs {
  static override [fullName] = "System.Windows.Forms.StatusBarPanelClickEventArgs";

  /** The panel. */
  readonly StatusBarPanel: StatusBarPanel;

  /** Describes the event. */
  constructor(statusBarPanel: StatusBarPanel, button: MouseButtons, clicks: number, x: number, y: number) {
    super(button, clicks, x, y, 0);
    this.StatusBarPanel = statusBarPanel;
  }
}
