// A key goes to the menu, then to the form's buttons and access keys, and only then to the focused control.
import type { Control } from "../../Control.js";
import type { InputOf } from "../desktop/protocol.js";
import type { Form } from "../../Form.js";
import { KeyEventArgs } from "../../KeyEventArgs.js";
import { KeyPressEventArgs } from "../../KeyPressEventArgs.js";
import { Keys } from "../../Keys.js";
import type { Menu, MenuItem } from "../../Menu.js";
import { canTakeFocus, moveFocus, tabOrder, validatesFor } from "./focus.js";
import { fire, isUsable, receive, stateOf, traits } from "./state.js";

export function keyDown(control: Control, form: Form, { keys, char }: InputOf<"keyDown">): void {
  const state = stateOf(control);
  state.typed = null;
  if (runsCommand(control, form, keys)) return;
  state.typed = "";
  const down = new KeyEventArgs(keys);
  offer(control, form, "KeyDown", down);
  if (down.SuppressKeyPress) return;
  const press = new KeyPressEventArgs(char);
  if (char !== "") offer(control, form, "KeyPress", press);
  if (press.Handled) state.typed = "";
  else state.typed = press.KeyChar === char ? null : press.KeyChar;
}

export function keyUp(control: Control, form: Form, { keys }: InputOf<"keyUp">): void {
  stateOf(control).typed = null;
  offer(control, form, "KeyUp", new KeyEventArgs(keys));
}

function offer(control: Control, form: Form, event: string, e: KeyEventArgs | KeyPressEventArgs): void {
  if (form.KeyPreview && control !== form) fire(form, event, e);
  if (!e.Handled) fire(control, event, e);
}

function runsCommand(control: Control, form: Form, keys: Keys): boolean {
  const item = form.Menu && itemWithShortcut(form.Menu, keys);
  if (item) {
    item.PerformClick();
    return true;
  }
  if ((keys & Keys.Modifiers) === Keys.Alt) return runsAccessKey(form, String.fromCharCode(keys & Keys.KeyCode));
  const button = buttonFor(keys, control, form);
  if (button) press(button);
  return button !== null;
}

/** The button that Escape or Enter presses while `focused` has the focus. */
function buttonFor(keys: Keys, focused: Control, form: Form): Control | null {
  if (keys === Keys.Escape) return form.CancelButton;
  const { isPushButton, takesEnter } = focused[traits];
  if (keys !== Keys.Enter || takesEnter) return null;
  return isPushButton ? focused : form.AcceptButton;
}

/** A push button is pressed from where the focus is, so that typing goes on there. A check box or radio button takes it. */
function press(button: Control): void {
  if (!isUsable(button)) return;
  if (button[traits].isPushButton ? validatesFor(button) : moveFocus(button)) button[receive]({ type: "press" });
}

function itemWithShortcut(menu: Menu, keys: number): MenuItem | undefined {
  const usable = [...menu.MenuItems].filter((item) => item.Enabled);
  return (
    usable.find((item) => item.Shortcut === keys && keys !== 0) ??
    usable.map((item) => itemWithShortcut(item, keys)).find(Boolean)
  );
}

function runsAccessKey(form: Form, letter: string): boolean {
  const order = tabOrder(form);
  const owner = order.find((control) => accessKeyOf(control) === letter && isUsable(control));
  const target = owner && order.slice(order.indexOf(owner)).find(canTakeFocus);
  if (target && target === owner) press(target);
  else if (target) moveFocus(target);
  return owner !== undefined;
}

function accessKeyOf(control: Control): string | undefined {
  if (!control[traits].hasAccessKey) return undefined;
  return /&(.)/.exec(control.Text.replaceAll("&&", ""))?.[1]?.toUpperCase();
}
