import { Size } from "../../Drawing/Size.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import type { EventArgs } from "../../EventArgs.js";
import { checkNonNegative, checkRange, INT32_MAX, INT32_MIN } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { refit } from "./internal/controls/layout.js";
import { defineProperties, preset, ranged } from "./internal/controls/properties.js";
import { mouse } from "./internal/controls/screen.js";
import { contentSize, receive, stateOf, traits, type Input, type Traits } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { inCase, lineStart, TextEditor, type EditorRules, type TextChange } from "./internal/text/editor.js";
import { MouseButtons } from "./MouseButtons.js";

/** The editor of a text field. */
export const editor = Symbol("editor");
/** A getter for how the editor treats the field. */
export const editingRules = Symbol("editingRules");
/** A method that is told of each change of the text before TextChanged, as the stretch that was replaced. */
export const textReplaced = Symbol("textReplaced");

/** A method of a field that has its own idea of what an edit makes. */
export const reviseEdit = Symbol("reviseEdit");

/** What a one-line box adds to the height of its font, with a border and without. */
const [FRAMED_ROOM, BARE_ROOM] = [7, 0];

export interface TextBoxBase {
  /** Whether it holds several lines. Otherwise its height comes from its font, unless `AutoSize` is off. */
  Multiline: boolean;
  /** Whether long lines wrap. */
  WordWrap: boolean;
  /** Whether the user can select the text, but not change it. */
  ReadOnly: boolean;
  /** How many characters the user can enter. 0 sets no limit. The program can set more. */
  MaxLength: number;
  /** Whether Tab types a tab in a box of several lines. */
  AcceptsTab: boolean;
  /** The border. */
  BorderStyle: BorderStyle;
  /** Stored, with no effect: the selection shows only while the box has the focus. */
  HideSelection: boolean;
  /** Stored, with no effect. */
  ShortcutsEnabled: boolean;
}

/** The base of the fields for text. */
export abstract class TextBoxBase extends Control {
  static override [fullName] = "System.Windows.Forms.TextBoxBase";

  static {
    defineProperties(this, { Multiline: false, BorderStyle: BorderStyle.Fixed3D }, refit);
    defineProperties(this, {
      WordWrap: true,
      ReadOnly: false,
      MaxLength: ranged(32_767, 0),
      AcceptsTab: false,
      HideSelection: true,
      ShortcutsEnabled: true,
    });
  }

  readonly [editor]: TextEditor;
  /** Until the selection has been placed, getting the focus from the keyboard selects the whole text. */
  #hasSelection = false;

  constructor() {
    super();
    preset<TextBoxBase>(this, { AutoSize: true });
    this[editor] = new TextEditor(this, {
      text: () => super.Text,
      write: (text, change) => {
        this.#write(text, change);
      },
      rules: () => this[editingRules],
      revise: (start, end, inserted) => this[reviseEdit]?.(start, end, inserted),
    });
  }

  /** 100 by 20. */
  protected override get DefaultSize(): Size {
    return new Size(100, 20);
  }

  /** The text. Setting it puts the caret at the start, and clears `Modified` and `CanUndo`. */
  override get Text(): string {
    return super.Text;
  }

