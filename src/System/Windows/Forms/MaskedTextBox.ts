import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Type } from "../../Type.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { character, defineProperties } from "./internal/controls/properties.js";
import { look } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import type { Look } from "./internal/desktop/views.js";
import type { EditorRules } from "./internal/text/editor.js";
import { enter, parseMask, type Slot } from "./internal/text/mask.js";
import { MaskFormat } from "./MaskFormat.js";
import { MaskInputRejectedEventArgs } from "./MaskInputRejectedEventArgs.js";
import { editingRules, editor, reviseEdit, TextBoxBase } from "./TextBoxBase.js";

export interface MaskedTextBox extends Events<{
  /** Raised when a character does not fit the mask. */
  MaskInputRejected: MaskInputRejectedEventArgs;
  /** Raised when `Mask` changes. */
  MaskChanged: EventArgs;
}> {
  /** What can be entered where, such as `(000) 000-0000`. Without a mask it is a plain box. */
  Mask: string;
  /** What stands in a place that is not filled. */
  PromptChar: string;
  /** What `Text` includes. */
  TextMaskFormat: MaskFormat;
  /** Where the text sits. */
  TextAlign: HorizontalAlignment;
  /** Any character but `\0` hides the text. */
  PasswordChar: string;
  /** Stored, with no effect: the text is not converted. */
  ValidatingType: Type | null;
  /** Stored, with no effect. */
  AsciiOnly: boolean;
  /** Stored, with no effect. */
  BeepOnError: boolean;
  /** Stored, with no effect. */
  HidePromptOnLeave: boolean;
}

/** A field whose text follows a pattern. Typing replaces what is in a place, rather than push it on. */
export class MaskedTextBox extends TextBoxBase {
  static override [fullName] = "System.Windows.Forms.MaskedTextBox";

  static {
    defineEvents(this, "MaskInputRejected", "MaskChanged");
    defineProperties(this, { Mask: "", PromptChar: character("_") }, (box) => {
      const entered = box.#slots.length > 0 ? box.#filled.join("") : box.Text;
      box.#slots = parseMask(box.Mask);
      box.#refill(entered);
    });
    defineProperties(this, {
      TextMaskFormat: MaskFormat.IncludeLiterals,
      TextAlign: HorizontalAlignment.Left,
      PasswordChar: character("\0"),
      ValidatingType: null,
      AsciiOnly: false,
      BeepOnError: false,
      HidePromptOnLeave: false,
    });
  }

  #slots: Slot[] = [];
  #filled: string[] = [];

  /** A box with a mask. */
  constructor(mask = "") {
    super();
    this.Mask = mask;
  }

  /** What has been entered, with what `TextMaskFormat` includes. Setting it is like typing it. */
  override get Text(): string {
    if (this.#slots.length === 0) return super.Text;
    const { value } = this.TextMaskFormat;
    const [withPrompts, withLiterals] = [
      value & MaskFormat.IncludePrompt.value,
      value & MaskFormat.IncludeLiterals.value,
    ];
    const parts = this.#slots.map((slot, i) =>
      "literal" in slot
        ? withLiterals
          ? slot.literal
          : ""
        : this.#filled[i] || (withPrompts ? this.PromptChar : null),
    );
    // Places that are not filled are spaces, but not at the end.
    return parts
      .slice(0, parts.findLastIndex(Boolean) + 1)
      .map((part) => part ?? " ")
      .join("");
  }

  override set Text(value: string | null) {
    this.#refill(textOrEmpty(value));
  }

  /** Whether every place that must be filled is. */
  get MaskCompleted(): boolean {
    return this.#slots.every((slot, i) => "literal" in slot || !slot.isRequired || this.#filled[i]);
  }

  /** Whether every place is filled. */
  get MaskFull(): boolean {
    return this.#slots.every((slot, i) => "literal" in slot || this.#filled[i]);
  }

  override get [editingRules](): EditorRules {
    return { readOnly: this.ReadOnly, isSecret: this.PasswordChar !== "\0" };
  }

  override [reviseEdit](start: number, end: number, inserted: string): readonly [string, number] | null | undefined {
    if (this.#slots.length === 0) return undefined;
    const filled = [...this.#filled].fill("", start, end);
    const { at, isRefused } = enter(this.#slots, filled, start, inserted, this.PromptChar);
    if (isRefused) fire(this, "MaskInputRejected", new MaskInputRejectedEventArgs(at));
    if (isRefused && inserted.length === 1) return null;
    this.#filled = filled;
    return [this.#shown(), at];
  }

  override [look](): Look {
    return { kind: "textbox", ...this[editor].view(this.TextAlign), isPassword: this.PasswordChar !== "\0" };
  }

  #refill(text: string): void {
    this.#filled = this.#slots.map(() => "");
    enter(this.#slots, this.#filled, 0, text, this.PromptChar);
    super.Text = this.#slots.length > 0 ? this.#shown() : text;
  }

  #shown(): string {
    return this.#slots
      .map((slot, i) => ("literal" in slot ? slot.literal : this.#filled[i] || this.PromptChar))
      .join("");
  }
}
