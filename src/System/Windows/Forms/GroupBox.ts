import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { AutoSizeMode } from "./AutoSizeMode.js";
import { Control } from "./Control.js";
import { FlatStyle } from "./FlatStyle.js";
import { refit } from "./internal/controls/layout.js";
import { defineProperties, preset } from "./internal/controls/properties.js";
import { look, traits, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { Padding } from "./Padding.js";

export interface GroupBox {
  /** Whether `AutoSize` can make the box smaller than it was set. */
  AutoSizeMode: AutoSizeMode;
  /** Stored, with no effect. */
  FlatStyle: FlatStyle;
  /** Stored, with no effect. */
  UseCompatibleTextRendering: boolean;
}

/** Holds other controls, in a frame with a caption. */
export class GroupBox extends Control {
  static override [fullName] = "System.Windows.Forms.GroupBox";

  static {
    defineProperties(
      this,
      { AutoSizeMode: AutoSizeMode.GrowOnly, FlatStyle: FlatStyle.Standard, UseCompatibleTextRendering: false },
      refit,
    );
  }

  constructor() {
    super();
    preset<GroupBox>(this, { Padding: new Padding(3) });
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
    return { hasAccessKey: true, hasContent: true, onlyGrows: this.AutoSizeMode === AutoSizeMode.GrowOnly };
  }

  override [look](): Look {
    return { kind: "group", text: this.Text };
  }
}
