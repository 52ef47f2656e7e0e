import type { ArrayOf } from "../../../../ArrayOf.js";
import type { IEnumerator } from "../../../../Collections/Generic/IEnumerator.js";
import { BaseCollection, copyItems } from "../../../../Collections/internal/base/collection.js";
import { END, Enumerator, openReader, version, type Reader } from "../../../../Collections/internal/base/enumerator.js";

/** The item at an index, or undefined past the end. It is made when it is first asked for. */
export const itemAt = Symbol("itemAt");

/** What the collections of matches, groups and captures share. */
export abstract class ResultList<T> extends BaseCollection<T> {
  constructor() {
    super(false);
  }

  abstract [itemAt](index: number): T | undefined;

  /** Always true. */
  get IsReadOnly(): boolean {
    return true;
  }

  /** Copies the items into `array`, from `arrayIndex` on. */
  CopyTo(array: ArrayOf<T>, arrayIndex: number): void {
    copyItems(this, array, arrayIndex, "arrayIndex", "out of range");
  }

  /** A cursor before the first item. */
  override GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, true);
  }

  get [version](): number {
    return 0;
  }

  [openReader](): Reader<T> {
    return (step) => this[itemAt](step) ?? END;
  }
}
