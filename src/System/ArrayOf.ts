/** What stands in for `T[]`: a JavaScript array or a typed array. */
export interface ArrayOf<T> extends Iterable<T> {
  /** The number of items. */
  readonly length: number;
  [index: number]: T;
}
