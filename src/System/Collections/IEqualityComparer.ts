/** A rule for which keys count as the same. */
export interface IEqualityComparer<T = unknown> {
  /** Whether two values count as the same. */
  Equals(x: T, y: T): boolean;
  /** A hash code, which is the same for values that count as the same. */
  GetHashCode(obj: T): number;
}
