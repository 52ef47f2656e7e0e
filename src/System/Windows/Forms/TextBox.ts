import { fullName } from "../../internal/runtime/symbols.js";
import { AutoCompleteMode } from "./AutoCompleteMode.js";
import { AutoCompleteSource } from "./AutoCompleteSource.js";
import { CharacterCasing } from "./CharacterCasing.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { character, defineProperties } from "./internal/controls/properties.js";
import { look, traits, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import type { EditorRules } from "./internal/text/editor.js";
import { ScrollBars } from "./ScrollBars.js";
import { editingRules, editor, TextBoxBase } from "./TextBoxBase.js";

export interface TextBox {
  /** Whether Enter starts a new line even when the form has an AcceptButton. */
  AcceptsReturn: boolean;
  /** Any character but `\0` hides the text, behind the browser's own dots. */
  PasswordChar: string;
  /** Whether the text is hidden. */
  UseSystemPasswordChar: boolean;
  /** Where the text sits. */
  TextAlign: HorizontalAlignment;
  /** What becomes of the letters that are typed or set. */
  CharacterCasing: CharacterCasing;
  /** The scroll bars that a box of several lines always shows. */
  ScrollBars: ScrollBars;
  /** Stored, with no effect. */
  AutoCompleteMode: AutoCompleteMode;
  /** Stored, with no effect. */
  AutoCompleteSource: AutoCompleteSource;
}

/** A field for text. As in Windows, its lines end in CR LF. */
export class TextBox extends TextBoxBase {
  static override [fullName] = "System.Windows.Forms.TextBox";

  static {
    defineProperties(this, {
      AcceptsReturn: false,
      PasswordChar: character("\0"),
      UseSystemPasswordChar: false,
      TextAlign: HorizontalAlignment.Left,
      CharacterCasing: CharacterCasing.Normal,
      ScrollBars: ScrollBars.None,
      AutoCompleteMode: AutoCompleteMode.None,
      AutoCompleteSource: AutoCompleteSource.None,
    });
  }

  override get [editingRules](): EditorRules {
    const isSecret = this.UseSystemPasswordChar || this.PasswordChar !== "\0";
    return { ...super[editingRules], isSecret, casing: this.CharacterCasing };
  }

  override get [traits](): Traits {
    return { ...super[traits], takesEnter: this.Multiline && this.AcceptsReturn };
  }

  override [look](): Look {
    const [field, isPassword] = [this[editor].view(this.TextAlign), this[editingRules].isSecret === true];
    if (!this.Multiline || isPassword) return { kind: "textbox", ...field, isPassword };
    return { kind: "textarea", ...field, wraps: this.WordWrap, bars: this.ScrollBars.value };
  }
}
