import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents } from "../../ComponentModel/internal/events/events.js";
import type { EventArgs } from "../../EventArgs.js";
import { CheckState } from "./CheckState.js";
import { defineProperties } from "./internal/controls/properties.js";

/** What the tool strip items that can be checked share. */
export interface CheckProperties extends Events<{
  /** Raised when `Checked` changes. */
  CheckedChanged: EventArgs;
  /** Raised when `CheckState` changes. */
  CheckStateChanged: EventArgs;
}> {
  /** Whether the state is other than `Unchecked`. */
  Checked: boolean;
  /** The state. */
  CheckState: CheckState;
  /** Whether a click changes `Checked`. */
  CheckOnClick: boolean;
}

export function defineCheck(type: { readonly prototype: CheckProperties }): void {
  const { Checked: On, Unchecked: Off } = CheckState;
  defineEvents(type, "CheckedChanged", "CheckStateChanged");
  defineProperties(type, { CheckOnClick: false, CheckState: Off }, (item) => (item.Checked = item.CheckState !== Off));
  defineProperties(type, { Checked: false }, (item) => {
    if (item.Checked === (item.CheckState === Off)) item.CheckState = item.Checked ? On : Off;
  });
}
