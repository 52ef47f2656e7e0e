/** A type that says which of its values are equal. Give it a `GetHashCode` to match. */
export interface IEquatable<T> {
  /** Whether `other` equals this. */
  Equals(other: T): boolean;
}
