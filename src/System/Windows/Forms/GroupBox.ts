import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { traits, type Traits } from "./internal/controls/state.js";
import type { View } from "./internal/desktop/protocol.js";
import { view } from "./internal/desktop/scene.js";
import { Padding } from "./Padding.js";

/** Holds other controls, in a frame with a caption. */
export class GroupBox extends Control {
  static override [fullName] = "System.Windows.Forms.GroupBox";

  constructor() {
    super();
    this.Padding = new Padding(3);
  }

  /** 200 by 100. */
  protected override get DefaultSize(): Size {
    return new Size(200, 100);
  }

  /** The area within the frame and below the caption. */
  override get DisplayRectangle(): Rectangle {
    const { Left, Top, Right, Bottom } = super.DisplayRectangle;
    return Rectangle.FromLTRB(Left, Top + this.Font.Height, Right, Bottom);
  }

  override get [traits](): Traits {
    return {};
  }

  override [view](): View {
    return { ...super[view](), kind: "group", mnemonic: true };
  }
}
