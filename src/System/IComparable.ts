/** A type whose values have an order. Sorting and the sorted collections use it. */
export interface IComparable<T = unknown> {
  /** Negative when this comes before `other`, zero when they rank alike, positive when this comes after. */
  CompareTo(other: T): number;
}
