// Reports the keys, wherever the browser's focus is, and keeps the browser from acting on them.
import { MOST_PASTED, type InputOf } from "../desktop/protocol.js";
import { progress, send, widgetAt } from "./session.js";

const [SHIFT, CONTROL, ALT] = [0x10000, 0x20000, 0x40000];
const CONTROL_CHARACTERS: Partial<Record<string, string>> = { Enter: "\r", Backspace: "\b", Escape: "\x1b", Tab: "\t" };
/** The keys that move the caret by the lines as they are wrapped. */
const LINE_KEYS = ["ArrowUp", "ArrowDown", "PageUp", "PageDown", "Home", "End"];
/** The keys that an edit from the browser's own menu stands for. */
const EDITS: Partial<Record<string, readonly [keys: number, char: string]>> = {
  deleteByCut: [CONTROL | 0x58, "\x18"],
  historyUndo: [CONTROL | 0x5a, "\x1a"],
  deleteContentBackward: [0x08, "\b"],
  deleteContentForward: [0x2e, ""],
};
const PASTE_KEY = { type: "keyDown", keys: CONTROL | 0x56, char: "\x16", isNative: false } as const;

/** The number of the latest key that the program, rather than the browser, had to act on. */
let latestForProgram = 0;
/** A key that pastes waits for the browser to hand over the clipboard. */
let heldPaste: InputOf<"keyDown"> | null = null;
/** The number of the latest key that may have copied, and how many copies the system's clipboard has yet to take. */
const copying = { key: 0, writes: 0 };

export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  // AltGr, which types characters, comes as Ctrl and Alt on Windows.
  const commands = event.getModifierState("AltGraph")
    ? 0
    : (event.ctrlKey || event.metaKey ? CONTROL : 0) | (event.altKey ? ALT : 0);
  return commands | (event.shiftKey ? SHIFT : 0);
}

// eslint-disable-next-line @typescript-eslint/no-deprecated -- It is the only source of Windows key codes.
const keysOf = (event: KeyboardEvent): number => event.keyCode | modifiersOf(event);

function charOf({ key }: KeyboardEvent, keys: number): string {
  if (!(keys & CONTROL)) return key.length === 1 ? key : (CONTROL_CHARACTERS[key] ?? "");
  const code = keys & 0xff;
  if (keys & ALT) return "";
  return code >= 0x41 && code <= 0x5a
    ? String.fromCharCode(code - 0x40)
    : key === "Enter"
      ? "\n"
      : key === "Backspace"
        ? "\x7f"
        : "";
}

export const reportCaret = (): void => widgetAt(document.activeElement)?.parts.text?.reportCaret();

function releasePaste(): void {
  if (heldPaste) latestForProgram = send(0, heldPaste);
  heldPaste = null;
}

function onKeyDown(event: KeyboardEvent): void {
  const keys = keysOf(event);
  const isBrowsers = event.key === "F12" || (keys & CONTROL && ["+", "=", "-", "0"].includes(event.key));
  if (event.isComposing || ["Dead", "Process", "Unidentified"].includes(event.key)) return;
  releasePaste();
  reportCaret();
  // The browser may move the caret only in a text that is up to date.
  const isCurrent = progress.handled >= latestForProgram && !document.querySelector(".highlighted");
  const isNative = isCurrent && LINE_KEYS.includes(event.key) && widgetAt(event.target)?.parts.text?.hasLines === true;
  const input = { type: "keyDown", keys, char: charOf(event, keys), isNative } as const;
  if (keys === PASTE_KEY.keys || (event.key === "Insert" && event.shiftKey)) {
    heldPaste = input;
    setTimeout(releasePaste);
    return;
  }
  if (!isNative && !isBrowsers) event.preventDefault();
  const number = send(0, input);
  if (!isNative && !["Shift", "Control"].includes(event.key)) latestForProgram = number;
  if (input.char === "\x03" || input.char === "\x18") copying.key = number;
  // A character beyond the first plane has no key of its own.
  if (/^[\u{10000}-\u{10ffff}]$/u.test(event.key)) send(0, { type: "compose", text: event.key });
}

function onPaste(event: ClipboardEvent): void {
  event.preventDefault();
  reportCaret();
  const text = event.clipboardData?.getData("text/plain") ?? "";
  // What the program has just copied may not have reached the system yet.
  if (text !== "" && copying.writes === 0 && progress.handled >= copying.key)
    send(0, { type: "clipboard", text: text.slice(0, MOST_PASTED) });
  heldPaste ??= PASTE_KEY;
  releasePaste();
}

function onBeforeInput(event: InputEvent): void {
  if (event.isComposing || !widgetAt(event.target)?.parts.text || (event.target as Element).matches(".picker")) return;
  event.preventDefault();
  reportCaret();
  const [keys, char] = EDITS[event.inputType] ?? [];
  if (keys !== undefined) latestForProgram = send(0, { type: "keyDown", keys, char: char ?? "", isNative: false });
  else if (event.data) latestForProgram = send(0, { type: "compose", text: event.data.slice(0, MOST_PASTED) });
}

/** The browser may refuse. The program then still has its own copy. */
export function copyToSystem(text: string): void {
  copying.writes++;
  navigator.clipboard
    .writeText(text)
    .catch(console.warn)
    .finally(() => copying.writes--);
}

export function listenForKeys(): void {
  document.addEventListener("keydown", onKeyDown);
  document.addEventListener("keyup", (event) => {
    releasePaste();
    reportCaret();
    if (event.key === "Alt") event.preventDefault(); // Or the browser's own menu takes the keyboard.
    if (!event.isComposing) send(0, { type: "keyUp", keys: keysOf(event) });
  });
  document.addEventListener("paste", onPaste);
  document.addEventListener("beforeinput", onBeforeInput);
  document.addEventListener("selectionchange", reportCaret);
}
