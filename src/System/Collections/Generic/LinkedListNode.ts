import { byValue } from "../../internal/arrays/items.js";
import { Object as SystemObject } from "../../Object.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import type { LinkedList } from "./LinkedList.js";

// The links, which only LinkedList may write.
export const owner = Symbol("owner");
export const next = Symbol("next");
export const previous = Symbol("previous");

/** A place in a {@link LinkedList}. It belongs to at most one list at a time. */
export class LinkedListNode<T> extends SystemObject {
  static override [fullName] = "System.Collections.Generic.LinkedListNode`1";

  [owner]: LinkedList<T> | null = null;
  [next]: LinkedListNode<T> | null = null;
  [previous]: LinkedListNode<T> | null = null;
  #value: T;

  /** A node that is in no list yet. */
  constructor(value: T) {
    super();
    this.#value = byValue(value);
  }

  /** The list that holds this node, or null. */
  get List(): LinkedList<T> | null {
    return this[owner];
  }

  /** The node after this one, or null. */
  get Next(): LinkedListNode<T> | null {
    return this[next];
  }

  /** The node before this one, or null. */
  get Previous(): LinkedListNode<T> | null {
    return this[previous];
  }

  /** The item. */
  get Value(): T {
    return byValue(this.#value);
  }

  set Value(value: T) {
    this.#value = byValue(value);
  }

  /** The item, for `JSON.stringify`. */
  toJSON(): Pick<LinkedListNode<T>, "Value"> {
    return { Value: this.Value };
  }

  [inspect](): object {
    return Object.defineProperty(this.toJSON(), Symbol.toStringTag, { value: "LinkedListNode" });
  }
}
