/** An order: negative when `x` comes first, zero when they rank alike, positive when `y` comes first. */
export type Comparison<T> = (x: T, y: T) => number;
