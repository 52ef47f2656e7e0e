// The part of a list, a tree or a grid that is in view, and how the keys and the mouse move through its rows.
import { Point } from "../../../../Drawing/Point.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import type { Control } from "../../Control.js";
import { Keys } from "../../Keys.js";
import type { Input } from "../controls/state.js";
import { clamp } from "../controls/text.js";

export const SCROLL_BAR_WIDTH = 17;
/** Rows this far beyond the edges are sent too, so that scrolling finds them ready. */
const OVERSCAN = 300;

export class Viewport {
  x = 0;
  y = 0;
  readonly #control: Control;

  constructor(control: Control) {
    this.#control = control;
  }

  scrollTo(x: number, y: number): void {
    [this.x, this.y] = [Math.max(0, x), Math.max(0, y)];
    this.#control.Invalidate();
  }

  receive(input: Input): void {
    if (input.type === "scroll") this.scrollTo(input.x, input.y);
  }

  /** Scrolls as little as shows a rectangle of the content whole, below a header that stays in place. */
  reveal({ Left, Top, Right, Bottom }: Rectangle, headerHeight = 0): void {
    const { Width, Height } = this.#control.ClientSize;
    this.scrollTo(
      Math.min(Left, Math.max(this.x, Right - Width)),
      Math.min(Top - headerHeight, Math.max(this.y, Bottom - Height)),
    );
  }

  /** The content's coordinates for a point of the client area. */
  toContent({ X, Y }: Point): Point {
    return new Point(X + this.x, Y + this.y);
  }

  toClient({ X, Y, Width, Height }: Rectangle): Rectangle {
    return new Rectangle(X - this.x, Y - this.y, Width, Height);
  }

  /** The stretch of the content whose rows are to be sent, once the position has been brought within its height. */
  span(contentHeight: number): [top: number, bottom: number] {
    const { Height } = this.#control.ClientSize;
    this.y = clamp(this.y, 0, contentHeight + SCROLL_BAR_WIDTH - Height);
    if (contentHeight <= Height - SCROLL_BAR_WIDTH) this.y = 0;
    return [Math.max(0, this.y - OVERSCAN), this.y + Height + OVERSCAN];
  }

  /** The positions to send, of rows that have one height. */
  indexes(count: number, rowHeight: number, headerHeight = 0): number[] {
    const [top, bottom] = this.span(count * rowHeight + headerHeight);
    return range(Math.floor(top / rowHeight), Math.min(count, Math.ceil(bottom / rowHeight)));
  }
}

/** From `start` up to, but not including, `end`. */
export const range = (start: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - start) }, (_, i) => start + i);

/** The row that a key leads to, or null. `across` is how many rows share a line. */
export function rowAfterKey(keys: Keys, current: number, count: number, page: number, across = 1): number | null {
  const steps = new Map([
    [Keys.Up, -across],
    [Keys.Down, across],
    [Keys.Left, -1],
    [Keys.Right, 1],
    [Keys.PageUp, -page * across],
    [Keys.PageDown, page * across],
    [Keys.Home, -Infinity],
    [Keys.End, Infinity],
  ]);
  const step = steps.get(keys & Keys.KeyCode);
  return step === undefined || count === 0 || keys & Keys.Alt ? null : clamp(current + step, 0, count - 1);
}

/** The selection after going to a row: Shift extends it from the anchor, and Ctrl toggles the row. */
export function selectionAfter(selected: readonly number[], anchor: number, index: number, modifiers: Keys): number[] {
  if (modifiers & Keys.Shift && anchor >= 0) return range(Math.min(anchor, index), Math.max(anchor, index) + 1);
  if (!(modifiers & Keys.Control)) return [index];
  return selected.includes(index) ? selected.filter((other) => other !== index) : [...selected, index];
}

/** The next row, going round, whose text starts with a letter; or null. */
export function rowStartingWith(
  letter: string,
  current: number,
  count: number,
  textAt: (index: number) => string,
): number | null {
  for (let step = 1; step <= count && letter > " "; step++) {
    const index = (current + step) % count;
    if (textAt(index)[0]?.toUpperCase() === letter.toUpperCase()) return index;
  }
  return null;
}
