import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import type { Events } from "../../ComponentModel/Events.js";
import type { EventArgs } from "../../EventArgs.js";
import type { ControlEventArgs } from "./ControlEventArgs.js";
import type { HelpEventArgs } from "./HelpEventArgs.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";
import type { KeyPressEventArgs } from "./KeyPressEventArgs.js";
import type { LayoutEventArgs } from "./LayoutEventArgs.js";
import type { MouseEventArgs } from "./MouseEventArgs.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";
import type { PreviewKeyDownEventArgs } from "./PreviewKeyDownEventArgs.js";

/** The events of every {@link Control}. Each is raised by a protected method, such as `OnClick`, that a subclass can override. */
export type ControlEvents = Events<{
  /** Raised when the control is clicked or pressed. */
  Click: EventArgs;
  /** Raised on the second click of a double click. */
  DoubleClick: EventArgs;
  /** Raised after Click, when the mouse caused it. */
  MouseClick: MouseEventArgs;
  /** Raised after DoubleClick. */
  MouseDoubleClick: MouseEventArgs;
  /** Raised when a mouse button goes down. */
  MouseDown: MouseEventArgs;
  /** Raised when a mouse button goes up. */
  MouseUp: MouseEventArgs;
  /** Raised when the mouse moves over the control, or drags from it. */
  MouseMove: MouseEventArgs;
  /** Raised when the wheel turns. */
  MouseWheel: MouseEventArgs;
  /** Raised when the mouse comes over the control. */
  MouseEnter: EventArgs;
  /** Raised when the mouse leaves the control. */
  MouseLeave: EventArgs;
  /** Raised when a key goes down. */
  KeyDown: KeyEventArgs;
  /** Raised when a character is typed. */
  KeyPress: KeyPressEventArgs;
  /** Raised when a key goes up. */
  KeyUp: KeyEventArgs;
  /** Raised when the control gets the focus. */
  Enter: EventArgs;
  /** Raised after Enter. */
  GotFocus: EventArgs;
  /** Raised when the focus is about to leave. */
  Leave: EventArgs;
  /** Raised after Leave, and can keep the focus here. */
  Validating: CancelEventArgs;
  /** Raised when Validating was not cancelled. */
  Validated: EventArgs;
  /** Raised when the focus has left. */
  LostFocus: EventArgs;
  /** Raised when `Text` changes. */
  TextChanged: EventArgs;
  /** Raised when `Font` is set, here or on a parent. */
  FontChanged: EventArgs;
  /** Raised when `Enabled` is changed. */
  EnabledChanged: EventArgs;
  /** Raised when `Visible` is changed. */
  VisibleChanged: EventArgs;
  /** Raised when the position changes. */
  Move: EventArgs;
  /** Raised after Move. */
  LocationChanged: EventArgs;
  /** Raised when the size changes. */
  Resize: EventArgs;
  /** Raised after Resize. */
  SizeChanged: EventArgs;
  /** Raised to paint the client area. */
  Paint: PaintEventArgs;
  /** Raised when the form is about to be shown. */
  HandleCreated: EventArgs;
  /** Raised when the mouse rests on the control. */
  MouseHover: EventArgs;
  /** Raised before a key is used in any way. */
  PreviewKeyDown: PreviewKeyDownEventArgs;
  /** Raised when F1 is pressed. */
  HelpRequested: HelpEventArgs;
  /** Raised before the children are arranged. */
  Layout: LayoutEventArgs;
  /** Raised when a child is added. */
  ControlAdded: ControlEventArgs;
  /** Raised when a child is removed. */
  ControlRemoved: ControlEventArgs;
  /** Raised when `Parent` changes. */
  ParentChanged: EventArgs;
  /** Raised when `BackColor` changes. */
  BackColorChanged: EventArgs;
  /** Raised when `ForeColor` changes. */
  ForeColorChanged: EventArgs;
  /** Raised when `BackgroundImage` changes. */
  BackgroundImageChanged: EventArgs;
}>;
