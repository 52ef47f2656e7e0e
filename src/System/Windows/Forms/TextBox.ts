import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import type { EventArgs } from "../../EventArgs.js";
import { checkChar, checkNonNegative } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { applyEdit } from "./internal/controls/editing.js";
import { receive, traits, type Traits } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import type { Input, View } from "./internal/desktop/protocol.js";
import { markChanged, view } from "./internal/desktop/scene.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { ScrollBars } from "./ScrollBars.js";

const DEFAULT_MAX_LENGTH = 32_767;
/** An edit of this much text, in the costliest characters, still fits a message from the page. */
const MOST_TYPED = 1_000_000;

const ALIGNMENTS = [ContentAlignment.TopLeft, ContentAlignment.TopRight, ContentAlignment.TopCenter];

/** A field for text. As in Windows, its lines end in CR LF. */
export class TextBox extends Control {
  static override [fullName] = "System.Windows.Forms.TextBox";

  /** Set by designer code. It has no effect. */
  ScrollBars: ScrollBars = ScrollBars.None;

  /** Whether the user has changed the text since the program last set it. */
  Modified = false;

  #multiline = false;
  #acceptsReturn = false;
  #wordWrap = true;
  #readOnly = false;
  #maxLength: number = DEFAULT_MAX_LENGTH;
  #passwordChar = "\0";
  #useSystemPasswordChar = false;
  #textAlign = HorizontalAlignment.Left;
  #borderStyle = BorderStyle.Fixed3D;
  #selection: [start: number, end: number] = [0, 0];
  /** Until the selection has been placed, getting the focus selects the whole text. */
  #hasSelection = false;
  /** The text before the latest run of edits, and where the caret must be for the next edit to belong to that run. */
  #undo: { readonly text: string; readonly runEnd: number } | null = null;
  #copied: [count: number, text: string] = [0, ""];
  #pastes = 0;
  #caretScrolls = 0;

  /** 100 by 20. */
  protected override get DefaultSize(): Size {
    return new Size(100, 20);
  }

  /** The text. Setting it puts the caret at the start, and clears `Modified` and `CanUndo`. */
  override get Text(): string {
    return super.Text;
  }

