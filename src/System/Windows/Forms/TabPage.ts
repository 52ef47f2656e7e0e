import { Color } from "../../Drawing/Color.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { defineProperties, ranged } from "./internal/controls/properties.js";
import { look, traits, type Traits } from "./internal/controls/state.js";
import { partOf } from "./internal/desktop/scene.js";
import type { Look } from "./internal/desktop/views.js";
import { Panel } from "./Panel.js";

const THEME_COLOR = Color.FromArgb(249, 249, 249);

export interface TabPage {
  /** The position of the tab's image in the control's `ImageList`, or -1. */
  ImageIndex: number;
  /** The key of the tab's image. */
  ImageKey: string;
  /** The text that shows when the mouse rests on the tab, if the control's `ShowToolTips` is on. */
  ToolTipText: string;
  /** Whether the page has the light colour of the theme, until `BackColor` is set. */
  UseVisualStyleBackColor: boolean;
}

/** A page of a TabControl. Its `Text` is on its tab. */
export class TabPage extends Panel {
  static override [fullName] = "System.Windows.Forms.TabPage";

  static {
    defineProperties(this, {
      ImageIndex: ranged(-1, -1),
      ImageKey: "",
      ToolTipText: "",
      UseVisualStyleBackColor: false,
    });
  }

  /** A page with a text on its tab. */
  constructor(text: string | null = null) {
    super();
    if (text !== null) this.Text = text;
  }

  /** A change to the page may show on its tab. */
  get [partOf](): Control | null {
    return this.Parent;
  }

  override get [traits](): Traits {
    return { ...super[traits], backColor: this.UseVisualStyleBackColor ? THEME_COLOR : SystemColors.Control };
  }

  override [look](): Look {
    return { ...(super[look]() as Look & { kind: "panel" }), role: "tabpanel" };
  }
}
