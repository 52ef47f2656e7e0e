import { checkRoomFor } from "../../../internal/arrays/items.js";
import { compareByDefault } from "../../../internal/arrays/order.js";
import type { Comparison } from "../../../Comparison.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import type { IComparer } from "../../IComparer.js";
import { KeyedStore } from "./keyed-store.js";
import { grownRoot, removeFrom, TreeNode } from "./tree-node.js";

/**
 * The one sorted table: a B+ tree that counts its entries, so that an entry's position is its rank. Keys are compared on
 * the way down and nodes change on the way back, so a comparer that fails or contradicts itself cannot harm the tree.
 */
export class TreeStore<K, V> extends KeyedStore<K, V> {
  count = 0;
  version = 0;
  readonly compare: IComparer<K>["Compare"];
  /** Whether every key so far is a number other than NaN, in the default order. Then `<` is enough. */
  #isNumeric: boolean;
  #root = new TreeNode<K, V>([], [], true);
  /** The leaf last visited and its first position, so that reading a found entry, or the next one, needs no descent. */
  #leaf = this.#root;
  #leafStart = 0;

  constructor(compare: Comparison<K>, isDefaultOrder = compare === compareByDefault) {
    super();
    this.compare = compare;
    this.#isNumeric = isDefaultOrder;
  }

  get end(): number {
    return this.count;
  }

  /** The rank of a key, or else the complement of the rank that it would have. */
  find(key: K): number {
    let start = 0;
    for (let node = this.#root; ;) {
      const found = this.#search(node.keys, key);
      if (node.sizes === null) {
        this.#leaf = node;
        this.#leafStart = start;
        return found < 0 ? found - start : found + start;
      }
      const child = node.childFor(found);
      start += node.startOf(child);
      node = node.child(child);
    }
  }

  get(key: K): V | undefined {
    for (let node = this.#root; ;) {
      const found = this.#search(node.keys, key);
      if (node.sizes === null) return found < 0 ? undefined : (node.slots[found] as V);
      node = node.child(node.childFor(found));
    }
  }

  put(key: K, value: V, replaces: boolean): boolean {
    const isNew = this.#putBelow(this.#root, key, value, replaces);
    if (isNew) this.#changed(grownRoot(this.#root), this.count + 1);
    return isNew;
  }

  remove(key: K): boolean {
    const position = this.find(key);
    if (position >= 0) this.removeAt(position);
    return position >= 0;
  }

  removeAt(position: number): void {
    this.#changed(removeFrom(this.#root, position), this.count - 1);
  }

  clear(): void {
    this.#changed(new TreeNode([], [], true), 0);
  }

  skipGaps(position: number): number {
    return position;
  }

  keyAt(position: number): K {
    const index = this.#visit(position);
    return this.#leaf.keys[index] as K;
  }

  valueAt(position: number): V {
    const index = this.#visit(position);
    return this.#leaf.slots[index] as V;
  }

  setValueAt(position: number, value: V): void {
    const index = this.#visit(position);
    this.#leaf.slots[index] = value;
  }

  #putBelow(node: TreeNode<K, V>, key: K, value: V, replaces: boolean): boolean {
    const found = this.#search(node.keys, key);
    if (node.sizes !== null) {
      const child = node.childFor(found);
      const isNew = this.#putBelow(node.child(child), key, value, replaces);
      if (isNew) node.childResized(child, 1);
      return isNew;
    }
    if (found < 0) {
      checkRoomFor(this.count + 1);
      this.#isNumeric &&= isOrderedNumber(key);
      node.insert(~found, key, value);
    } else if (replaces) node.slots[found] = value;
    return found < 0;
  }

  #changed(root: TreeNode<K, V>, count: number): void {
    this.#root = this.#leaf = root;
    this.#leafStart = NO_LEAF;
    this.count = count;
    this.version++;
  }

  /** Makes `#leaf` the leaf of a position, and returns the index in it. */
  #visit(position: number): number {
    let index = position - this.#leafStart;
    if (index >= 0 && index < this.#leaf.keys.length) return index;
    let node = this.#root;
    for (index = position; node.sizes !== null;) {
      const child = node.childAt(index);
      index -= node.startOf(child);
      node = node.child(child);
    }
    this.#leaf = node;
    this.#leafStart = position - index;
    return index;
  }

  /** The index of a key in a node, or else the complement of the index that it would have. */
  #search(keys: K[], key: K): number {
    if (this.#isNumeric && isOrderedNumber(key)) return searchNumbers(keys as number[], key);
    const { version } = this;
    const found = searchBy(this.compare, keys, key);
    if (this.version !== version) throw new InvalidOperationException("The comparer has changed the collection.");
    return found;
  }
}

/** Beyond every position. */
const NO_LEAF = 2 ** 29;

const isOrderedNumber = (key: unknown): key is number => typeof key === "number" && !Number.isNaN(key);

function searchBy<K>(compare: Comparison<K>, keys: K[], key: K): number {
  let low = 0;
  for (let high = keys.length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const order = compare(key, keys[middle] as K);
    if (order > 0) low = middle + 1;
    else if (order < 0) high = middle - 1;
    else return middle;
  }
  return ~low;
}

function searchNumbers(keys: number[], key: number): number {
  let low = 0;
  // Halves the range by arithmetic, since the processor cannot predict a branch on random keys.
  for (let size = keys.length; size > 0; size >>= 1)
    low += +((keys[low + (size >> 1)] as number) < key) * ((size + 1) >> 1);
  return low < keys.length && keys[low] === key ? low : ~low;
}