  override set Text(value: string | null) {
    const text = inCase(textOrEmpty(value), this[editingRules].casing);
    if (text === super.Text) return;
    this[editor].select(0);
    this[editor].clearUndo();
    [this.#hasSelection, this.Modified] = [false, false];
    this.#write(text, [0, this.TextLength, text.length]);
  }

  /** Whether the user has changed the text since the program last set it. */
  get Modified(): boolean {
    return this[editor].isModified;
  }

  set Modified(value: boolean) {
    this[editor].isModified = value;
  }

  /** Whether there is an edit to undo. */
  get CanUndo(): boolean {
    return this[editor].canUndo;
  }

  /** The text, a line at a time. You get a copy. */
  get Lines(): string[] {
    return this.Text === "" ? [] : this.Text.split(/\r\n?|\n/);
  }

  set Lines(value: readonly string[] | null) {
    this.Text = value?.join("\r\n") ?? "";
  }

  /** The length of the text. */
  get TextLength(): number {
    return super.Text.length;
  }

  /** The height of a box of one line. */
  get PreferredHeight(): number {
    return this.Font.Height + (this.BorderStyle === BorderStyle.None ? BARE_ROOM : FRAMED_ROOM);
  }

  /** Where the selection starts, or the caret is. */
  get SelectionStart(): number {
    return this[editor].start;
  }

  set SelectionStart(value: number) {
    this.Select(value, this.SelectionLength);
  }

  /** How many characters are selected. */
  get SelectionLength(): number {
    return this[editor].end - this[editor].start;
  }

  set SelectionLength(value: number) {
    checkNonNegative(value, "value");
    this.Select(this.SelectionStart, value);
  }

  /** The selected text. Setting it replaces the selection. */
  get SelectedText(): string {
    return this[editor].selectedText;
  }

  set SelectedText(value: string | null) {
    this.#splice(this[editor].start, this[editor].end, textOrEmpty(value));
  }

  /** Gives it the focus. */
  override Select(): void;
  /** Selects a part of the text. A negative length reaches back from `start`. */
  override Select(start: number, length: number): void;
  override Select(start?: number, length?: number): void {
    if (start === undefined) {
      super.Select();
      return;
    }
    checkNonNegative(start, "start");
    checkRange(length, INT32_MIN, INT32_MAX, "length");
    this.#hasSelection = true;
    this[editor].select(start, start + length);
  }

  /** Selects the whole text. */
  SelectAll(): void {
    this.Select(0, this.TextLength);
  }

  /** Ends the selection, leaving the caret at its start. */
  DeselectAll(): void {
    this.SelectionLength = 0;
  }

  /** Adds text at the end, and moves the caret there. */
  AppendText(text: string | null): void {
    this.#splice(this.TextLength, this.TextLength, textOrEmpty(text));
    this.ScrollToCaret();
  }

  /** Removes the text. */
  Clear(): void {
    this.Text = "";
  }

  /** Scrolls the caret into view. */
  ScrollToCaret(): void {
    this[editor].scrollToCaret();
  }

  /** The line that holds a position. Only line ends count, not wrapping. */
  GetLineFromCharIndex(index: number): number {
    return super.Text.slice(0, Math.max(0, index)).split("\n").length - 1;
  }

  /** The position at which a line starts, or -1 when there is no such line. */
  GetFirstCharIndexFromLine(lineNumber: number): number {
    checkNonNegative(lineNumber, "lineNumber");
    const lines = super.Text.split("\n");
    return lineNumber < lines.length ? lines.slice(0, lineNumber).reduce((sum, line) => sum + line.length + 1, 0) : -1;
  }

  /** The position at which the line of the caret starts. */
  GetFirstCharIndexOfCurrentLine(): number {
    return lineStart(super.Text, this.SelectionStart);
  }

  /** Puts the selected text on the clipboard, unless it is a password. */
  Copy(): void {
    this[editor].copy();
  }

  /** Copies the selected text, and removes it. */
  Cut(): void {
    this[editor].cut();
  }

  /** Replaces the selection with a text, as if the user had typed it. */
  Paste(text: string): void;
  /** Replaces the selection with the text of the {@link Clipboard}. */
  Paste(): void;
  Paste(text?: string): void {
    this[editor].paste(typeof text === "string" ? text : undefined);
  }

  /** Takes back the latest run of typing, or a cut. As in Windows, a second call takes back the first. */
  Undo(): void {
    this[editor].undo();
  }

  /** Forgets the edit that `Undo` would take back. */
  ClearUndo(): void {
    this[editor].clearUndo();
  }

  /** Selects the text of a one-line box in which no selection has been placed, then raises GotFocus. */
  protected override OnGotFocus(e: EventArgs): void {
    if (!this.#hasSelection && mouse.buttons === MouseButtons.None && this[traits].selectsOnEntry) this.SelectAll();
    this.#hasSelection = true;
    super.OnGotFocus(e);
  }

  get [editingRules](): EditorRules {
    return { readOnly: this.ReadOnly, maxLength: this.MaxLength, newLine: this.Multiline ? "\r\n" : undefined };
  }

  override get [traits](): Traits {
    return {
      takesFocus: true,
      isField: true,
      takesArrows: true,
      takesTab: this.Multiline && this.AcceptsTab,
      selectsOnEntry: true,
      border: this.BorderStyle,
      backColor: this.ReadOnly ? SystemColors.Control : undefined,
      fixedHeight: this.AutoSize && !this.Multiline ? this.PreferredHeight : undefined,
    };
  }

  override [contentSize](): Size {
    return stateOf(this).placed.bounds.Size;
  }

  override [receive](input: Input): void {
    this[editor].receive(input);
  }

  [textReplaced]?(change: TextChange): void;

  [reviseEdit]?(
    start: number,
    end: number,
    inserted: string,
  ): readonly [text: string, caret: number] | null | undefined;

  #splice(start: number, end: number, text: string): void {
    const { newLine, casing } = this[editingRules];
    this.#hasSelection = true;
    this[editor].splice(start, end, inCase(newLine === "\n" ? text.replace(/\r\n?/g, "\n") : text, casing));
  }

  #write(text: string, change: TextChange): void {
    this[textReplaced]?.(change);
    super.Text = text;
  }
}
