// Turns what the page reports into events, and refuses what the user should not have been able to do.
import { fire } from "../../../../ComponentModel/internal/events/events.js";
import { Point } from "../../../../Drawing/Point.js";
import { Size } from "../../../../Drawing/Size.js";
import type { Control } from "../../Control.js";
import { ControlStyles } from "../../ControlStyles.js";
import type { Form } from "../../Form.js";
import { Keys } from "../../Keys.js";
import { MouseButtons } from "../../MouseButtons.js";
import { MouseEventArgs } from "../../MouseEventArgs.js";
import { clipboard } from "../desktop/clipboard.js";
import { alreadyShown, type InputOf, type PageEvent, type PageInput } from "../desktop/protocol.js";
import { notePageHas, shownWithId } from "../desktop/scene.js";
import { startTimer, stopTimer } from "../desktop/timers.js";
import { activate, isBlocked, isOpen, openWindows } from "../desktop/windows.js";
import { closeMenus, isBarInUse, openMenus, pointAtMenu, showContextMenu } from "../menus/tracking.js";
import { canSelect, moveFocus } from "./focus.js";
import { compose, keyDown, keyUp } from "./keyboard.js";
import { mouse, screen } from "./screen.js";
import { ancestryOf, isForm, receive, traits, windowOf, type MouseInput } from "./state.js";
import { life } from "./window-life.js";

const HOVER_MILLISECONDS = 400;

/** The control on which a mouse button went down, and whether that was the second time in a row. */
let pressed: { readonly control: Control; readonly isSecond: boolean } | null = null;
const hover = {};

export function deliver(event: PageEvent): void {
  if ("keys" in event) mouse.modifiers = event.keys & Keys.Modifiers;
  if ("part" in event) mouse.position = new Point(event.x, event.y);
  if ("buttons" in event) mouse.buttons = event.type === "mouseUp" ? MouseButtons.None : buttonsOf(event);
  switch (event.type) {
    case "screen":
      screen.size = new Size(Math.max(1, event.width), Math.max(1, event.height));
      for (const form of openWindows()) form[life].placement.fitScreen();
      break;
    case "clipboard":
      clipboard.text = event.text.replace(/\r?\n/g, "\r\n");
      break;
    case "keyDown":
      keyDown(event);
      break;
    case "keyUp":
      keyUp(event);
      break;
    case "compose":
      compose(event.text);
      break;
    default:
      deliverToTarget(event);
  }
}

type Addressed = Exclude<PageInput, { type: "screen" | "clipboard" | "keyDown" | "keyUp" | "compose" }>;

function deliverToTarget(event: Addressed & { readonly id: number }): void {
  const target = shownWithId(event.id);
  if (target === openMenus) {
    if ("buttons" in event) pointAtMenu(event.type, event.part);
    return;
  }
  if (event.type === "mouseDown" && !(isBarInUse(target) && event.part >= 0)) closeMenus();
  if (!target || !(traits in target)) return;
  // Noted even when the event is refused, so that the page is put right.
  notePageHas(target, alreadyShown(event));
  // As in Windows, the mouse over a disabled control goes to what holds it.
  const control =
    ancestryOf(target as Control).find((each) => each.Enabled || !("part" in event)) ?? (target as Control);
  const window = windowOf(control);
  const input = control === target ? event : { ...event, part: -1 };
  if (window && isOpen(window) && !isBlocked(window) && control.Visible && control.Enabled)
    dispatch(control, window, input);
}

function dispatch(control: Control, window: Form, event: Addressed): void {
  switch (event.type) {
    case "activate":
      control.FindForm()?.Activate();
      break;
    case "focus":
      activate(window);
      if (canSelect(control)) moveFocus(control, true);
      break;
    case "mouseDown":
      mouseDown(control, mouseInput(control, event));
      break;
    case "mouseUp":
      mouseUp(control, mouseInput(control, event));
      break;
    case "mouseMove":
      offer(control, "MouseMove", mouseInput(control, event));
      break;
    case "wheel":
      // Windows turns the wheel of the control under the mouse, and then of each that holds it.
      for (const each of ancestryOf(control)) offer(each, "MouseWheel", mouseInput(each, event));
      break;
    case "mouseEnter":
      startTimer(hover, HOVER_MILLISECONDS, () => {
        stopTimer(hover);
        fire(control, "MouseHover");
      });
      fire(control, "MouseEnter");
      break;
    case "mouseLeave":
      stopTimer(hover);
      fire(control, "MouseLeave");
      break;
    default:
      control[receive](event);
  }
}

/** The page numbers buttons as the DOM does, in bits from 1 up, and those are in the same order. */
const buttonsOf = ({ buttons }: { readonly buttons: number }): MouseButtons => (buttons & 0b111) * MouseButtons.Left;

function mouseInput(control: Control, event: InputOf<MouseInput["type"]>): MouseInput {
  const { X, Y } = control.PointToClient(mouse.position);
  // The page counts on past a double click, where Windows starts again at 1.
  const e =
    event.type === "wheel"
      ? new MouseEventArgs(MouseButtons.None, 0, X, Y, event.delta)
      : new MouseEventArgs(buttonsOf(event), event.clicks === 0 ? 0 : 2 - (event.clicks % 2), X, Y, 0);
  return { type: event.type, e, part: event.part, modifiers: mouse.modifiers };
}

/** The parts of a form are the items of its menu bar, which is outside its client area. */
const isOnFrame = (control: Control, { part }: MouseInput): boolean => isForm(control) && part >= 0;

function offer(control: Control, event: string, input: MouseInput): void {
  control[receive](input);
  if (!isOnFrame(control, input)) fire(control, event, input.e);
}

function mouseDown(control: Control, input: MouseInput): void {
  pressed = null;
  const form = control.FindForm();
  if (form && !form.ContainsFocus) form.Activate();
  const takesFocus = canSelect(control) && (input.e.Button === MouseButtons.Left || !control[traits].isButton);
  // The click that could not take the focus from an invalid field does nothing else either.
  if (takesFocus && !control.ContainsFocus && !moveFocus(control, true)) return;
  if (!isOnFrame(control, input)) pressed = { control, isSecond: input.e.Clicks === 2 };
  offer(control, "MouseDown", input);
}

function mouseUp(control: Control, input: MouseInput): void {
  const [down, { e }] = [pressed, input];
  pressed = null;
  if (down?.control !== control && !isOnFrame(control, input)) return;
  control[receive](input);
  if (!down) return;
  const isInside = control.ClientRectangle.Contains(e.Location);
  if (isInside && !control.IsDisposed) click(control, e, down.isSecond);
  if (!control.IsDisposed) fire(control, "MouseUp", e);
  if (isInside && e.Button === MouseButtons.Right) showContextMenu(control, e.Location);
}

function click(control: Control, e: MouseEventArgs, isSecond: boolean): void {
  if (control[traits].isButton) {
    if (e.Button !== MouseButtons.Left) return;
    fire(control, "Click", e);
    fire(control, "MouseClick", e);
  } else if (control["GetStyle"](ControlStyles.StandardClick)) {
    const name = isSecond && control["GetStyle"](ControlStyles.StandardDoubleClick) ? "DoubleClick" : "Click";
    fire(control, name, e);
    fire(control, `Mouse${name}`, e);
  }
}
