import { Enumerator } from "../../../Collections/internal/base/enumerator.js";
import type { IEnumerable } from "../../../Collections/Generic/IEnumerable.js";
import type { IEnumerator } from "../../../Collections/Generic/IEnumerator.js";
import { Object as SystemObject } from "../../../Object.js";
import { fullName, inspect } from "../../../internal/runtime/symbols.js";

/** A lazy sequence, which runs its generator afresh for each walk. */
export class Sequence<T> extends SystemObject implements IEnumerable<T> {
  static override [fullName] = "System.IO.FileSystemEnumerable";

  readonly #generate: () => Generator<T, void>;

  constructor(generate: () => Generator<T, void>) {
    super();
    this.#generate = generate;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#generate();
  }

  GetEnumerator(): IEnumerator<T> {
    return new Enumerator(this, false);
  }

  /** To print the items would read the disk. */
  [inspect](): string {
    return `${this.GetType().Name} { <lazy> }`;
  }
}
