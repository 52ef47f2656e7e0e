// What a control keeps to itself, and the hooks through which the machinery beside it reaches a control.
import type { Color } from "../../../../Drawing/Color.js";
import type { Font } from "../../../../Drawing/Font.js";
import type { Raster } from "../../../../Drawing/internal/rendering/surface.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import type { Size } from "../../../../Drawing/Size.js";
import { AnchorStyles } from "../../AnchorStyles.js";
import type { Control } from "../../Control.js";
import type { Cursor } from "../../Cursor.js";
import { DockStyle } from "../../DockStyle.js";
import type { Form } from "../../Form.js";
import { Padding } from "../../Padding.js";

export const DEFAULT_ANCHOR = AnchorStyles.Top | AnchorStyles.Left;

/** What was set on the control itself. What is null comes from its parent. */
export interface OwnStyle {
  font: Font | null;
  foreColor: Color | null;
  backColor: Color | null;
  cursor: Cursor | null;
}

export class ControlState {
  parent: Control | null = null;
  /** The topmost first. */
  readonly children: Control[] = [];
  bounds = new Rectangle();
  /** The bounds that the program last chose, and the parent's size at the time. Anchors are measured from these. */
  placed: { readonly bounds: Rectangle; readonly within: Size } | null = null;
  anchor = DEFAULT_ANCHOR;
  dock = DockStyle.None;
  padding = Padding.Empty;
  layoutHolds = 0;

  readonly style: OwnStyle = { font: null, foreColor: null, backColor: null, cursor: null };
  /** Its own settings, whatever its parent's are. */
  isVisible = true;
  isEnabled = true;
  /** Null until the control is added to a parent, which then numbers it. */
  tabIndex: number | null = null;

  /** What has been painted, the same as a data URL once it has been encoded, and the part to paint again. */
  raster: Raster | null = null;
  picture: string | null = "";
  invalid: Rectangle | "all" | null = "all";

  /** What the latest KeyPress made of the character that the page is about to report as an edit. Null for as it is. */
  typed: string | null = null;

  /** For a form: its focused control, and whether that refused to give up the focus. */
  focused: Control | null = null;
  isFocusHeld = false;
  /** For a form: whether it is a message box, which a screen reader announces. */
  isAlert = false;
}

const states = new WeakMap<Control, ControlState>();

export function stateOf(control: Control): ControlState {
  let state = states.get(control);
  if (!state) states.set(control, (state = new ControlState()));
  return state;
}

/** A method that takes the input that is particular to a kind of control. */
export const receive = Symbol("receive");
/** A getter for what lies between a control's bounds and its client area, as left, top, right and bottom. */
export const insets = Symbol("insets");
/** A getter for how a control behaves. */
export const traits = Symbol("traits");

export type Insets = readonly [left: number, top: number, right: number, bottom: number];

export interface Traits {
  readonly isForm?: boolean;
  readonly takesFocus?: boolean;
  /** Its Click comes from being pressed, by mouse or key, rather than from the mouse alone. */
  readonly isButton?: boolean;
  /** Enter presses it, even when the form has another default button. */
  readonly isPushButton?: boolean;
  /** Enter starts a new line in it. */
  readonly takesEnter?: boolean;
  /** It is white, whatever its parent is. */
  readonly isField?: boolean;
  /** Its list keeps the selected items when another is selected. */
  readonly selectsSeveral?: boolean;
  /** An `&` in its text marks an access key. */
  readonly hasAccessKey?: boolean;
  /** Its text names the control that follows it. */
  readonly isLabel?: boolean;
}

export const isForm = (control: Control): control is Form => control[traits].isForm === true;

/** Calls the protected method that raises an event, so that an override sees it. */
export function fire(target: object, event: string, e: object): void {
  (Reflect.get(target, `On${event}`) as (e: object) => void).call(target, e);
}

/** The control and all that it holds, parents first. */
export function treeOf(control: Control): Control[] {
  return [control, ...stateOf(control).children.flatMap(treeOf)];
}

/** Whether the user could reach it once its form is shown. */
export function isUsable(control: Control): boolean {
  const { parent, isVisible } = stateOf(control);
  return control.Enabled && (isForm(control) || (isVisible && (parent === null || isUsable(parent))));
}
