import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { INT32_MAX } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { DockStyle } from "./DockStyle.js";
import { FlowDirection } from "./FlowDirection.js";
import { frameSizeOf, layOut, placeInCell, shownChildren, wantedSize } from "./internal/controls/layout.js";
import { defineProperties } from "./internal/controls/properties.js";
import { arrange, contentSize, traits, type Traits } from "./internal/controls/state.js";
import { Panel } from "./Panel.js";

export interface FlowLayoutPanel {
  /** The direction in which the controls follow each other. */
  FlowDirection: FlowDirection;
  /** Whether controls that do not fit start another line. */
  WrapContents: boolean;
}

/** Puts its controls one after another, each within its `Margin`. */
export class FlowLayoutPanel extends Panel {
  static override [fullName] = "System.Windows.Forms.FlowLayoutPanel";

  static {
    defineProperties(this, { FlowDirection: FlowDirection.LeftToRight, WrapContents: true }, layOut);
  }

  readonly #breaks = new WeakSet<Control>();

  /** Whether a new line starts after a control. */
  GetFlowBreak(control: Control): boolean {
    return this.#breaks.has(control);
  }

  /** Has a new line start after a control, or no longer. */
  SetFlowBreak(control: Control, value: boolean): void {
    this.#breaks[value ? "add" : "delete"](usable(control, Control, "control"));
    layOut(this);
  }

  override get [traits](): Traits {
    return { ...super[traits], flows: true };
  }

  override [arrange](): void {
    const area = this.DisplayRectangle;
    for (const [control, cell] of this.#cells(area.Size)) {
      if (this.FlowDirection === FlowDirection.RightToLeft) cell.X = area.Width - cell.Right;
      if (this.FlowDirection === FlowDirection.BottomUp) cell.Y = area.Height - cell.Bottom;
      cell.Offset(area.Location);
      placeInCell(control, cell);
    }
  }

  override [contentSize](): Size {
    const room =
      this.Dock === DockStyle.None
        ? new Size(this.MaximumSize.Width || INT32_MAX, this.MaximumSize.Height || INT32_MAX)
        : this.DisplayRectangle.Size;
    const all = this.#cells(room).reduce((union, [, cell]) => Rectangle.Union(union, cell), Rectangle.Empty);
    return Size.Add(Size.Add(all.Size, this.Padding.Size), frameSizeOf(this));
  }

  /** The room of each control with its margin, as if the flow were to the right or down. */
  #cells(room: Size): [Control, Rectangle][] {
    const isDown = this.FlowDirection === FlowDirection.TopDown || this.FlowDirection === FlowDirection.BottomUp;
    const [along, across] = isDown ? (["Height", "Width"] as const) : (["Width", "Height"] as const);
    const lines: { readonly control: Control; readonly size: Size; readonly start: number }[][] = [[]];
    let end = 0;
    for (const control of shownChildren(this)) {
      const [size, previous] = [Size.Add(wantedSize(control), control.Margin.Size), lines.at(-1)?.at(-1)];
      if (previous && this.WrapContents && (end + size[along] > room[along] || this.#breaks.has(previous.control))) {
        lines.push([]);
        end = 0;
      }
      lines.at(-1)?.push({ control, size, start: end });
      end += size[along];
    }
    let offset = 0;
    return lines.flatMap((line) => {
      const [from, thickness] = [offset, line.reduce((most, { size }) => Math.max(most, size[across]), 0)];
      offset += thickness;
      return line.map(({ control, size, start }): [Control, Rectangle] => [
        control,
        isDown ? new Rectangle(from, start, thickness, size.Height) : new Rectangle(start, from, size.Width, thickness),
      ]);
    });
  }
}
