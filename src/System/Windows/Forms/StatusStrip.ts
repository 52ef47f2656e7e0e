import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DockStyle } from "./DockStyle.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look, stateOf } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import { ToolStrip } from "./ToolStrip.js";
import { defaultItem } from "./ToolStripDropDownItem.js";
import { ToolStripStatusLabel } from "./ToolStripStatusLabel.js";

export interface StatusStrip {
  /** Stored, with no effect. */
  SizingGrip: boolean;
}

/** A bar of labels and progress bars, docked at the bottom. */
export class StatusStrip extends ToolStrip {
  static override [fullName] = "System.Windows.Forms.StatusStrip";

  static {
    defineProperties(this, { SizingGrip: true });
  }

  constructor() {
    super();
    stateOf(this).dock = DockStyle.Bottom;
  }

  /** 200 by 22. */
  protected override get DefaultSize(): Size {
    return new Size(200, 22);
  }

  override get [defaultItem](): typeof ToolStripStatusLabel {
    return ToolStripStatusLabel;
  }

  override [look](): Look & { kind: "strip" } {
    return { ...super[look](), role: "status" };
  }
}
