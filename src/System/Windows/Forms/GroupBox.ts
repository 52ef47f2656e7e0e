import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../runtime/symbols.js";
import { Control } from "./Control.js";
import { traits, type Traits } from "./controls/state.js";
import type { View } from "./desktop/protocol.js";
import { view } from "./desktop/scene.js";

const PADDING = 3;

/** Holds other controls, in a frame with a caption. */
export class GroupBox extends Control {
  static override [fullName] = "System.Windows.Forms.GroupBox";

  /** 200 by 100. */
  protected override get DefaultSize(): Size {
    return new Size(200, 100);
  }

  /** The area within the frame and below the caption. */
  override get DisplayRectangle(): Rectangle {
    return Rectangle.FromLTRB(PADDING, PADDING + this.Font.Height, this.Width - PADDING, this.Height - PADDING);
  }

  override get [traits](): Traits {
    return {};
  }

  override [view](): View {
    return { ...super[view](), kind: "group", mnemonic: true };
  }
}
