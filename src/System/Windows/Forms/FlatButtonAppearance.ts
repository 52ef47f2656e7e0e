import { Color } from "../../Drawing/Color.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import type { Control } from "./Control.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";

export interface FlatButtonAppearance {
  /** The colour of the border. By default it is that of the text. */
  BorderColor: Color;
  /** The width of the border. */
  BorderSize: number;
  /** The back colour under the mouse. */
  MouseOverBackColor: Color;
  /** The back colour while the button is held. */
  MouseDownBackColor: Color;
  /** Stored, with no effect. */
  CheckedBackColor: Color;
}

/** How a button looks when its `FlatStyle` is `Flat`. */
export class FlatButtonAppearance extends SystemObject {
  static override [fullName] = "System.Windows.Forms.FlatButtonAppearance";

  static {
    const { Empty } = Color;
    defineProperties(this, {
      BorderColor: Empty,
      BorderSize: ranged(1, 0),
      MouseOverBackColor: Empty,
      MouseDownBackColor: Empty,
      CheckedBackColor: Empty,
    });
  }

  readonly [partOf]: Control;

  /** The appearance of `owner`. */
  constructor(owner: Control) {
    super();
    this[partOf] = owner;
  }
}
