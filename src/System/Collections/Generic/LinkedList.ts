import type { ArrayOf } from "../../ArrayOf.js";
import { ICollection as ClassicCollection } from "../ICollection.js";
import { checkRoomFor, iterableOf } from "../../internal/arrays/items.js";
import { itemsFromJson, type JsonReader } from "../internal/base/json.js";
import { implement } from "../../internal/types/declarations.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import { areEqual } from "../../internal/runtime/equality.js";
import { checkNotNull, wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BaseCollection, copyItems } from "../internal/base/collection.js";
import { END, openReader, version, type Reader } from "../internal/base/enumerator.js";
import { ICollection } from "./ICollection.js";
import { IReadOnlyCollection } from "./IReadOnlyCollection.js";
import { LinkedListNode, next, owner, previous } from "./LinkedListNode.js";
import type { Sequence } from "../../Sequence.js";

/**
 * A doubly linked list. Adding and removing at a node take constant time. A {@link LinkedListNode} given in place of an
 * item is linked in itself, and throws {@link InvalidOperationException} if a list holds it already. Null there counts
 * as a missing node, and throws {@link ArgumentNullException}: to add a null item, give `new LinkedListNode(null)`.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { LinkedList } from "tscorlib/System/Collections/Generic";
 *
 * const stops = new LinkedList<string>();
 * const last = stops.AddLast("Rome");
 * stops.AddBefore(last, "Milan");
 * Console.WriteLine([...stops].join(" ")); // Milan Rome
 * ```
 */
export class LinkedList<T> extends BaseCollection<T> implements ICollection<T> {
  static override [fullName] = "System.Collections.Generic.LinkedList`1";

  static {
    implement(this, ClassicCollection, ICollection, IReadOnlyCollection);
  }

  #first: LinkedListNode<T> | null = null;
  #last: LinkedListNode<T> | null = null;
  #count = 0;
  #version = 0;

  /** A list of the items of any iterable, or an empty one. */
  constructor(collection: Sequence<T> = []) {
    super();
    for (const item of iterableOf(collection, "collection")) this.#link(this.#last, new LinkedListNode(item), null);
  }

  /**
   * Reads what `toJSON` writes.
   * @param readItem Makes an item from its JSON, as `Decimal.fromJSON` does. Null items are left as they are.
   * @throws {@link ArgumentException} when it is no array.
   */
  static fromJSON<T = unknown>(this: void, json: unknown, readItem?: JsonReader<T>): LinkedList<T> {
    return new LinkedList(itemsFromJson(json, readItem));
  }

  /** The number of items. */
  get Count(): number {
    return this.#count;
  }

  /** False. */
  get IsReadOnly(): boolean {
    return false;
  }

  /** The first node, or null. */
  get First(): LinkedListNode<T> | null {
    return this.#first;
  }

  /** The last node, or null. */
  get Last(): LinkedListNode<T> | null {
    return this.#last;
  }

  /** Adds an item at the end, as a collection initializer does. */
  Add(item: T): void {
    this.#link(this.#last, new LinkedListNode(item), null);
  }

  /** Adds an item or a node at the start, and returns the node. */
  AddFirst(value: T | LinkedListNode<T>): LinkedListNode<T> {
    return this.#link(null, freeNode(value), this.#first);
  }

  /** Adds an item or a node at the end, and returns the node. */
  AddLast(value: T | LinkedListNode<T>): LinkedListNode<T> {
    return this.#link(this.#last, freeNode(value), null);
  }

  /** Adds an item or a node before `node`, and returns the new node. */
  AddBefore(node: LinkedListNode<T> | null, value: T | LinkedListNode<T>): LinkedListNode<T> {
    checkNodeOf(this, node);
    return this.#link(node[previous], freeNode(value), node);
  }

  /** Adds an item or a node after `node`, and returns the new node. */
  AddAfter(node: LinkedListNode<T> | null, value: T | LinkedListNode<T>): LinkedListNode<T> {
    checkNodeOf(this, node);
    return this.#link(node, freeNode(value), node[next]);
  }

  /** Whether an item equals `value`. */
  Contains(value: T): boolean {
    return this.Find(value) !== null;
  }

  /** The first node whose item equals `value`, or null. */
  Find(value: T): LinkedListNode<T> | null {
    let node = this.#first;
    while (node && !areEqual(node.Value, value)) node = node[next];
    return node;
  }

  /** The last node whose item equals `value`, or null. */
  FindLast(value: T): LinkedListNode<T> | null {
    let node = this.#last;
    while (node && !areEqual(node.Value, value)) node = node[previous];
    return node;
  }

  /** Removes a node of this list, or else the first item that equals `value`. It returns whether there was one. */
  Remove(value: T | LinkedListNode<T> | null): boolean {
    checkNotNull(value, "node");
    const node = value instanceof LinkedListNode ? value : this.Find(value);
    if (node) this.#unlink(node);
    return node !== null;
  }

  /**
   * Removes the first node.
   * @throws {@link InvalidOperationException} when the list is empty.
   */
  RemoveFirst(): void {
    this.#unlink(this.#first);
  }

  /**
   * Removes the last node.
   * @throws {@link InvalidOperationException} when the list is empty.
   */
  RemoveLast(): void {
    this.#unlink(this.#last);
  }

  /** Removes every node. */
  Clear(): void {
    while (this.#first) this.#unlink(this.#first);
    this.#version++;
  }

  /** Copies the items into `array`, from `index` on. */
  CopyTo(array: ArrayOf<T>, index: number): void {
    copyItems(this, array, index, "index", "out of range");
  }

  get [version](): number {
    return this.#version;
  }

  [openReader](): Reader<T> {
    let ahead = this.#first;
    return () => {
      const node = ahead;
      ahead = node?.[next] ?? null;
      return node ? node.Value : END;
    };
  }

  #link(before: LinkedListNode<T> | null, node: LinkedListNode<T>, after: LinkedListNode<T> | null): LinkedListNode<T> {
    checkRoomFor(this.#count + 1);
    node[owner] = this;
    this.#join(before, node);
    this.#join(node, after);
    this.#count++;
    return node;
  }

  #unlink(node: LinkedListNode<T> | null): void {
    if (!node) throw new InvalidOperationException("Cannot remove a node: the list is empty.");
    checkNodeOf(this, node);
    this.#join(node[previous], node[next]);
    node[owner] = node[previous] = node[next] = null;
    this.#count--;
  }

  /** Makes two nodes neighbours. Null stands for an end of the list. */
  #join(before: LinkedListNode<T> | null, after: LinkedListNode<T> | null): void {
    if (before) before[next] = after;
    else this.#first = after;
    if (after) after[previous] = before;
    else this.#last = before;
    this.#version++;
  }
}

function checkNodeOf<T>(list: LinkedList<T>, node: LinkedListNode<T> | null): asserts node is LinkedListNode<T> {
  if (!(node instanceof LinkedListNode)) throw wrongType(node, "node", "a LinkedListNode");
  if (node[owner] !== list) throw new InvalidOperationException("The node is not in this list.");
}

function freeNode<T>(value: T | LinkedListNode<T> | null): LinkedListNode<T> {
  checkNotNull(value, "node");
  if (!(value instanceof LinkedListNode)) return new LinkedListNode(value);
  if (value[owner]) throw new InvalidOperationException("Cannot add the node: it is in a list already.");
  return value;
}
