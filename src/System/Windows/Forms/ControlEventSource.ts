import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ControlEventArgs } from "./ControlEventArgs.js";
import type { ControlEvents } from "./ControlEvents.js";
import { ControlInvoker } from "./ControlInvoker.js";
import type { HelpEventArgs } from "./HelpEventArgs.js";
import { CONTROL_EVENTS } from "./internal/controls/event-names.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";
import type { KeyPressEventArgs } from "./KeyPressEventArgs.js";
import type { LayoutEventArgs } from "./LayoutEventArgs.js";
import type { MouseEventArgs } from "./MouseEventArgs.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";
import type { PreviewKeyDownEventArgs } from "./PreviewKeyDownEventArgs.js";

export interface ControlEventSource extends ControlEvents {}

/** The events of {@link Control}, and the methods that raise them. .NET declares these on Control itself. */
export abstract class ControlEventSource extends ControlInvoker {
  static override [fullName] = "System.Windows.Forms.ControlEventSource";

  static {
    defineEvents(this, ...CONTROL_EVENTS);
  }

  /** Raises Click. */
  protected OnClick(e: EventArgs): void {
    raise(this, "Click", e);
  }

  /** Raises DoubleClick. */
  protected OnDoubleClick(e: EventArgs): void {
    raise(this, "DoubleClick", e);
  }

  /** Raises MouseClick. */
  protected OnMouseClick(e: MouseEventArgs): void {
    raise(this, "MouseClick", e);
  }

  /** Raises MouseDoubleClick. */
  protected OnMouseDoubleClick(e: MouseEventArgs): void {
    raise(this, "MouseDoubleClick", e);
  }

  /** Raises MouseDown. */
  protected OnMouseDown(e: MouseEventArgs): void {
    raise(this, "MouseDown", e);
  }

  /** Raises MouseUp. */
  protected OnMouseUp(e: MouseEventArgs): void {
    raise(this, "MouseUp", e);
  }

  /** Raises MouseMove. */
  protected OnMouseMove(e: MouseEventArgs): void {
    raise(this, "MouseMove", e);
  }

  /** Raises MouseWheel. */
  protected OnMouseWheel(e: MouseEventArgs): void {
    raise(this, "MouseWheel", e);
  }

  /** Raises MouseEnter. */
  protected OnMouseEnter(e: EventArgs): void {
    raise(this, "MouseEnter", e);
  }

  /** Raises MouseLeave. */
  protected OnMouseLeave(e: EventArgs): void {
    raise(this, "MouseLeave", e);
  }

  /** Raises KeyDown. */
  protected OnKeyDown(e: KeyEventArgs): void {
    raise(this, "KeyDown", e);
  }

  /** Raises KeyPress. */
  protected OnKeyPress(e: KeyPressEventArgs): void {
    raise(this, "KeyPress", e);
  }

  /** Raises KeyUp. */
  protected OnKeyUp(e: KeyEventArgs): void {
    raise(this, "KeyUp", e);
  }

  /** Raises Enter. */
  protected OnEnter(e: EventArgs): void {
    raise(this, "Enter", e);
  }

  /** Raises GotFocus. */
  protected OnGotFocus(e: EventArgs): void {
    raise(this, "GotFocus", e);
  }

  /** Raises Leave. */
  protected OnLeave(e: EventArgs): void {
    raise(this, "Leave", e);
  }

  /** Raises Validating. */
  protected OnValidating(e: CancelEventArgs): void {
    raise(this, "Validating", e);
  }

  /** Raises Validated. */
  protected OnValidated(e: EventArgs): void {
    raise(this, "Validated", e);
  }

  /** Raises LostFocus. */
  protected OnLostFocus(e: EventArgs): void {
    raise(this, "LostFocus", e);
  }

  /** Raises TextChanged. */
  protected OnTextChanged(e: EventArgs): void {
    raise(this, "TextChanged", e);
  }

  /** Raises FontChanged. */
  protected OnFontChanged(e: EventArgs): void {
    raise(this, "FontChanged", e);
  }

  /** Raises EnabledChanged. */
  protected OnEnabledChanged(e: EventArgs): void {
    raise(this, "EnabledChanged", e);
  }

  /** Raises VisibleChanged. */
  protected OnVisibleChanged(e: EventArgs): void {
    raise(this, "VisibleChanged", e);
  }

  /** Raises Move. */
  protected OnMove(e: EventArgs): void {
    raise(this, "Move", e);
  }

  /** Raises LocationChanged, after Move. */
  protected OnLocationChanged(e: EventArgs): void {
    this.OnMove(e);
    raise(this, "LocationChanged", e);
  }

  /** Raises Resize. */
  protected OnResize(e: EventArgs): void {
    raise(this, "Resize", e);
  }

  /** Raises SizeChanged, after Resize. */
  protected OnSizeChanged(e: EventArgs): void {
    this.OnResize(e);
    raise(this, "SizeChanged", e);
  }

  /** Raises Paint. */
  protected OnPaint(e: PaintEventArgs): void {
    raise(this, "Paint", e);
  }

  /** Raises HandleCreated. */
  protected OnHandleCreated(e: EventArgs): void {
    raise(this, "HandleCreated", e);
  }

  /** Raises MouseHover. */
  protected OnMouseHover(e: EventArgs): void {
    raise(this, "MouseHover", e);
  }

  /** Raises PreviewKeyDown. */
  protected OnPreviewKeyDown(e: PreviewKeyDownEventArgs): void {
    raise(this, "PreviewKeyDown", e);
  }

  /** Raises HelpRequested. */
  protected OnHelpRequested(e: HelpEventArgs): void {
    raise(this, "HelpRequested", e);
  }

  /** Raises Layout. */
  protected OnLayout(e: LayoutEventArgs): void {
    raise(this, "Layout", e);
  }

  /** Raises ControlAdded. */
  protected OnControlAdded(e: ControlEventArgs): void {
    raise(this, "ControlAdded", e);
  }

  /** Raises ControlRemoved. */
  protected OnControlRemoved(e: ControlEventArgs): void {
    raise(this, "ControlRemoved", e);
  }

  /** Raises ParentChanged. */
  protected OnParentChanged(e: EventArgs): void {
    raise(this, "ParentChanged", e);
  }

  /** Raises BackColorChanged. */
  protected OnBackColorChanged(e: EventArgs): void {
    raise(this, "BackColorChanged", e);
  }

  /** Raises ForeColorChanged. */
  protected OnForeColorChanged(e: EventArgs): void {
    raise(this, "ForeColorChanged", e);
  }

  /** Raises BackgroundImageChanged. */
  protected OnBackgroundImageChanged(e: EventArgs): void {
    raise(this, "BackgroundImageChanged", e);
  }
}
