import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { defineProperties } from "./internal/controls/properties.js";
import { traits, type Traits } from "./internal/controls/state.js";
import { ScrollableControl } from "./ScrollableControl.js";

export interface Panel {
  /** The border. */
  BorderStyle: BorderStyle;
}

/** Holds other controls. */
export class Panel extends ScrollableControl {
  static override [fullName] = "System.Windows.Forms.Panel";

  static {
    defineProperties(this, { BorderStyle: BorderStyle.None }, (panel) => {
      panel.Invalidate();
      panel.PerformLayout();
    });
  }

  /** 200 by 100. */
  protected override get DefaultSize(): Size {
    return new Size(200, 100);
  }

  override get [traits](): Traits {
    return { ...super[traits], border: this.BorderStyle };
  }
}
