// A key goes to an open menu, then to shortcuts, then to the form's own navigation, and only then to the focused control.
import { ref } from "../../../../../language/ref.js";
import { fire, hasHandlers } from "../../../../ComponentModel/internal/events/events.js";
import { Point } from "../../../../Drawing/Point.js";
import type { Control } from "../../Control.js";
import type { Form } from "../../Form.js";
import { HelpEventArgs } from "../../HelpEventArgs.js";
import { KeyEventArgs } from "../../KeyEventArgs.js";
import { KeyPressEventArgs } from "../../KeyPressEventArgs.js";
import { Keys } from "../../Keys.js";
import { Message } from "../../Message.js";
import { PreviewKeyDownEventArgs } from "../../PreviewKeyDownEventArgs.js";
import type { InputOf } from "../desktop/protocol.js";
import { markChanged } from "../desktop/scene.js";
import { activeForm } from "../desktop/windows.js";
import { menuTakesKey, opensMenuByLetter, showContextMenu, toggleMenuBar } from "../menus/tracking.js";
import { BY_TAB, canSelect, focusedBeside, moveFocus, nextToSelect, tabOrder } from "./focus.js";
import { mouse } from "./screen.js";
import { ancestryOf, isForm, isUsable, receive, stateOf, traits } from "./state.js";
import { hasAccessKey } from "./text.js";

const WM_KEYDOWN = 0x100;
const ARROWS: readonly Keys[] = [Keys.Left, Keys.Up, Keys.Right, Keys.Down];

/** Whether Alt went down, and no other key since. Letting it go then enters the menu bar. */
let isAltAlone = false;

function keyTarget(): Control | null {
  const window = activeForm();
  const target = window && (stateOf(window).focused ?? window);
  markChanged(target);
  return target?.Enabled ? target : null;
}

export function keyDown({ keys, char, isNative }: InputOf<"keyDown">): void {
  isAltAlone = (keys & Keys.KeyCode) === Keys.Menu;
  const control = keyTarget();
  if (!control || menuTakesKey(keys, char)) return;
  if (!fire(control, "PreviewKeyDown", new PreviewKeyDownEventArgs(keys)).IsInputKey) {
    const message = Object.assign(new Message(), { Msg: WM_KEYDOWN });
    if (control["ProcessCmdKey"](ref(message), keys)) return;
    if (!control["IsInputKey"](keys) && control["ProcessDialogKey"](keys)) return;
  }
  const e = offer(control, "KeyDown", new KeyEventArgs(keys));
  if (e.SuppressKeyPress) return;
  if (!e.Handled && !isNative && !runsSystemKey(control, keys)) control[receive]({ type: "key", keys });
  if ((keys & (Keys.Alt | Keys.Control)) === Keys.Alt) runsAccessKey(control, char || letterOf(keys));
  else if (char !== "") typeChar(control, char);
}

export function keyUp({ keys }: InputOf<"keyUp">): void {
  const control = keyTarget();
  if (!control) return;
  const entersMenu = isAltAlone && (keys & Keys.KeyCode) === Keys.Menu;
  isAltAlone = false;
  if (!offer(control, "KeyUp", new KeyEventArgs(keys)).Handled && entersMenu) toggleMenuBar(control);
}

export function compose(text: string): void {
  for (const char of text.replace(/\r?\n/g, "\r").split("")) {
    const control = keyTarget();
    if (control) typeChar(control, char);
  }
}

const letterOf = (keys: Keys): string => /[A-Z\d]/.exec(String.fromCharCode(keys & Keys.KeyCode))?.[0] ?? "";

export function typeChar(control: Control, char: string): void {
  // A button has no use for a letter, so there it is an access key even without Alt.
  if (control[traits].isButton && char > " " && runsAccessKey(control, char)) return;
  const e = offer(control, "KeyPress", new KeyPressEventArgs(char));
  if (!e.Handled) control[receive]({ type: "char", char: e.KeyChar });
}

function offer<Args extends KeyEventArgs | KeyPressEventArgs>(control: Control, event: string, e: Args): Args {
  const previewers = ancestryOf(control.Parent).filter((each) => isForm(each) && each.KeyPreview);
  for (const each of [...previewers, control]) if (!e.Handled) fire(each, event, e);
  return e;
}

function runsSystemKey(control: Control, keys: Keys): boolean {
  if (keys === Keys.F10) return toggleMenuBar(control);
  if (keys === Keys.Apps || keys === (Keys.Shift | Keys.F10))
    return showContextMenu(control, new Point(control.Width >> 1, control.Height >> 1));
  if (keys !== Keys.F1) return false;
  const e = new HelpEventArgs(mouse.position.copy());
  return ancestryOf(control).some(
    (each) => fire(each, "HelpRequested", e).Handled || hasHandlers(each, "HelpRequested"),
  );
}

/** Whether a control of its kind wants a key that would otherwise move the focus or press a button. */
export function wantsKey(control: Control, keys: Keys): boolean {
  const { takesArrows, takesEnter, takesTab, takesEscape } = control[traits];
  const key = keys & Keys.KeyCode;
  if (ARROWS.includes(key)) return takesArrows === true;
  if (key === Keys.Tab) return takesTab === true && !(keys & Keys.Control);
  return (key === Keys.Enter && takesEnter === true) || (key === Keys.Escape && takesEscape === true);
}

/** Moves the focus within a container for Tab and the arrows, and returns whether the key was used. */
export function navigates(container: Control, keys: Keys): boolean {
  const [key, from] = [keys & Keys.KeyCode, focusedBeside(container)];
  if (keys & (Keys.Alt | Keys.Control)) return false;
  if (key === Keys.Tab) {
    const next = nextToSelect(container.FindForm() ?? container, from, { ...BY_TAB, forward: !(keys & Keys.Shift) });
    if (next) moveFocus(next);
    return next !== undefined;
  }
  if (!ARROWS.includes(key)) return false;
  const search = { forward: key >= Keys.Right, tabStopOnly: false, nested: false, wrap: true };
  const next = nextToSelect(from?.Parent ?? container, from, search);
  if (next && moveFocus(next) && next[traits].isRadio && next !== from) next[receive]({ type: "press" });
  return next !== undefined;
}

/** Presses the button that Enter or Escape stands for, and returns whether there is one. */
export function pressesDialogButton(form: Form, keys: Keys): boolean {
  const focused = focusedBeside(form);
  const forEnter = focused?.[traits].isPushButton ? focused : form.AcceptButton;
  const button = keys === Keys.Enter ? forEnter : keys === Keys.Escape ? form.CancelButton : null;
  button?.[receive]({ type: "press" });
  return button !== null;
}

function runsAccessKey(focused: Control, letter: string): boolean {
  const form = focused.FindForm();
  if (!form || letter === "") return false;
  const order = tabOrder(form);
  const owner = order.find((each) => each[traits].hasAccessKey && hasAccessKey(each.Text, letter) && isUsable(each));
  const target = owner && order.slice(order.indexOf(owner)).find(canSelect);
  if (!target) return opensMenuByLetter(focused, letter);
  // A push button is pressed from where the focus is, so that typing goes on there.
  const isReady = (target === owner && target[traits].isPushButton) || moveFocus(target);
  if (isReady && target === owner) target[receive]({ type: "press" });
  return true;
}
