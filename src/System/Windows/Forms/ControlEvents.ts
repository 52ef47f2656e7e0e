import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";
import type { KeyPressEventArgs } from "./KeyPressEventArgs.js";
import type { MouseEventArgs } from "./MouseEventArgs.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";

/** The events of every {@link Control}. Each is raised by a protected method, such as `OnClick`, that a subclass can override. */
export interface ControlEvents {
  /** Adds a handler that is called when the control is clicked or pressed. */
  add_Click(handler: Handler): void;
  /** Removes a handler of Click. */
  remove_Click(handler: Handler): void;
  /** Adds a handler that is called on the second click of a double click. */
  add_DoubleClick(handler: Handler): void;
  /** Removes a handler of DoubleClick. */
  remove_DoubleClick(handler: Handler): void;
  /** Adds a handler that is called after Click, when the mouse caused it. */
  add_MouseClick(handler: Handler<MouseEventArgs>): void;
  /** Removes a handler of MouseClick. */
  remove_MouseClick(handler: Handler<MouseEventArgs>): void;
  /** Adds a handler that is called after DoubleClick. */
  add_MouseDoubleClick(handler: Handler<MouseEventArgs>): void;
  /** Removes a handler of MouseDoubleClick. */
  remove_MouseDoubleClick(handler: Handler<MouseEventArgs>): void;
  /** Adds a handler that is called when a mouse button goes down. */
  add_MouseDown(handler: Handler<MouseEventArgs>): void;
  /** Removes a handler of MouseDown. */
  remove_MouseDown(handler: Handler<MouseEventArgs>): void;
  /** Adds a handler that is called when a mouse button goes up. */
  add_MouseUp(handler: Handler<MouseEventArgs>): void;
  /** Removes a handler of MouseUp. */
  remove_MouseUp(handler: Handler<MouseEventArgs>): void;
  /** Adds a handler that is called when the mouse moves over the control, or drags from it. */
  add_MouseMove(handler: Handler<MouseEventArgs>): void;
  /** Removes a handler of MouseMove. */
  remove_MouseMove(handler: Handler<MouseEventArgs>): void;
  /** Adds a handler that is called when the wheel turns. */
  add_MouseWheel(handler: Handler<MouseEventArgs>): void;
  /** Removes a handler of MouseWheel. */
  remove_MouseWheel(handler: Handler<MouseEventArgs>): void;
  /** Adds a handler that is called when the mouse comes over the control. */
  add_MouseEnter(handler: Handler): void;
  /** Removes a handler of MouseEnter. */
  remove_MouseEnter(handler: Handler): void;
  /** Adds a handler that is called when the mouse leaves the control. */
  add_MouseLeave(handler: Handler): void;
  /** Removes a handler of MouseLeave. */
  remove_MouseLeave(handler: Handler): void;
  /** Adds a handler that is called when a key goes down. */
  add_KeyDown(handler: Handler<KeyEventArgs>): void;
  /** Removes a handler of KeyDown. */
  remove_KeyDown(handler: Handler<KeyEventArgs>): void;
  /** Adds a handler that is called when a character is typed. */
  add_KeyPress(handler: Handler<KeyPressEventArgs>): void;
  /** Removes a handler of KeyPress. */
  remove_KeyPress(handler: Handler<KeyPressEventArgs>): void;
  /** Adds a handler that is called when a key goes up. */
  add_KeyUp(handler: Handler<KeyEventArgs>): void;
  /** Removes a handler of KeyUp. */
  remove_KeyUp(handler: Handler<KeyEventArgs>): void;
  /** Adds a handler that is called when the control gets the focus. */
  add_Enter(handler: Handler): void;
  /** Removes a handler of Enter. */
  remove_Enter(handler: Handler): void;
  /** Adds a handler that is called after Enter. */
  add_GotFocus(handler: Handler): void;
  /** Removes a handler of GotFocus. */
  remove_GotFocus(handler: Handler): void;
  /** Adds a handler that is called when the focus is about to leave. */
  add_Leave(handler: Handler): void;
  /** Removes a handler of Leave. */
  remove_Leave(handler: Handler): void;
  /** Adds a handler that is called after Leave, and can keep the focus here. */
  add_Validating(handler: Handler<CancelEventArgs>): void;
  /** Removes a handler of Validating. */
  remove_Validating(handler: Handler<CancelEventArgs>): void;
  /** Adds a handler that is called when Validating was not cancelled. */
  add_Validated(handler: Handler): void;
  /** Removes a handler of Validated. */
  remove_Validated(handler: Handler): void;
  /** Adds a handler that is called when the focus has left. */
  add_LostFocus(handler: Handler): void;
  /** Removes a handler of LostFocus. */
  remove_LostFocus(handler: Handler): void;
  /** Adds a handler that is called when `Text` changes. */
  add_TextChanged(handler: Handler): void;
  /** Removes a handler of TextChanged. */
  remove_TextChanged(handler: Handler): void;
  /** Adds a handler that is called when `Font` is set, here or on a parent. */
  add_FontChanged(handler: Handler): void;
  /** Removes a handler of FontChanged. */
  remove_FontChanged(handler: Handler): void;
  /** Adds a handler that is called when `Enabled` is changed. */
  add_EnabledChanged(handler: Handler): void;
  /** Removes a handler of EnabledChanged. */
  remove_EnabledChanged(handler: Handler): void;
  /** Adds a handler that is called when `Visible` is changed. */
  add_VisibleChanged(handler: Handler): void;
  /** Removes a handler of VisibleChanged. */
  remove_VisibleChanged(handler: Handler): void;
  /** Adds a handler that is called when the position changes. */
  add_Move(handler: Handler): void;
  /** Removes a handler of Move. */
  remove_Move(handler: Handler): void;
  /** Adds a handler that is called after Move. */
  add_LocationChanged(handler: Handler): void;
  /** Removes a handler of LocationChanged. */
  remove_LocationChanged(handler: Handler): void;
  /** Adds a handler that is called when the size changes. */
  add_Resize(handler: Handler): void;
  /** Removes a handler of Resize. */
  remove_Resize(handler: Handler): void;
  /** Adds a handler that is called after Resize. */
  add_SizeChanged(handler: Handler): void;
  /** Removes a handler of SizeChanged. */
  remove_SizeChanged(handler: Handler): void;
  /** Adds a handler that is called to paint the client area. */
  add_Paint(handler: Handler<PaintEventArgs>): void;
  /** Removes a handler of Paint. */
  remove_Paint(handler: Handler<PaintEventArgs>): void;
  /** Adds a handler that is called when the form is about to be shown. */
  add_HandleCreated(handler: Handler): void;
  /** Removes a handler of HandleCreated. */
  remove_HandleCreated(handler: Handler): void;
}
