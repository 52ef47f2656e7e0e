import type { MouseInput } from "../controls/state.js";

/** A member of an item: where it was last seen in its list. */
export const lastSeenAt = Symbol("lastSeenAt");

/** The position of an item, in constant time unless the list has shifted since the last question. */
export function positionIn<T extends { [lastSeenAt]: number }>(list: readonly T[] | undefined, item: T): number {
  if (!list) return -1;
  if (list[item[lastSeenAt]] !== item) list.forEach((each, index) => (each[lastSeenAt] = index));
  return list[item[lastSeenAt]] === item ? item[lastSeenAt] : -1;
}

/** Lets the user drag the right edge of a column's header. */
export class ColumnResizer {
  static readonly #REACH = 4;
  #drag: { readonly column: { Width: number }; readonly offset: number } | null = null;

  /** `edges` gives each column that can be resized with its right edge. Returns whether the input was used. */
  receive(
    { type, e }: MouseInput,
    isOnHeader: boolean,
    edges: () => (readonly [{ Width: number }, number])[],
  ): boolean {
    if (type === "mouseDown" && isOnHeader) {
      const [column] = edges().findLast(([, right]) => Math.abs(right - e.X) <= ColumnResizer.#REACH) ?? [];
      this.#drag = column ? { column, offset: column.Width - e.X } : null;
    }
    const drag = this.#drag;
    if (drag && type === "mouseMove") drag.column.Width = Math.max(2 * ColumnResizer.#REACH, drag.offset + e.X);
    if (type === "mouseUp") this.#drag = null;
    return drag !== null;
  }
}

/** The position after the last item that does not sort later. */
export function sortedPosition<T>(list: readonly T[], item: T, compare: (a: T, b: T) => number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(list[middle] as T, item) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