  override set Text(value: string | null) {
    if (textOrEmpty(value) === this.Text) return;
    [this.#selection, this.#hasSelection, this.#undo, this.Modified] = [[0, 0], false, null, false];
    super.Text = value;
  }

  /** Whether there is an edit to undo. */
  get CanUndo(): boolean {
    return this.#undo !== null;
  }

  /** Whether it holds several lines. */
  get Multiline(): boolean {
    return this.#multiline;
  }

  set Multiline(value: boolean) {
    this.#multiline = value;
    markChanged(this);
  }

  /** Whether Enter starts a new line even when the form has an AcceptButton. */
  get AcceptsReturn(): boolean {
    return this.#acceptsReturn;
  }

  set AcceptsReturn(value: boolean) {
    this.#acceptsReturn = value;
    markChanged(this);
  }

  /** Whether long lines wrap. */
  get WordWrap(): boolean {
    return this.#wordWrap;
  }

  set WordWrap(value: boolean) {
    this.#wordWrap = value;
    markChanged(this);
  }

  /** Whether the user can select the text, but not change it. */
  get ReadOnly(): boolean {
    return this.#readOnly;
  }

  set ReadOnly(value: boolean) {
    this.#readOnly = value;
    markChanged(this);
  }

  /** How many characters the user can enter. 0 stands for the limit, a million. The program can set more. */
  get MaxLength(): number {
    return this.#maxLength;
  }

  set MaxLength(value: number) {
    checkNonNegative(value, "value");
    this.#maxLength = value;
    markChanged(this);
  }

  /** Any character but `\0` hides the text, behind the browser's own dots. */
  get PasswordChar(): string {
    return this.#passwordChar;
  }

  set PasswordChar(value: string) {
    checkChar(value, "value");
    this.#passwordChar = value;
    markChanged(this);
  }

  /** Whether the text is hidden. */
  get UseSystemPasswordChar(): boolean {
    return this.#useSystemPasswordChar;
  }

  set UseSystemPasswordChar(value: boolean) {
    this.#useSystemPasswordChar = value;
    markChanged(this);
  }

  /** Where the text sits. */
  get TextAlign(): HorizontalAlignment {
    return this.#textAlign;
  }

  set TextAlign(value: HorizontalAlignment) {
    checkEnum(value, HorizontalAlignment, "value");
    this.#textAlign = value;
    markChanged(this);
  }

  /** The border. */
  get BorderStyle(): BorderStyle {
    return this.#borderStyle;
  }

  set BorderStyle(value: BorderStyle) {
    checkEnum(value, BorderStyle, "value");
    this.#borderStyle = value;
    markChanged(this);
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
    return this.Text.length;
  }

  /** Where the selection starts, or the caret is. */
  get SelectionStart(): number {
    return Math.min(this.#selection[0], this.TextLength);
  }

  set SelectionStart(value: number) {
    this.Select(value, this.SelectionLength);
  }

  /** How many characters are selected. */
  get SelectionLength(): number {
    return Math.min(this.#selection[1], this.TextLength) - this.SelectionStart;
  }

  set SelectionLength(value: number) {
    this.Select(this.SelectionStart, value);
  }

  /** The selected text. Setting it replaces the selection. */
  get SelectedText(): string {
    return this.Text.slice(...this.#selection);
  }

  set SelectedText(value: string | null) {
    const before = this.Text.slice(0, this.#selection[0]) + textOrEmpty(value);
    this.#write(before + this.Text.slice(this.#selection[1]), before.length);
  }

  /** Gives it the focus. */
  override Select(): void;
  /** Selects a part of the text. */
  override Select(start: number, length: number): void;
  override Select(start?: number, length?: number): void {
    if (start === undefined) {
      super.Select();
      return;
    }
    checkNonNegative(start, "start");
    checkNonNegative(length, "length");
    [this.#selection, this.#hasSelection] = [[start, start + length], true];
    markChanged(this);
  }

  /** Selects the whole text. */
  SelectAll(): void {
    this.Select(0, this.TextLength);
  }

  /** Adds text at the end, and moves the caret there. */
  AppendText(text: string | null): void {
    const whole = this.Text + textOrEmpty(text);
    this.#write(whole, whole.length);
    this.ScrollToCaret();
  }

  /** Removes the text. */
  Clear(): void {
    this.Text = "";
  }

  /** Scrolls the caret into view. */
  ScrollToCaret(): void {
    this.#caretScrolls++;
    markChanged(this);
  }

  /** Has the browser put the selected text on the clipboard, unless it is a password. */
  Copy(): void {
    if (this.SelectionLength === 0 || this.#isPassword()) return;
    this.#copied = [this.#copied[0] + 1, this.SelectedText];
    markChanged(this);
  }

  /** Copies the selected text, and removes it. */
  Cut(): void {
    if (this.SelectionLength === 0 || this.#isPassword() || this.#readOnly) return;
    this.Copy();
    this.#edit(this.Text.slice(0, this.#selection[0]) + this.Text.slice(this.#selection[1]), this.SelectionStart);
  }

  /** Has the browser paste, which may ask the user first. `Text` changes later, as if the user had typed. */
  Paste(): void {
    this.#pastes++;
    markChanged(this);
  }

  /** Takes back the latest run of typing, or a cut. As in Windows, a second call takes back the first. */
  Undo(): void {
    if (!this.#undo) return;
    const { text } = this.#undo;
    this.#undo = null;
    this.#edit(text, Math.max(0, this.SelectionStart + text.length - this.TextLength));
  }

  /** Forgets the edit that `Undo` would take back. */
  ClearUndo(): void {
    this.#undo = null;
  }

  /** Selects a text in which no selection has been placed, then raises GotFocus. */
  protected override OnGotFocus(e: EventArgs): void {
    if (!this.#hasSelection) this.SelectAll();
    super.OnGotFocus(e);
  }

  override get [traits](): Traits {
    const takesEnter = this.#multiline && (this.#acceptsReturn || !this.FindForm()?.AcceptButton);
    return { takesFocus: true, isField: true, takesEnter };
  }

  override [view](): View {
    const start = this.SelectionStart;
    const onPage = (position: number): number => this.#toPage(this.Text.slice(0, position)).length;
    return {
      ...super[view](),
      kind: this.#multiline ? "textarea" : "textbox",
      text: this.#toPage(this.Text),
      selection: [onPage(start), onPage(start + this.SelectionLength)],
      align: ALIGNMENTS[this.#textAlign.value]?.value,
      border: this.#borderStyle.value,
      wraps: this.#wordWrap,
      readOnly: this.#readOnly,
      isPassword: this.#isPassword(),
      copied: this.#copied,
      pastes: this.#pastes,
      caretScrolls: this.#caretScrolls,
      maxLength: this.#typedLimit(),
      takesEnter: this[traits].takesEnter,
    };
  }

  override [receive](input: Input): void {
    this.#hasSelection = true; // The user has been here, and the page's caret counts.
    const shown = this.#toPage(this.Text);
    const inText = (text: string, position: number): number => fromPage(text.slice(0, Math.max(0, position))).length;
    if (input.type === "caret")
      this.#selection = [inText(shown, input.start), inText(shown, Math.max(input.start, input.end))];
    if (input.type !== "edit" || this.#readOnly) return;
    const [text, caret] = applyEdit(this, shown, input, this.#typedLimit());
    if (text !== shown) this.#edit(fromPage(text), inText(text, caret));
    else this.#selection = [inText(text, caret), inText(text, caret)];
  }

  #isPassword(): boolean {
    return this.#useSystemPasswordChar || this.#passwordChar !== "\0";
  }

  #typedLimit(): number {
    return Math.min(this.#maxLength || Infinity, MOST_TYPED);
  }

  /** A browser's field has LF alone between lines, or no line ends at all. */
  #toPage(text: string): string {
    return text.replace(/\r\n?|\n/g, this.#multiline ? "\n" : "");
  }

  /** A change that counts as the user's. */
  #edit(text: string, caret: number): void {
    const isOneKey = Math.abs(text.length - this.TextLength) <= "\r\n".length;
    const continuesRun = isOneKey && this.SelectionLength === 0 && this.#undo?.runEnd === this.SelectionStart;
    this.#undo = { text: continuesRun && this.#undo ? this.#undo.text : this.Text, runEnd: caret };
    this.Modified = true;
    this.#write(text, caret);
  }

  #write(text: string, caret: number): void {
    this.Select(caret, 0);
    super.Text = text;
  }
}

const fromPage = (text: string): string => text.replaceAll("\n", "\r\n");
