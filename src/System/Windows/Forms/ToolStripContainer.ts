import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ContainerControl } from "./ContainerControl.js";
import { DockStyle } from "./DockStyle.js";
import { ToolStripContentPanel } from "./ToolStripContentPanel.js";
import { ToolStripPanel } from "./ToolStripPanel.js";

/** A panel with room for tool strips at each edge. The user cannot drag them from one edge to another. */
export class ToolStripContainer extends ContainerControl {
  static override [fullName] = "System.Windows.Forms.ToolStripContainer";

  /** The middle. */
  readonly ContentPanel: ToolStripContentPanel = Object.assign(new ToolStripContentPanel(), {
    Dock: DockStyle.Fill,
    Parent: this,
  });
  /** The left edge. */
  readonly LeftToolStripPanel: ToolStripPanel = this.#edge(DockStyle.Left);
  /** The right edge. */
  readonly RightToolStripPanel: ToolStripPanel = this.#edge(DockStyle.Right);
  /** The top edge. */
  readonly TopToolStripPanel: ToolStripPanel = this.#edge(DockStyle.Top);
  /** The bottom edge. */
  readonly BottomToolStripPanel: ToolStripPanel = this.#edge(DockStyle.Bottom);

  /** 150 by 175. */
  protected override get DefaultSize(): Size {
    return new Size(150, 175);
  }

  #edge(Dock: DockStyle): ToolStripPanel {
    return Object.assign(new ToolStripPanel(), { Dock, Parent: this });
  }
}
