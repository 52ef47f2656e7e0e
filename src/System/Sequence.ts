import type { IEnumerator } from "./Collections/IEnumerator.js";

/** What a parameter of the type `IEnumerable` takes: any iterable, or anything that has `GetEnumerator`. */
export type Sequence<T> =
  | Iterable<T>
  | {
      /** Starts a pass over the items. */
      GetEnumerator(): IEnumerator<T>;
    };
