import type { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { TextEditor } from "./internal/text/editor.js";
import type { KeyEventArgs } from "./KeyEventArgs.js";
import { Keys } from "./Keys.js";
import { LeftRightAlignment } from "./LeftRightAlignment.js";
import { editor } from "./TextBoxBase.js";

/** A method that makes what was typed the control's value. */
export const commitText = Symbol("commitText");

const FRAME_ROOM = 7;

export interface UpDownBase {
  /** Whether the value can only be changed by stepping it. */
  ReadOnly: boolean;
  /** Whether the up and down keys step it. */
  InterceptArrowKeys: boolean;
  /** Where the text sits. */
  TextAlign: HorizontalAlignment;
  /** The border. */
  BorderStyle: BorderStyle;
  /** Stored, with no effect. */
  UpDownAlign: LeftRightAlignment;
}

/** The base of the fields that have buttons to step their value. */
export abstract class UpDownBase extends Control {
  static override [fullName] = "System.Windows.Forms.UpDownBase";

  static {
    defineProperties(this, {
      ReadOnly: false,
      InterceptArrowKeys: true,
      TextAlign: HorizontalAlignment.Left,
      BorderStyle: BorderStyle.Fixed3D,
      UpDownAlign: LeftRightAlignment.Right,
    });
  }

  /** Whether the user has typed a text that has not been read as a value yet. */
  protected UserEdit = false;

  readonly [editor]: TextEditor = new TextEditor(this, {
    text: () => this.Text,
    write: (text) => {
      this.UserEdit = true;
      super.Text = text;
    },
    rules: () => ({ readOnly: this.ReadOnly }),
  });

  /** 120 by 20. */
  protected override get DefaultSize(): Size {
    return new Size(120, 20);
  }

  /** Gives it the focus. */
  override Select(): void;
  /** Selects a part of the text. */
  override Select(start: number, length: number): void;
  override Select(start?: number, length = 0): void {
    if (start === undefined) super.Select();
    else this[editor].select(start, start + length);
  }

  /** Steps up. */
  abstract UpButton(): void;

  /** Steps down. */
  abstract DownButton(): void;

  /** Reads what was typed, then raises Leave. */
  protected override OnLeave(e: EventArgs): void {
    this[commitText]();
    super.OnLeave(e);
  }

  /** Reads what was typed, then raises Validating. */
  protected override OnValidating(e: CancelEventArgs): void {
    this[commitText]();
    super.OnValidating(e);
  }

  /** Reads what was typed when the key is Enter, then raises KeyDown. */
  protected override OnKeyDown(e: KeyEventArgs): void {
    if (e.KeyCode === Keys.Enter) this[commitText]();
    super.OnKeyDown(e);
  }

  abstract [commitText](): void;

  override get [traits](): Traits {
    const fixedHeight = this.Font.Height + FRAME_ROOM;
    return { takesFocus: true, isField: true, takesArrows: true, border: this.BorderStyle, fixedHeight };
  }

  override [look](): Look & { kind: "spinner" } {
    return { kind: "spinner", ...this[editor].view(this.TextAlign), range: null };
  }

  override [receive](input: Input): void {
    const step = stepOf(input);
    if (step === 0 || (input.type === "key" && !this.InterceptArrowKeys)) this[editor].receive(input);
    else if (step > 0) this.UpButton();
    else this.DownButton();
  }
}

/** 1 for an input that means up, -1 for one that means down, and else 0. */
export function stepOf(input: Input): number {
  if (input.type === "spin") return Math.sign(input.by);
  if (input.type === "wheel") return Math.sign(input.e.Delta);
  return input.type !== "key" ? 0 : input.keys === Keys.Up ? 1 : input.keys === Keys.Down ? -1 : 0;
}
