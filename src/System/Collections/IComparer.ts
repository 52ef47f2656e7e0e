/** An order for values. */
export interface IComparer<T = unknown> {
  /** Negative when `x` comes first, zero when they rank alike, positive when `y` comes first. */
  Compare(x: T, y: T): number;
}
