import type { Ref } from "../../../../language/ref.js";
import type { Block } from "../../../Threading/internal/memory/block.js";
import { Header } from "../../../Threading/internal/memory/layout.js";
import { queueHeap } from "../../../Threading/internal/memory/queue-heap.js";
import { fromBytes, toBytes } from "../../../Threading/internal/transfer/snapshot.js";

/** The words of a queue's block. */
export const QueueWord = {
  head: Header.size,
  tail: Header.size + 1,
  count: Header.size + 2,
  size: Header.size + 3,
} as const;

/** The words of an item in the heap. */
const Item = { next: 0, length: 1, bytes: 2 } as const;

/** The items of a queue that workers share: a linked list of serialised copies. It has the members of a Queue. */
export class SharedItems<T> {
  readonly #heap = queueHeap();

  constructor(private readonly block: Block) {}

  get Count(): number {
    return this.block.load(QueueWord.count);
  }

  Enqueue(item: T): void {
    this.enqueueAll([item]);
  }

  /** Adds all the items or, if one cannot be copied, none. */
  enqueueAll(items: readonly T[]): void {
    const { block } = this;
    const heap = this.#heap;
    for (const bytes of items.map((item) => toBytes(item, "the queue's item"))) {
      heap.lock.guard(() => {
        const address = heap.allocate(Item.bytes * 4 + bytes.length);
        heap.words[address + Item.next] = 0;
        heap.words[address + Item.length] = bytes.length;
        heap.bytes(address + Item.bytes, bytes.length).set(bytes);
        if (this.Count === 0) block.store(QueueWord.head, address);
        else heap.words[block.load(QueueWord.tail) + Item.next] = address;
        block.store(QueueWord.tail, address);
        block.add(QueueWord.count, 1);
      });
    }
  }

  TryDequeue(result: Ref<T>): boolean {
    return this.#readFirst(result, true);
  }

  TryPeek(result: Ref<T>): boolean {
    return this.#readFirst(result, false);
  }

  ToArray(): T[] {
    const all = this.#heap.lock.guard(() => {
      const copies = [];
      for (let at = this.block.load(QueueWord.head); at !== 0; at = this.#heap.words[at + Item.next] as number)
        copies.push(this.#copyAt(at));
      return copies;
    });
    return all.map(fromBytes) as T[];
  }

  Clear(): void {
    this.#heap.lock.guard(() => {
      while (this.Count > 0) this.#removeFirst();
    });
  }

  #readFirst(result: Ref<T>, removes: boolean): boolean {
    const bytes = this.#heap.lock.guard(() => {
      if (this.Count === 0) return undefined;
      const copy = this.#copyAt(this.block.load(QueueWord.head));
      if (removes) this.#removeFirst();
      return copy;
    });
    result.value = (bytes ? fromBytes(bytes) : null) as T;
    return bytes !== undefined;
  }

  #copyAt(address: number): Uint8Array {
    return new Uint8Array(this.#heap.bytes(address + Item.bytes, this.#heap.words[address + Item.length] as number));
  }

  #removeFirst(): void {
    const head = this.block.load(QueueWord.head);
    this.block.store(QueueWord.head, this.#heap.words[head + Item.next] as number);
    this.block.add(QueueWord.count, -1);
    this.#heap.free(head);
  }
}
