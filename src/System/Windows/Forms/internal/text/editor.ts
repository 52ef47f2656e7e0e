// The editing of a text field. The page only shows the result, so a key acts on the text as it is when its turn comes.
import { once } from "../../../../internal/runtime/once.js";
import { CharacterCasing } from "../../CharacterCasing.js";
import type { Control } from "../../Control.js";
import { HorizontalAlignment } from "../../HorizontalAlignment.js";
import { Keys } from "../../Keys.js";
import type { Input } from "../controls/state.js";
import { clipboard, copyText } from "../desktop/clipboard.js";
import { markChanged } from "../desktop/scene.js";
import type { Field } from "../desktop/views.js";

/** The control that an editor works for. */
export interface EditorHost {
  text(): string;
  /** Stores a text that the editor made by replacing `start` to `end` with so many characters. */
  write(text: string, change: TextChange): void;
  rules(): EditorRules;
  /** Makes another result of an edit, as a mask does. Null refuses it, and undefined leaves it as it is. */
  revise?(start: number, end: number, inserted: string): readonly [text: string, caret: number] | null | undefined;
}

export type TextChange = readonly [start: number, end: number, inserted: number];

export interface EditorRules {
  readonly readOnly?: boolean;
  /** 0 sets no limit. */
  readonly maxLength?: number;
  /** What ends a line, in a field that has several. */
  readonly newLine?: string;
  readonly isSecret?: boolean;
  readonly casing?: CharacterCasing;
}

const PAGE_LINES = 10;
const graphemes = once(() => new Intl.Segmenter());
/** No character as the user sees it is longer, in UTF-16 units. */
const LONGEST_GRAPHEME = 32;

export class TextEditor {
  /** Whether the user has changed the text. */
  isModified = false;
  readonly #host: EditorHost;
  readonly #control: Control;
  #anchor = 0;
  #caret = 0;
  #caretScrolls = 0;
  /** The text before the latest run of edits, and where the caret must be for the next edit to belong to that run. */
  #undo: { readonly text: string; readonly runEnd: number } | null = null;

