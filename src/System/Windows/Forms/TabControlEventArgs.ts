import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TabControlAction } from "./TabControlAction.js";
import type { TabPage } from "./TabPage.js";

/** A tab was selected or left. */
export class TabControlEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.TabControlEventArgs";

  /** Its page. */
  readonly TabPage: TabPage | null;
  /** Its position. */
  readonly TabPageIndex: number;
  /** What happened. */
  readonly Action: TabControlAction;

  /** Describes the event. */
  constructor(tabPage: TabPage | null, tabPageIndex: number, action: TabControlAction) {
    super();
    this.TabPage = tabPage;
    this.TabPageIndex = tabPageIndex;
    this.Action = action;
  }
}
