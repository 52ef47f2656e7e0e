// Turns what the page reports into events, and refuses what the user should not have been able to do.
import { Point } from "../../../../Drawing/Point.js";
import { EventArgs } from "../../../../EventArgs.js";
import type { Control } from "../../Control.js";
import { alreadyShown, type InputOf, type PageEvent } from "../desktop/protocol.js";
import { idOf, notePageHas, shownWithId } from "../desktop/scene.js";
import { activate, isBlocked, isOpen } from "../desktop/windows.js";
import type { Form } from "../../Form.js";
import { MouseButtons } from "../../MouseButtons.js";
import { MouseEventArgs } from "../../MouseEventArgs.js";
import { moveFocus } from "./focus.js";
import { keyDown, keyUp } from "./keyboard.js";
import { mouse } from "./screen.js";
import { fire, receive, stateOf, traits } from "./state.js";

/** The control on which a mouse button went down, and whether that was the second time in a row. */
let pressed: { readonly control: Control; readonly isSecond: boolean } | null = null;

export function deliver(event: PageEvent): void {
  const control = shownWithId(event.id) as Control | undefined;
  const form = control?.FindForm();
  if (!control || !form) return;
  // Noted even when the event is refused, so that the page is put right.
  if (event.type === "focus") notePageHas(form, { focus: idOf(control) });
  else notePageHas(control, alreadyShown(event));
  // This is news from the page rather than input, so it holds for a blocked window too.
  if (event.type === "centred") control[receive](event);
  else if (isOpen(form) && !isBlocked(form) && control.Visible && control.Enabled) dispatch(control, form, event);
}

function dispatch(control: Control, form: Form, event: PageEvent): void {
  if ("buttons" in event) mouse.position = control.PointToScreen(new Point(event.x, event.y));
  switch (event.type) {
    case "activate":
      activate(form);
      break;
    case "focus":
      activate(form);
      control[receive](event);
      moveFocus(control);
      break;
    case "keyDown":
      keyDown(control, form, event);
      break;
    case "keyUp":
      keyUp(control, form, event);
      break;
    case "mouseDown":
      pressed = { control, isSecond: event.clicks % 2 === 0 };
      fire(control, "MouseDown", mouseArgs(event));
      break;
    case "mouseUp":
      mouseUp(control, mouseArgs(event));
      break;
    case "mouseMove":
      fire(control, "MouseMove", mouseArgs(event));
      break;
    case "wheel":
      fire(control, "MouseWheel", new MouseEventArgs(MouseButtons.None, 0, event.x, event.y, event.delta));
      break;
    case "mouseEnter":
    case "mouseLeave":
      fire(control, event.type === "mouseEnter" ? "MouseEnter" : "MouseLeave", EventArgs.Empty);
      break;
    case "press":
      // The click that could not take the focus from an invalid field does not press either.
      if (stateOf(form).isFocusHeld && control.CausesValidation) stateOf(form).isFocusHeld = false;
      else control[receive](event);
      break;
    default:
      control[receive](event);
  }
}

/** The page numbers buttons as the DOM does, in bits from 1 up, and those are in the same order. */
function mouseArgs({ x, y, buttons, clicks }: InputOf<"mouseDown" | "mouseUp" | "mouseMove">): MouseEventArgs {
  const leftRightMiddle = buttons & 0b111;
  // The page counts on past a double click, where Windows starts again at 1.
  const count = clicks === 0 ? 0 : 2 - (clicks % 2);
  return new MouseEventArgs(leftRightMiddle * MouseButtons.Left, count, x, y, 0);
}

function mouseUp(control: Control, e: MouseEventArgs): void {
  const down = pressed;
  pressed = null;
  if (down?.control === control && control.ClientRectangle.Contains(e.Location)) {
    const { isButton } = control[traits];
    const click = down.isSecond && !isButton ? "DoubleClick" : "Click";
    if (!isButton) fire(control, click, e);
    if (!isButton || e.Button === MouseButtons.Left) fire(control, `Mouse${click}`, e);
  }
  if (!control.IsDisposed) fire(control, "MouseUp", e);
}
