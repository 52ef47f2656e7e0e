/** A test on one item. */
export type Predicate<T> = (obj: T) => boolean;
