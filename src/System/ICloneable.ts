/** A type that can copy its instances. */
export interface ICloneable {
  /** A copy of this object. */
  Clone(): unknown;
}
