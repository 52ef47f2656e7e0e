import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { checkColor, type Color } from "../../Drawing/Color.js";
import { Font } from "../../Drawing/Font.js";
import { bytesOf } from "../../Drawing/internal/rendering/image-files.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import type { EventArgs } from "../../EventArgs.js";
import { checkRange, checkString, INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { File } from "../../IO/File.js";
import type { Stream } from "../../IO/Stream.js";
import { Encoding } from "../../Text/Encoding.js";
import { textStyle } from "./internal/controls/appearance.js";
import { defineProperties, preset, real } from "./internal/controls/properties.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import type { EditorRules, TextChange } from "./internal/text/editor.js";
import { readRtf, writeRtf } from "./internal/text/rtf.js";
import { PLAIN, runsBetween, spliceRuns, type Run, type RunStyle } from "./internal/text/runs.js";
import { RichTextBoxFinds } from "./RichTextBoxFinds.js";
import { RichTextBoxScrollBars } from "./RichTextBoxScrollBars.js";
import { RichTextBoxStreamType } from "./RichTextBoxStreamType.js";
import { editingRules, editor, TextBoxBase, textReplaced } from "./TextBoxBase.js";

export interface RichTextBox extends Events<{
  /** Raised when the user moves the caret, or selects. */
  SelectionChanged: EventArgs;
}> {
  /** Stored, with no effect: scroll bars appear when they are needed. */
  ScrollBars: RichTextBoxScrollBars;
  /** Stored, with no effect: an address stays plain text. */
  DetectUrls: boolean;
  /** Stored, with no effect. */
  AutoWordSelection: boolean;
  /** Stored, with no effect. */
  BulletIndent: number;
  /** Stored, with no effect. */
  EnableAutoDragDrop: boolean;
  /** Stored, with no effect. */
  RightMargin: number;
  /** Stored, with no effect. */
  ShowSelectionMargin: boolean;
  /** Stored, with no effect. */
  ZoomFactor: number;
}

/** A field for text in several fonts and colours. As in Windows, its lines end in LF alone. It has no paragraph formats. */
export class RichTextBox extends TextBoxBase {
  static override [fullName] = "System.Windows.Forms.RichTextBox";

  static {
    defineEvents(this, "SelectionChanged");
    defineProperties(this, {
      ScrollBars: RichTextBoxScrollBars.Both,
      DetectUrls: true,
      AutoWordSelection: false,
      BulletIndent: 0,
      EnableAutoDragDrop: false,
      RightMargin: 0,
      ShowSelectionMargin: false,
      ZoomFactor: real(1),
    });
  }

  #runs: Run[] = [];
  /** The style that was set while nothing was selected, for what is then entered at that position. */
  #pending: { readonly at: number; readonly style: RunStyle } | null = null;
  /** The formatting of the text that is about to come in. */
  #incoming: Run[] | null = null;

  constructor() {
    super();
    preset<RichTextBox>(this, { Multiline: true, MaxLength: INT32_MAX });
  }

  /** 100 by 96. */
  protected override get DefaultSize(): Size {
    return new Size(100, 96);
  }

  /** The text, without its formatting. */
  override get Text(): string {
    return super.Text;
  }

  override set Text(value: string | null) {
    super.Text = textOrEmpty(value).replace(/\r\n?/g, "\n");
  }

  /**
   * The text with its formatting.
   * @throws {@link ArgumentException} when it is set to what is no RTF.
   */
  get Rtf(): string {
    return writeRtf(this.Text, this.#runs, this.Font);
  }

  set Rtf(value: string | null) {
    const { text, runs } = value ? readRtf(value, this.Font) : { text: "", runs: [] };
    this.#incoming = this.#runs = runs;
    this.Text = text;
    this.#incoming = null;
    markChanged(this);
  }

  /** The font of the selection's start, and of what is typed there. */
  get SelectionFont(): Font {
    return this.#styleAtSelection().font ?? this.Font;
  }

  set SelectionFont(value: Font) {
    this.#restyle({ font: usable(value, Font, "value") });
  }

  /** The colour of the selection's start, and of what is typed there. */
  get SelectionColor(): Color {
    const { color } = this.#styleAtSelection();
    return color.IsEmpty ? this.ForeColor : color;
  }

  set SelectionColor(value: Color) {
    this.#restyle({ color: checkColor(value, "value") });
  }

  /** The colour behind the selection's start. */
  get SelectionBackColor(): Color {
    const { backColor } = this.#styleAtSelection();
    return backColor.IsEmpty ? this.BackColor : backColor;
  }

  set SelectionBackColor(value: Color) {
    this.#restyle({ backColor: checkColor(value, "value") });
  }

  /** Takes back an `Undo`. */
  Redo(): void {
    this.Undo();
  }

  /** Selects the first place where a text occurs, and returns its position, or -1. */
  Find(str: string, options?: RichTextBoxFinds): number;
  /** The same, from a position on. */
  Find(str: string, start: number, options: RichTextBoxFinds): number;
  /** The same, between two positions. An end of -1 is that of the text. */
  Find(str: string, start: number, end: number, options: RichTextBoxFinds): number;
  Find(str: string, ...rest: (number | undefined)[]): number {
    checkString(str, "str");
    const [options, [start = 0, end = -1]] = [rest.pop() ?? 0, rest];
    checkRange(start, 0, this.TextLength, "start");
    const edge = options & RichTextBoxFinds.WholeWord ? "[\\p{L}\\p{N}]" : "[]";
    const pattern = new RegExp(
      `(?<!${edge})${str.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&")}(?!${edge})`,
      options & RichTextBoxFinds.MatchCase ? "gu" : "giu",
    );
    const found = Array.from(
      this.Text.slice(0, end < 0 ? Infinity : end).matchAll(pattern),
      ({ index }) => index,
    ).filter((at) => at >= start);
    const at = str === "" ? -1 : (found.at(options & RichTextBoxFinds.Reverse ? -1 : 0) ?? -1);
    if (at >= 0 && !(options & RichTextBoxFinds.NoHighlight)) this.Select(at, str.length);
    return at;
  }

  /**
   * Replaces the text with that of a file or a stream.
   * @throws {@link ArgumentException} when RTF is expected, and it is none.
   */
  LoadFile(source: string | Stream, fileType = RichTextBoxStreamType.RichText): void {
    const text = encodingOf(fileType)
      .GetString(bytesOf(source))
      .replace(/^\ufeff/, "");
    if (isRich(fileType)) this.Rtf = text || " ";
    else this.Text = text;
  }

  /** Writes the text to a file or a stream. */
  SaveFile(destination: string | Stream, fileType = RichTextBoxStreamType.RichText): void {
    const bytes = encodingOf(fileType).GetBytes(isRich(fileType) ? this.Rtf : this.Text.replaceAll("\n", "\r\n"));
    if (typeof destination === "string") File.WriteAllBytes(destination, bytes);
    else destination.Write(bytes, 0, bytes.length);
  }

  override get [editingRules](): EditorRules {
    return { ...super[editingRules], newLine: this.Multiline ? "\n" : undefined };
  }

  override [textReplaced]([start, end, length]: TextChange): void {
    const replacesAll = start === 0 && end > 0 && end === this.TextLength;
    const inherited = runsBetween(this.#runs, start < end ? start : Math.max(0, start - 1), Infinity)[0]?.style;
    const style = this.#pending?.at === start ? this.#pending.style : replacesAll ? PLAIN : (inherited ?? PLAIN);
    this.#runs = this.#incoming ?? spliceRuns(this.#runs, start, end, [{ length, style }]);
    this.#pending = null;
  }

  override get [traits](): Traits {
    return { ...super[traits], takesEnter: this.Multiline, selectsOnEntry: false };
  }

  override [look](): Look {
    const runs = this.#runs.map(({ length, style }) => ({
      length,
      ...textStyle(style.font, style.color, style.backColor),
    }));
    return { kind: "richtext", ...this[editor].view(), wraps: this.WordWrap, runs };
  }

  override [receive](input: Input): void {
    const [start, length] = [this.SelectionStart, this.SelectionLength];
    super[receive](input);
    if (start !== this.SelectionStart || length !== this.SelectionLength) fire(this, "SelectionChanged");
  }

  #styleAtSelection(): RunStyle {
    const { start, end } = this[editor];
    if (this.#pending?.at === start && start === end) return this.#pending.style;
    return runsBetween(this.#runs, start < end ? start : Math.max(0, start - 1), Infinity)[0]?.style ?? PLAIN;
  }

  #restyle(change: Partial<RunStyle>): void {
    const { start, end } = this[editor];
    const restyled = runsBetween(this.#runs, start, end).map(({ length, style }) => ({
      length,
      style: { ...style, ...change },
    }));
    if (start === end) this.#pending = { at: start, style: { ...this.#styleAtSelection(), ...change } };
    else this.#runs = spliceRuns(this.#runs, start, end, restyled);
    markChanged(this);
  }
}

const isRich = (type: RichTextBoxStreamType): boolean =>
  type === RichTextBoxStreamType.RichText || type === RichTextBoxStreamType.RichNoOleObjs;

function encodingOf(type: RichTextBoxStreamType): Encoding {
  checkEnum(type, RichTextBoxStreamType, "fileType");
  return type === RichTextBoxStreamType.UnicodePlainText ? Encoding.Unicode : Encoding.GetEncoding(1252);
}
