import { Enum } from "../../Enum.js";
import { checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { keyDown, keyUp } from "./internal/controls/keyboard.js";
import { post } from "./internal/desktop/message-loop.js";
import { range } from "./internal/rows/viewport.js";
import { Keys } from "./Keys.js";

const MODIFIERS: Partial<Record<string, Keys>> = { "+": Keys.Shift, "^": Keys.Control, "%": Keys.Alt };
/** The names that are not those of {@link Keys}. */
const NAMES: Partial<Record<string, string>> = {
  BACKSPACE: "Back",
  BS: "Back",
  BKSP: "Back",
  DEL: "Delete",
  ESC: "Escape",
  INS: "Insert",
  PGDN: "PageDown",
  PGUP: "PageUp",
};
const CHARACTERS = new Map([
  [Keys.Enter, "\r"],
  [Keys.Tab, "\t"],
  [Keys.Back, "\b"],
  [Keys.Escape, "\x1b"],
]);

/** Types keys into the program's own active window. It never reaches another program. */
export abstract class SendKeys {
  static [fullName] = "System.Windows.Forms.SendKeys";

  /**
   * Has keys typed when the present handler has returned.
   * @param keys Characters; keys in braces, such as `{ENTER}` or `{LEFT 3}`; and `+`, `^` and `%` for Shift, Ctrl and Alt.
   * @throws {@link ArgumentException} for a name that is no key's.
   */
  static Send(keys: string): void {
    for (const stroke of strokesOf(keys)) post(stroke);
  }

  /** Types keys now. */
  static SendWait(keys: string): void {
    for (const stroke of strokesOf(keys)) stroke();
  }
}

function strokesOf(text: string, held = Keys.None): (() => void)[] {
  checkString(text, "keys");
  return [...text.matchAll(/([+^%]*)(?:\((.*?)\)|\{(.[^} ]*)(?: (\d{1,4}))?\}|(.))/gs)].flatMap(
    ([, marks = "", group, braced, count = "1", plain]) => {
      const modifiers = marks.split("").reduce<Keys>((all, mark) => all | (MODIFIERS[mark] ?? 0), held);
      if (group !== undefined) return strokesOf(group, modifiers);
      const [key, char] = keyOf(plain === "~" ? "ENTER" : (braced ?? plain ?? ""), modifiers);
      return range(0, Number(count)).map(() => () => {
        keyDown({ type: "keyDown", keys: key | modifiers, char, isNative: false });
        keyUp({ type: "keyUp", keys: key | modifiers });
      });
    },
  );
}

function keyOf(name: string, modifiers: Keys): [key: Keys, char: string] {
  if (name.length > 1) {
    const key = Enum.Parse(Keys, NAMES[name.toUpperCase()] ?? name, true);
    return [key, CHARACTERS.get(key) ?? ""];
  }
  const code = /[a-z\d ]/i.test(name) ? name.toUpperCase().charCodeAt(0) : Keys.None;
  return [
    code,
    modifiers & Keys.Control ? String.fromCharCode(code & 0x1f) : modifiers & Keys.Shift ? name.toUpperCase() : name,
  ];
}
