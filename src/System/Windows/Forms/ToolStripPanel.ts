import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ContainerControl } from "./ContainerControl.js";
import { DockStyle } from "./DockStyle.js";
import { move, shownChildren, wantedSize } from "./internal/controls/layout.js";
import { preset } from "./internal/controls/properties.js";
import { arrange, contentSize, traits, type Traits } from "./internal/controls/state.js";
import type { ToolStrip } from "./ToolStrip.js";

/** An edge of a ToolStripContainer, which stacks its strips and takes their size. */
export class ToolStripPanel extends ContainerControl {
  static override [fullName] = "System.Windows.Forms.ToolStripPanel";

  constructor() {
    super();
    preset<ToolStripPanel>(this, { AutoSize: true });
  }

  /** Adds a strip. */
  Join(toolStripToDrag: ToolStrip): void {
    this.Controls.Add(toolStripToDrag);
  }

  override get [traits](): Traits {
    return { flows: true };
  }

  override [contentSize](): Size {
    return shownChildren(this).reduce((sum, child) => Size.Add(sum, wantedSize(child)), Size.Empty);
  }

  override [arrange](): void {
    let offset = 0;
    for (const child of shownChildren(this)) {
      const [{ Width, Height }, isAtSide] = [
        wantedSize(child),
        this.Dock === DockStyle.Left || this.Dock === DockStyle.Right,
      ];
      move(
        child,
        isAtSide ? new Rectangle(offset, 0, Width, this.Height) : new Rectangle(0, offset, this.Width, Height),
      );
      offset += isAtSide ? Width : Height;
    }
  }
}
