import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import type { Point } from "../../Drawing/Point.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { Cursors } from "./Cursors.js";
import { DockStyle } from "./DockStyle.js";
import { shownChildren } from "./internal/controls/layout.js";
import { defineProperties } from "./internal/controls/properties.js";
import { mouse } from "./internal/controls/screen.js";
import { receive, stateOf, traits, type Input, type Traits } from "./internal/controls/state.js";
import { clamp } from "./internal/controls/text.js";
import { SplitterEventArgs } from "./SplitterEventArgs.js";

export interface Splitter extends Events<{
  /** Raised while the user drags the splitter. */
  SplitterMoving: SplitterEventArgs;
  /** Raised when the user lets it go. */
  SplitterMoved: SplitterEventArgs;
}> {
  /** The least size of the control that it resizes. */
  MinSize: number;
  /** The least size of what is left beyond it. */
  MinExtra: number;
  /** The border. */
  BorderStyle: BorderStyle;
}

/** A bar that the user drags to resize the control that is docked before it, at the same edge. */
export class Splitter extends Control {
  static override [fullName] = "System.Windows.Forms.Splitter";

  static {
    defineEvents(this, "SplitterMoving", "SplitterMoved");
    defineProperties(this, { MinSize: 25, MinExtra: 25, BorderStyle: BorderStyle.None });
  }

  /** Where on the page the mouse went down, and the position at the time. */
  #drag: { readonly from: Point; readonly position: number } | null = null;

  constructor() {
    super();
    stateOf(this).dock = DockStyle.Left;
  }

  /** 3 by 3. */
  protected override get DefaultSize(): Size {
    return new Size(3, 3);
  }

  /** The size of the control that it resizes, or -1 when there is none. */
  get SplitPosition(): number {
    return this.#target()?.[this.#side()] ?? -1;
  }

  set SplitPosition(value: number) {
    const [target, side] = [this.#target(), this.#side()];
    if (!target || !this.Parent) return;
    const sameWay = side === "Width" ? [DockStyle.Left, DockStyle.Right] : [DockStyle.Top, DockStyle.Bottom];
    const others = shownChildren(this.Parent).filter((child) => child !== target && sameWay.includes(child.Dock));
    target[side] = clamp(
      value,
      this.MinSize,
      others.reduce((room, child) => room - child[side], this.Parent.ClientSize[side] - this.MinExtra),
    );
  }

  override get [traits](): Traits {
    return { border: this.BorderStyle, ownCursor: this.#side() === "Width" ? Cursors.VSplit : Cursors.HSplit };
  }

  override [receive](input: Input): void {
    if (input.type === "mouseDown") this.#drag = { from: mouse.position, position: this.SplitPosition };
    if (!this.#drag || (input.type !== "mouseMove" && input.type !== "mouseUp")) return;
    const moved =
      this.#side() === "Width" ? mouse.position.X - this.#drag.from.X : mouse.position.Y - this.#drag.from.Y;
    this.SplitPosition =
      this.#drag.position + (this.Dock === DockStyle.Left || this.Dock === DockStyle.Top ? moved : -moved);
    if (input.type === "mouseUp") this.#drag = null;
    fire(
      this,
      this.#drag ? "SplitterMoving" : "SplitterMoved",
      new SplitterEventArgs(this.Left + input.e.X, this.Top + input.e.Y, this.Left, this.Top),
    );
  }

  #side(): "Width" | "Height" {
    return this.Dock === DockStyle.Left || this.Dock === DockStyle.Right ? "Width" : "Height";
  }

  #target(): Control | undefined {
    const siblings = this.Parent ? shownChildren(this.Parent) : [];
    return siblings.slice(siblings.indexOf(this) + 1).find((sibling) => sibling.Dock === this.Dock);
  }
}
