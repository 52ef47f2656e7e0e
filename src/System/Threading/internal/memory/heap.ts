/// <reference lib="es2024.sharedmemory" />
import { OutOfMemoryException } from "../../../OutOfMemoryException.js";
import { RecursiveLock } from "../waiting/recursive-lock.js";
import { Block } from "./block.js";
import { Header } from "./layout.js";

/** Only address space is reserved for this many bytes. Memory is taken as the heap grows. */
const MOST_BYTES = 2 ** 30;

const Word = {
  lock: Header.size,
  /** The first word that has never been allocated. */
  top: Header.size + RecursiveLock.size,
  /** The head of a free list for each power of two. */
  freeLists: Header.size + RecursiveLock.size + 1,
  size: Header.size + RecursiveLock.size + 34,
} as const;

export function newHeapMemory(): SharedArrayBuffer {
  const memory = new SharedArrayBuffer(Word.size * 4, { maxByteLength: MOST_BYTES });
  new Int32Array(memory)[Word.top] = Word.size;
  return memory;
}

/**
 * An allocator over growable shared memory, for data whose size varies. An address is an index into {@link words}.
 * Sizes are rounded up to a power of two, which is stored in the word before the address.
 */
export class SharedHeap {
  /** It follows the memory's length, whichever thread grows that. */
  readonly words: Int32Array;
  /** Held for every call of {@link allocate} and {@link free}, and to read what may be freed. */
  readonly lock: RecursiveLock;

  constructor(readonly memory: SharedArrayBuffer) {
    this.words = new Int32Array(memory);
    this.lock = new RecursiveLock(new Block(new Int32Array(memory, 0, Word.size), 0), Word.lock);
  }

  /** @throws {@link OutOfMemoryException} when the heap is full. */
  allocate(byteCount: number): number {
    const { words, memory } = this;
    const power = 32 - Math.clz32(Math.max(Math.ceil(byteCount / 4), 1));
    const recycled = words[Word.freeLists + power] as number;
    if (recycled !== 0) {
      words[Word.freeLists + power] = words[recycled] as number;
      return recycled;
    }
    const start = words[Word.top] as number;
    const end = (start + 2 ** power) * 4;
    if (end > MOST_BYTES)
      throw new OutOfMemoryException(`Cannot share ${byteCount} more bytes between workers: the limit is 1 GB in all.`);
    if (end > memory.byteLength) memory.grow(Math.min(end * 2, MOST_BYTES));
    words[Word.top] = end / 4;
    words[start] = power;
    return start + 1;
  }

  free(address: number): void {
    const list = Word.freeLists + (this.words[address - 1] as number);
    this.words[address] = this.words[list] as number;
    this.words[list] = address;
  }

  /** A view of the bytes at an address. */
  bytes(address: number, length: number): Buffer {
    return Buffer.from(this.memory, address * 4, length);
  }
}
