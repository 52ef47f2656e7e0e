import type { IEnumerator } from "./IEnumerator.js";

/** A sequence that can be walked with `for…of`, or by an enumerator as in .NET. */
export interface IEnumerable<T> extends Iterable<T> {
  /** A cursor before the first item. */
  GetEnumerator(): IEnumerator<T>;
}
