import { Component } from "../../ComponentModel/Component.js";
import type { IContainer } from "../../ComponentModel/IContainer.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { Icon } from "../../Drawing/Icon.js";
import { int } from "../../Drawing/internal/geometry/numbers.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Point } from "../../Drawing/Point.js";
import { checkEnum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import type { ContainerControl } from "./ContainerControl.js";
import { Control } from "./Control.js";
import { ErrorBlinkStyle } from "./ErrorBlinkStyle.js";
import { ErrorIconAlignment } from "./ErrorIconAlignment.js";
import { defineProperties, optional, ranged } from "./internal/controls/properties.js";
import { stateOf } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { markChanged } from "./internal/desktop/scene.js";

const ICON_SIDE = 16;

interface Settings {
  text: string;
  alignment: ErrorIconAlignment;
  padding: number;
}

export interface ErrorProvider {
  /** Stored, with no effect: the icon does not blink. */
  BlinkRate: number;
  /** Stored, with no effect. */
  BlinkStyle: ErrorBlinkStyle;
  /** Stored, with no effect. */
  ContainerControl: ContainerControl | null;
  /** Stored, with no effect. */
  Icon: Icon | null;
}

/** Puts an icon with a message beside a control whose content is wrong. A screen reader announces the message. */
export class ErrorProvider extends Component implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.ErrorProvider";

  static {
    implement(this, ISupportInitialize);
    defineProperties(this, {
      BlinkRate: ranged(250, 0),
      BlinkStyle: ErrorBlinkStyle.BlinkIfDifferentError,
      ContainerControl: null,
      Icon: optional(Icon),
    });
  }

  readonly #settings = new Map<Control, Settings>();

  /** A provider for a form, or one that a container disposes. */
  constructor(parentOrContainer: ContainerControl | IContainer | null = null) {
    super();
    if (parentOrContainer instanceof Control) this.ContainerControl = parentOrContainer;
    else parentOrContainer?.Add(this);
  }

  /** The message of a control, or an empty text. */
  GetError(control: Control): string {
    return this.#settingsOf(control).text;
  }

  /** Shows a message beside a control. An empty one takes the icon away. */
  SetError(control: Control, value: string | null): void {
    const settings = this.#settingsOf(control);
    const text = (settings.text = textOrEmpty(value));
    stateOf(control).error = text === "" ? null : { text, place: () => this.#placeBeside(control, settings) };
  }

  /** Where the icon of a control sits. */
  GetIconAlignment(control: Control): ErrorIconAlignment {
    return this.#settingsOf(control).alignment;
  }

  /** Chooses where the icon of a control sits. */
  SetIconAlignment(control: Control, value: ErrorIconAlignment): void {
    checkEnum(value, ErrorIconAlignment, "value");
    this.#settingsOf(control).alignment = value;
  }

  /** The room between a control and its icon. */
  GetIconPadding(control: Control): number {
    return this.#settingsOf(control).padding;
  }

  /** Sets the room between a control and its icon. */
  SetIconPadding(control: Control, padding: number): void {
    this.#settingsOf(control).padding = int(padding, "padding");
  }

  /** Takes away every icon. */
  Clear(): void {
    for (const control of this.#settings.keys()) this.SetError(control, null);
  }

  /** Called by designer code. The order of its settings does not matter anyway. */
  BeginInit(): void {
    // Nothing depends on the order.
  }

  /** The counterpart of `BeginInit`. */
  EndInit(): void {
    // Nothing has waited.
  }

  #settingsOf(control: Control): Settings {
    const settings = this.#settings.get(usable(control, Control, "control")) ?? {
      text: "",
      alignment: ErrorIconAlignment.MiddleRight,
      padding: 0,
    };
    this.#settings.set(control, settings);
    markChanged(control);
    return settings;
  }

  /** The alignments go row by row, each from left to right. */
  #placeBeside({ Left, Top, Right, Height }: Control, { alignment, padding }: Settings): Point {
    return new Point(
      alignment.value % 2 === 0 ? Left - ICON_SIDE - padding : Right + padding,
      Top + (((Height - ICON_SIDE) * (alignment.value >> 1)) >> 1),
    );
  }
}
