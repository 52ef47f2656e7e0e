import { ArgumentOutOfRangeException } from "../../../ArgumentOutOfRangeException.js";
import { describe } from "../../../internal/runtime/describe.js";
import { KeyedStore } from "./keyed-store.js";
import type { TreeStore } from "./tree-store.js";

/** The keys of a tree from `lower` to `upper`, both included. Positions are those of the whole tree. */
export class TreeRange<K, V> extends KeyedStore<K, V> {
  #span = { start: 0, end: 0, version: -1 };

  constructor(
    readonly tree: TreeStore<K, V>,
    readonly lower: K,
    readonly upper: K,
  ) {
    super();
  }

  get count(): number {
    return this.end - this.skipGaps(0);
  }

  get end(): number {
    return this.#currentSpan().end;
  }

  get version(): number {
    return this.tree.version;
  }

  set version(value: number) {
    this.tree.version = value;
  }

  covers(key: K): boolean {
    return this.tree.compare(this.lower, key) <= 0 && this.tree.compare(this.upper, key) >= 0;
  }

  find(key: K): number {
    return this.covers(key) ? this.tree.find(key) : -1;
  }

  get(key: K): V | undefined {
    return this.covers(key) ? this.tree.get(key) : undefined;
  }

  put(key: K, value: V, replaces: boolean): boolean {
    if (!this.covers(key)) throw outsideView(key, "item");
    return this.tree.put(key, value, replaces);
  }

  remove(key: K): boolean {
    return this.covers(key) && this.tree.remove(key);
  }

  clear(): void {
    const { start, end } = this.#currentSpan();
    for (let position = end - 1; position >= start; position--) this.tree.removeAt(position);
  }

  skipGaps(position: number): number {
    return Math.max(position, this.#currentSpan().start);
  }

  keyAt(position: number): K {
    return this.tree.keyAt(position);
  }

  valueAt(position: number): V {
    return this.tree.valueAt(position);
  }

  setValueAt(position: number, value: V): void {
    this.tree.setValueAt(position, value);
  }

  #currentSpan(): { start: number; end: number } {
    const { version } = this;
    if (this.#span.version !== version) {
      const [first, last] = [this.tree.find(this.lower), this.tree.find(this.upper)];
      const start = first < 0 ? ~first : first;
      this.#span = { start, end: Math.max(start, last < 0 ? ~last : last + 1), version };
    }
    return this.#span;
  }
}

export function outsideView(key: unknown, name: string): ArgumentOutOfRangeException {
  return new ArgumentOutOfRangeException(name, `${describe(key)} lies outside the bounds of this view.`);
}
