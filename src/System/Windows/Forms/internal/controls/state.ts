// What a control keeps to itself, and the hooks through which the machinery beside it reaches a control.
import type { Color } from "../../../../Drawing/Color.js";
import type { Font } from "../../../../Drawing/Font.js";
import type { Point } from "../../../../Drawing/Point.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import { Size } from "../../../../Drawing/Size.js";
import { AnchorStyles } from "../../AnchorStyles.js";
import type { BorderStyle } from "../../BorderStyle.js";
import type { Control } from "../../Control.js";
import type { Cursor } from "../../Cursor.js";
import { DockStyle } from "../../DockStyle.js";
import type { Form } from "../../Form.js";
import type { Keys } from "../../Keys.js";
import type { MouseEventArgs } from "../../MouseEventArgs.js";
import type { InputOf } from "../desktop/protocol.js";
import { markChanged } from "../desktop/scene.js";
import type { Pair } from "../desktop/views.js";
import type { Picture } from "./picture.js";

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
  /** Children that are a part of the control, such as the editor of a grid, and so are not among its `Controls`. */
  readonly fittings: Control[] = [];
  bounds = new Rectangle();
  /** The bounds that the program last chose, and the parent's size at the time. Anchors are measured from these. */
  placed = { bounds: new Rectangle(), within: new Size() };
  anchor = DEFAULT_ANCHOR;
  dock = DockStyle.None;
  layoutHolds = 0;
  /** How far the children are scrolled. */
  scroll: Pair = [0, 0];

  readonly style: OwnStyle = { font: null, foreColor: null, backColor: null, cursor: null };
  /** The ControlStyles that differ from the usual. */
  flippedStyles = 0;
  /** Its own settings, whatever its parent's are. */
  isVisible = true;
  isEnabled = true;
  isCreated = false;
  /** Null until the control is added to a parent, which then numbers it. */
  tabIndex: number | null = null;
  toolTip = "";
  error: { readonly text: string; readonly place: () => Point } | null = null;

  /** What has been painted, and the part to paint again. */
  picture: Picture | null = null;
  invalid: Rectangle | "all" | null = "all";

  /** For a window: the control in it that has the focus. */
  focused: Control | null = null;
  /** For a form: whether it is a message box, which a screen reader announces. */
  isAlert = false;
}

const states = new WeakMap<Control, ControlState>();

export function stateOf(control: Control): ControlState {
  let state = states.get(control);
  if (!state) states.set(control, (state = new ControlState()));
  return state;
}

/** A method that gives the part of the view that is particular to the kind of control. */
export const look = Symbol("look");
/** A method that does what the kind of control does with an {@link Input} that no handler has taken. */
export const receive = Symbol("receive");
/** A getter for what lies between a control's bounds and its client area. */
export const insets = Symbol("insets");
/** A getter for how a control behaves. */
export const traits = Symbol("traits");
/** A method that gives the size that the content needs, for `AutoSize`. */
export const contentSize = Symbol("contentSize");
/** A method that positions the children. */
export const arrange = Symbol("arrange");

export interface MouseInput {
  readonly type: "mouseDown" | "mouseUp" | "mouseMove" | "wheel";
  readonly e: MouseEventArgs;
  /** The numbered part of the control that is under the mouse, or -1. */
  readonly part: number;
  readonly modifiers: Keys;
}

export type Input =
  | MouseInput
  | { readonly type: "key"; readonly keys: Keys }
  | { readonly type: "char"; readonly char: string }
  | InputOf<"press" | "caret" | "scroll" | "choose" | "pickDate" | "spin" | "place" | "drag" | "window">;

export interface Traits {
  readonly isForm?: boolean;
  readonly takesFocus?: boolean;
  /** Tab passes it by, whatever its TabStop is. */
  readonly skipsTab?: boolean;
  /** Its Click comes from being pressed, by mouse or key, rather than from the mouse alone. */
  readonly isButton?: boolean;
  /** Enter presses it, even when the form has another default button. */
  readonly isPushButton?: boolean;
  /** Reaching it with an arrow key presses it. */
  readonly isRadio?: boolean;
  /** These keys go to it, rather than move the focus or press a button. */
  readonly takesArrows?: boolean;
  readonly takesEnter?: boolean;
  readonly takesTab?: boolean;
  readonly takesEscape?: boolean;
  /** Its text is selected when the keyboard first brings the focus. */
  readonly selectsOnEntry?: boolean;
  /** It is white with black text, whatever its parent is. */
  readonly isField?: boolean;
  /** Its back colour until one is set, if that is not the usual one. */
  readonly backColor?: Color;
  readonly border?: BorderStyle;
  /** The pointer over the control itself, which its children do not inherit. */
  readonly ownCursor?: Cursor;
  /** The page shows content of its own in it, which painting must not cover. */
  readonly hasContent?: boolean;
  /** An `&` in its text marks an access key. */
  readonly hasAccessKey?: boolean;
  /** Its text names the control that follows it. */
  readonly isLabel?: boolean;
  /** It has this height, whatever is set. */
  readonly fixedHeight?: number;
  /** `AutoSize` never makes it smaller than the size that was set. */
  readonly onlyGrows?: boolean;
  /** It decides where its children go, so that a change to one moves others. */
  readonly flows?: boolean;
  /** It raises Load when it is first shown, as a form does by itself. */
  readonly loads?: boolean;
}

export const isForm = (control: Control): control is Form => control[traits].isForm === true;

/** The control and all that it holds, parents first. */
export function treeOf(control: Control): Control[] {
  const tree: Control[] = [];
  const visit = (parent: Control): void => {
    tree.push(parent);
    stateOf(parent).children.forEach(visit);
    stateOf(parent).fittings.forEach(visit);
  };
  visit(control);
  return tree;
}

/** The control and all that holds it, from the inside out. */
export const ancestryOf = (control: Control | null): Control[] =>
  control ? [control, ...ancestryOf(stateOf(control).parent)] : [];

/** The outermost form that holds the control, or is it. */
export const windowOf = (control: Control): Form | undefined => ancestryOf(control).findLast(isForm);

/** Whether the user could reach it once its window is shown. */
export function isUsable(control: Control): boolean {
  return (
    control.Enabled && ancestryOf(control).every((each) => stateOf(each).isVisible || (isForm(each) && !each.Parent))
  );
}

/** Makes a control a part of another, without being among its `Controls`. */
export function fit(owner: Control, fitting: Control): void {
  stateOf(fitting).parent = owner;
  stateOf(owner).fittings.push(fitting);
  markChanged(owner);
}

export function unfit(fitting: Control): void {
  const { parent } = stateOf(fitting);
  if (parent) stateOf(parent).fittings.splice(stateOf(parent).fittings.indexOf(fitting), 1);
  stateOf(fitting).parent = null;
  markChanged(parent);
}
