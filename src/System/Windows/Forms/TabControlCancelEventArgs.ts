import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TabControlAction } from "./TabControlAction.js";
import type { TabPage } from "./TabPage.js";

/** A tab is about to be selected or left. */
export class TabControlCancelEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Windows.Forms.TabControlCancelEventArgs";

  /** Its page. */
  readonly TabPage: TabPage | null;
  /** Its position. */
  readonly TabPageIndex: number;
  /** What is happening. */
  readonly Action: TabControlAction;

  /** Describes the event. */
  constructor(tabPage: TabPage | null, tabPageIndex: number, cancel: boolean, action: TabControlAction) {
    super(cancel);
    this.TabPage = tabPage;
    this.TabPageIndex = tabPageIndex;
    this.Action = action;
  }
}
