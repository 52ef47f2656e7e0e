import { Array as SystemArray } from "../System/Array.js";
import type { ArrayOf } from "../System/ArrayOf.js";
import type { IEnumerator as GenericEnumerator } from "../System/Collections/Generic/IEnumerator.js";
import type { IList as GenericList } from "../System/Collections/Generic/IList.js";
import { List } from "../System/Collections/Generic/List.js";
import type { IList } from "../System/Collections/IList.js";
import { NotSupportedException } from "../System/NotSupportedException.js";
import { Object as SystemObject } from "../System/Object.js";
import { at, setAt } from "./indexing.js";
import { dispose } from "./objects.js";

/** Stands in for `for each` over a class's own enumerator. It is disposed of when the loop ends, as in .NET. */
export function* iterate<T>(enumerator: { readonly Current: T; MoveNext(): boolean }): Generator<T, void> {
  try {
    while (enumerator.MoveNext()) yield enumerator.Current;
  } finally {
    dispose(enumerator);
  }
}

function refuse(): never {
  throw new NotSupportedException("Cannot add to or remove from an array: its length is fixed.");
}

class ArrayView<T> extends SystemObject {
  readonly IsFixedSize = true;
  readonly IsReadOnly = false;
  readonly IsSynchronized = false;
  readonly Add = refuse;
  readonly Insert = refuse;
  readonly Remove = refuse;
  readonly RemoveAt = refuse;

  constructor(readonly SyncRoot: ArrayOf<T>) {
    super();
  }

  get Count(): number {
    return SystemArray.get_Length(this.SyncRoot);
  }

  get_Item(index: number): T {
    return at(this.SyncRoot, index);
  }

  set_Item(index: number, value: T): void {
    setAt(this.SyncRoot, index, value);
  }

  IndexOf(value: T): number {
    return SystemArray.IndexOf(this.SyncRoot, value);
  }

  Contains(value: T): boolean {
    return this.IndexOf(value) >= 0;
  }

  Clear(): void {
    SystemArray.Clear(this.SyncRoot);
  }

  CopyTo(array: ArrayOf<T>, index: number): void {
    SystemArray.CopyTo(this.SyncRoot, array, index);
  }

  GetEnumerator(): GenericEnumerator<T> {
    return new List(this).GetEnumerator();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.SyncRoot[Symbol.iterator]();
  }
}

/** Hands out the items as Object, in the boxes that the array's type asks for. */
class BoxingView extends ArrayView<unknown> {
  override get_Item(index: number): unknown {
    return SystemArray.GetValue(this.SyncRoot, index);
  }

  override set_Item(index: number, value: unknown): void {
    SystemArray.SetValue(this.SyncRoot, value, index);
  }

  override IndexOf(value: unknown): number {
    return [...this].findIndex((item) => SystemObject.Equals(item, value));
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return iterate(SystemArray.GetEnumerator(this.SyncRoot));
  }
}

/** An array as the `IList<T>`, `ICollection<T>` or `IEnumerable<T>` that it is in .NET. It reads and writes the array. */
export function asList<T>(array: ArrayOf<T>): GenericList<T> {
  return new ArrayView(array);
}

/** An array as the IList, ICollection or IEnumerable that it is in .NET. One that knows its type gives boxed items. */
export function asClassicList(array: ArrayOf<unknown>): IList {
  return new BoxingView(array);
}