  constructor(control: Control, host: EditorHost) {
    [this.#control, this.#host] = [control, host];
  }

  get start(): number {
    return Math.min(this.#anchor, this.#caret, this.#host.text().length);
  }

  get end(): number {
    return Math.min(Math.max(this.#anchor, this.#caret), this.#host.text().length);
  }

  get selectedText(): string {
    return this.#host.text().slice(this.start, this.end);
  }

  get canUndo(): boolean {
    return this.#undo !== null;
  }

  view(align = HorizontalAlignment.Left): Field {
    const text = this.#host.text();
    return {
      text,
      selection: [Math.min(this.#anchor, text.length), Math.min(this.#caret, text.length)],
      caretScrolls: this.#caretScrolls,
      readOnly: this.#host.rules().readOnly === true,
      textAlign: align.value,
    };
  }

  select(anchor: number, caret = anchor): void {
    [this.#anchor, this.#caret] = [Math.max(0, anchor), Math.max(0, caret)];
    markChanged(this.#control);
  }

  selectAll(): void {
    this.select(0, this.#host.text().length);
  }

  scrollToCaret(): void {
    this.#caretScrolls++;
    markChanged(this.#control);
  }

  clearUndo(): void {
    this.#undo = null;
  }

  /** A change by the program, which no limit applies to. */
  splice(start: number, end: number, inserted: string): void {
    const text = this.#host.text();
    const revised = this.#host.revise?.(start, end, inserted);
    if (revised === null) return;
    const [result, caret] = revised ?? [];
    this.select(caret ?? start + inserted.length);
    // Slicing would flatten a text that only ever grows, and copy all of it.
    const joined = start === text.length ? text + inserted : text.slice(0, start) + inserted + text.slice(end);
    this.#host.write(result ?? joined, [start, end, inserted.length]);
  }

  copy(): void {
    if (this.start < this.end && !this.#host.rules().isSecret) copyText(this.selectedText);
  }

  cut(): void {
    this.copy();
    if (!this.#host.rules().isSecret) this.#edit("");
  }

  paste(text = clipboard.text): void {
    const { newLine } = this.#host.rules();
    const lines = text.split(/\r\n?|\n/);
    if (text !== "") this.#edit(newLine ? lines.join(newLine) : (lines[0] ?? ""));
  }

  /** As in Windows, a second call takes back the first. */
  undo(): void {
    const [undo, text] = [this.#undo, this.#host.text()];
    if (!undo || this.#host.rules().readOnly) return;
    this.#undo = { text, runEnd: -1 };
    this.isModified = true;
    this.select(this.start + undo.text.length - text.length);
    this.#host.write(undo.text, [0, text.length, undo.text.length]);
  }

  receive(input: Input): void {
    if (input.type === "caret") this.select(input.anchor, input.caret);
    if (input.type === "key") this.#key(input.keys);
    if (input.type === "char") this.#char(input.char);
  }

  #char(char: string): void {
    const { newLine } = this.#host.rules();
    if (char === "\b") this.#erase(this.#beside(this.start, -1, false));
    else if (char === "\x7f") this.#erase(this.#beside(this.start, -1, true));
    else if (char === "\x01") this.selectAll();
    else if (char === "\x03") this.copy();
    else if (char === "\x16") this.paste();
    else if (char === "\x18") this.cut();
    else if (char === "\x1a") this.undo();
    else if (char >= " " || (char === "\t" && newLine)) this.#edit(char);
    else if ((char === "\r" || char === "\n") && newLine) this.#edit(newLine);
  }

  #key(keys: Keys): void {
    if (keys === (Keys.Shift | Keys.Delete)) this.cut();
    else if (keys === (Keys.Shift | Keys.Insert)) this.paste();
    else if (keys === (Keys.Control | Keys.Insert)) this.copy();
    else if ((keys & Keys.KeyCode) === Keys.Delete) this.#erase(this.#beside(this.end, 1, (keys & Keys.Control) !== 0));
    else {
      const caret = keys & Keys.Alt ? null : this.#destination(keys);
      if (caret === null) return;
      this.select(keys & Keys.Shift ? this.#anchor : caret, caret);
      this.scrollToCaret();
    }
  }

  #destination(keys: Keys): number | null {
    const [text, isFar] = [this.#host.text(), (keys & Keys.Control) !== 0];
    const caret = Math.min(this.#caret, text.length);
    const collapses = this.start < this.end && !(keys & Keys.Modifiers);
    switch (keys & Keys.KeyCode) {
      case Keys.Left:
        return collapses ? this.start : this.#beside(caret, -1, isFar);
      case Keys.Right:
        return collapses ? this.end : this.#beside(caret, 1, isFar);
      case Keys.Home:
        return isFar ? 0 : lineStart(text, caret);
      case Keys.End:
        return isFar ? text.length : lineEnd(text, caret);
      case Keys.Up:
        return linesAway(text, caret, -1);
      case Keys.Down:
        return linesAway(text, caret, 1);
      case Keys.PageUp:
        return linesAway(text, caret, -PAGE_LINES);
      case Keys.PageDown:
        return linesAway(text, caret, PAGE_LINES);
      default:
        return null;
    }
  }

  /** The position one character, or one word, away. */
  #beside(position: number, direction: 1 | -1, byWord: boolean): number {
    const text = this.#host.text();
    const reach = byWord ? 8 * LONGEST_GRAPHEME : LONGEST_GRAPHEME;
    const near =
      direction > 0 ? text.slice(position, position + reach) : text.slice(Math.max(0, position - reach), position);
    const step = byWord
      ? (direction > 0 ? /^\S*\s*/ : /\S*\s*$/).exec(near)?.[0]
      : [...graphemes().segment(near)].at(direction > 0 ? 0 : -1)?.segment;
    return position + direction * (step?.length ?? 0);
  }

  /** Removes the selection or, without one, what lies between the caret and a position. */
  #erase(to: number): void {
    if (this.start < this.end) this.#edit("");
    else this.#edit("", Math.min(to, this.start), Math.max(to, this.end));
  }

  /** A change by the user. */
  #edit(typed: string, start = this.start, end = this.end): void {
    const { readOnly, maxLength, casing } = this.#host.rules();
    const text = this.#host.text();
    const inserted = inCase(typed, casing).slice(0, Math.max(0, (maxLength || Infinity) - text.length + end - start));
    if (readOnly || (inserted === "" && (typed !== "" || start === end))) return;
    const continuesRun =
      inserted.length <= "\r\n".length && this.start === this.end && this.#undo?.runEnd === this.start;
    this.#undo = { text: continuesRun && this.#undo ? this.#undo.text : text, runEnd: start + inserted.length };
    this.isModified = true;
    this.scrollToCaret();
    this.splice(start, end, inserted);
  }
}

export function inCase(text: string, casing?: CharacterCasing): string {
  return casing === CharacterCasing.Upper
    ? text.toUpperCase()
    : casing === CharacterCasing.Lower
      ? text.toLowerCase()
      : text;
}

export const lineStart = (text: string, position: number): number =>
  position === 0 ? 0 : text.lastIndexOf("\n", position - 1) + 1;

function lineEnd(text: string, position: number): number {
  const end = text.indexOf("\n", position);
  return end < 0 ? text.length : text[end - 1] === "\r" ? end - 1 : end;
}

/** The position in the same column, or as near as the line allows. */
function linesAway(text: string, position: number, lines: number): number {
  let start = lineStart(text, position);
  const column = position - start;
  for (let i = 0; i < Math.abs(lines); i++)
    start = lines < 0 ? lineStart(text, Math.max(0, start - 1)) : text.indexOf("\n", start) + 1 || start;
  return Math.min(start + column, lineEnd(text, start));
}
