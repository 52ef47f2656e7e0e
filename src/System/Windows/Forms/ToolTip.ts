import { Component } from "../../ComponentModel/Component.js";
import type { IContainer } from "../../ComponentModel/IContainer.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { defineProperties } from "./internal/controls/properties.js";
import { stateOf } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { markChanged } from "./internal/desktop/scene.js";
import { ToolTipIcon } from "./ToolTipIcon.js";

export interface ToolTip {
  /** Whether the tips are shown. */
  Active: boolean;
  /** A line above every tip. */
  ToolTipTitle: string;
  /** Stored, with no effect: the browser times the tips. */
  AutomaticDelay: number;
  /** Stored, with no effect. */
  AutoPopDelay: number;
  /** Stored, with no effect. */
  InitialDelay: number;
  /** Stored, with no effect. */
  ReshowDelay: number;
  /** Stored, with no effect. */
  ShowAlways: boolean;
  /** Stored, with no effect. */
  IsBalloon: boolean;
  /** Stored, with no effect. */
  ToolTipIcon: ToolTipIcon;
  /** Stored, with no effect. */
  UseAnimation: boolean;
  /** Stored, with no effect. */
  UseFading: boolean;
}

/** Gives controls a text that the browser shows when the mouse rests on them. */
export class ToolTip extends Component {
  static override [fullName] = "System.Windows.Forms.ToolTip";

  static {
    defineProperties(this, { Active: true, ToolTipTitle: "" }, (tips) => {
      for (const [control, text] of tips.#texts) tips.SetToolTip(control, text);
    });
    const delays = { AutomaticDelay: 500, AutoPopDelay: 5000, InitialDelay: 500, ReshowDelay: 100 };
    defineProperties(this, {
      ...delays,
      ShowAlways: false,
      IsBalloon: false,
      ToolTipIcon: ToolTipIcon.None,
      UseAnimation: true,
      UseFading: true,
    });
  }

  /** Anything that the program wants to keep with it. */
  Tag: unknown = null;
  readonly #texts = new Map<Control, string>();

  /** A set of tips, which the container, if one is given, disposes. */
  constructor(cont: IContainer | null = null) {
    super();
    cont?.Add(this);
  }

  /** The tip of a control, or an empty text. */
  GetToolTip(control: Control | null): string {
    return this.#texts.get(control as Control) ?? "";
  }

  /** Gives a control a tip. An empty one takes it away. */
  SetToolTip(control: Control, caption: string | null): void {
    const text = textOrEmpty(caption);
    stateOf(usable(control, Control, "control")).toolTip =
      this.Active && text !== "" ? [this.ToolTipTitle, text].filter(Boolean).join("\n") : "";
    if (text === "") this.#texts.delete(control);
    else this.#texts.set(control, text);
    markChanged(control);
  }

  /** Takes away every tip. */
  RemoveAll(): void {
    for (const control of this.#texts.keys()) this.SetToolTip(control, null);
  }
}
