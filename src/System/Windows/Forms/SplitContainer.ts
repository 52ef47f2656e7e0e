import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { BorderStyle } from "./BorderStyle.js";
import { ContainerControl } from "./ContainerControl.js";
import { Cursors } from "./Cursors.js";
import { FixedPanel } from "./FixedPanel.js";
import { layOut, move } from "./internal/controls/layout.js";
import { defineProperties, preset, ranged } from "./internal/controls/properties.js";
import { arrange, receive, traits, type Input, type Traits } from "./internal/controls/state.js";
import { clamp } from "./internal/controls/text.js";
import { Keys } from "./Keys.js";
import { Orientation } from "./Orientation.js";
import type { Panel } from "./Panel.js";
import { SplitterCancelEventArgs } from "./SplitterCancelEventArgs.js";
import { SplitterEventArgs } from "./SplitterEventArgs.js";
import { SplitterPanel } from "./SplitterPanel.js";

export interface SplitContainer extends Events<{
  /** Raised while the user drags the splitter. A handler can hold it. */
  SplitterMoving: SplitterCancelEventArgs;
  /** Raised when the splitter has moved. */
  SplitterMoved: SplitterEventArgs;
}> {
  /** The direction of the splitter: `Vertical` puts the panels side by side. */
  Orientation: Orientation;
  /** The size of the first panel. */
  SplitterDistance: number;
  /** The thickness of the splitter. */
  SplitterWidth: number;
  /** The step of an arrow key. */
  SplitterIncrement: number;
  /** Whether the user is kept from moving the splitter. */
  IsSplitterFixed: boolean;
  /** The panel that keeps its size when the container is resized. */
  FixedPanel: FixedPanel;
  /** The least size of the first panel. */
  Panel1MinSize: number;
  /** The least size of the second panel. */
  Panel2MinSize: number;
  /** Whether the first panel is hidden. */
  Panel1Collapsed: boolean;
  /** Whether the second panel is hidden. */
  Panel2Collapsed: boolean;
  /** The border of each panel. */
  BorderStyle: BorderStyle;
}

/** Two panels with a splitter between them. */
export class SplitContainer extends ContainerControl implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.SplitContainer";

  static {
    implement(this, ISupportInitialize);
    defineEvents(this, "SplitterMoving", "SplitterMoved");
    defineProperties(this, { SplitterIncrement: ranged(1, 1), IsSplitterFixed: false, FixedPanel: FixedPanel.None });
    const sizes = { SplitterWidth: ranged(4, 1), Panel1MinSize: ranged(25, 0), Panel2MinSize: ranged(25, 0) };
    defineProperties(
      this,
      { ...sizes, Panel1Collapsed: false, Panel2Collapsed: false, BorderStyle: BorderStyle.None },
      layOut,
    );
    defineProperties(this, { Orientation: Orientation.Vertical, SplitterDistance: ranged(50, 0) }, (split) => {
      split.#chosen = { distance: split.SplitterDistance, length: split.#length() };
      split[arrange]();
      fire(
        split,
        "SplitterMoved",
        new SplitterEventArgs(...split.#corner(split.SplitterDistance), ...split.#corner(split.SplitterDistance)),
      );
    });
  }

  /** The left or the upper panel. */
  readonly Panel1: SplitterPanel = new SplitterPanel();
  /** The right or the lower panel. */
  readonly Panel2: SplitterPanel = new SplitterPanel();
  /** The distance that was last set, and the container's length at the time. */
  #chosen = { distance: 50, length: 150 };
  #grip: number | null = null;

  constructor() {
    super();
    this.Controls.AddRange([this.Panel1, this.Panel2]);
  }

  /** 150 by 100. */
  protected override get DefaultSize(): Size {
    return new Size(150, 100);
  }

  /** Called by designer code. The order of its settings does not matter anyway. */
  BeginInit(): void {
    // Limits apply only when the panels are arranged.
  }

  /** Arranges the panels. */
  EndInit(): void {
    this[arrange]();
  }

  override get [traits](): Traits {
    const isVertical = this.Orientation === Orientation.Vertical;
    const cursor = this.IsSplitterFixed ? undefined : isVertical ? Cursors.VSplit : Cursors.HSplit;
    return { takesFocus: !this.IsSplitterFixed, skipsTab: true, takesArrows: true, flows: true, ownCursor: cursor };
  }

  override [arrange](): void {
    const [{ distance, length }, now] = [this.#chosen, this.#length()];
    const kept =
      this.FixedPanel === FixedPanel.Panel1
        ? distance
        : this.FixedPanel === FixedPanel.Panel2
          ? distance + now - length
          : Math.round((distance * now) / (length || 1));
    const first = clamp(kept, this.Panel1MinSize, now - this.SplitterWidth - this.Panel2MinSize);
    preset<SplitContainer>(this, { SplitterDistance: first });
    const stretch = (panel: Panel, start: number, end: number, isShown: boolean): void => {
      [panel.BorderStyle, panel.Visible] = [this.BorderStyle, isShown];
      const { Width, Height } = this.ClientSize;
      move(
        panel,
        this.Orientation === Orientation.Vertical
          ? Rectangle.FromLTRB(start, 0, end, Height)
          : Rectangle.FromLTRB(0, start, Width, end),
      );
    };
    stretch(this.Panel1, 0, this.Panel2Collapsed ? now : first, !this.Panel1Collapsed);
    stretch(this.Panel2, this.Panel1Collapsed ? 0 : first + this.SplitterWidth, now, !this.Panel2Collapsed);
  }

  override [receive](input: Input): void {
    if (this.IsSplitterFixed) return;
    if (input.type === "key" && input.keys >= Keys.Left && input.keys <= Keys.Down)
      this.SplitterDistance = Math.max(
        0,
        this.SplitterDistance + (input.keys >= Keys.Right ? 1 : -1) * this.SplitterIncrement,
      );
    if (!("e" in input)) return;
    const at = this.Orientation === Orientation.Vertical ? input.e.X : input.e.Y;
    if (input.type === "mouseDown" || input.type === "mouseUp")
      this.#grip = input.type === "mouseUp" ? null : at - this.SplitterDistance;
    if (input.type !== "mouseMove" || this.#grip === null) return;
    const e = fire(
      this,
      "SplitterMoving",
      new SplitterCancelEventArgs(input.e.X, input.e.Y, ...this.#corner(at - this.#grip)),
    );
    if (!e.Cancel) this.SplitterDistance = Math.max(0, e.SplitX, e.SplitY);
  }

  #length(): number {
    return this.Orientation === Orientation.Vertical ? this.Width : this.Height;
  }

  #corner(distance: number): [x: number, y: number] {
    return this.Orientation === Orientation.Vertical ? [distance, 0] : [0, distance];
  }
}
