import { newHeapMemory, SharedHeap } from "./heap.js";

/** What a text cell can hold. */
export type Text = string | null | undefined;

/** A {@link TextCell} as `postMessage` delivers it, without its methods. */
export interface TextAddress {
  readonly memory: SharedArrayBuffer;
  readonly at: number;
}

const Word = { version: 0, text: 1, length: 2, size: 3 } as const;
const [NULL_LENGTH, UNDEFINED_LENGTH] = [-1, -2];

/** Each heap serves a few cells, so that the garbage collector frees it soon after their objects. */
const CELLS_PER_HEAP = 256;

let newest: SharedHeap | undefined;
let cellsInNewest = 0;

/** A string variable in shared memory. Each thread keeps the text that it last read, until the version changes. */
export class TextCell implements TextAddress {
  readonly memory: SharedArrayBuffer;
  readonly at: number;
  readonly #heap: SharedHeap;
  #version = -1;
  #text: Text;

  constructor({ memory, at }: TextAddress, heap = new SharedHeap(memory)) {
    this.memory = memory;
    this.at = at;
    this.#heap = heap;
  }

  static allocate(initial: string): TextCell {
    if (!newest || cellsInNewest === CELLS_PER_HEAP) [newest, cellsInNewest] = [new SharedHeap(newHeapMemory()), 0];
    cellsInNewest++;
    const heap = newest;
    const at = heap.lock.guard(() => heap.allocate(Word.size * 4));
    heap.words.fill(0, at, at + Word.size);
    const cell = new TextCell({ memory: heap.memory, at }, heap);
    cell.write(initial);
    return cell;
  }

  accepts(value: unknown): value is Text {
    return typeof value === "string" || value == null;
  }

  read(): Text {
    const heap = this.#heap;
    if (Atomics.load(heap.words, this.at + Word.version) === this.#version) return this.#text;
    return heap.lock.guard(() => {
      const [version, address, length] = this.#words;
      this.#version = version;
      if (length < 0) return (this.#text = length === NULL_LENGTH ? null : undefined);
      return (this.#text = heap.bytes(address, length * 2).toString("utf16le"));
    });
  }

  write(value: Text): void {
    const heap = this.#heap;
    heap.lock.guard(() => {
      const [version, before] = this.#words;
      const address = value == null ? 0 : heap.allocate(value.length * 2);
      if (value != null) heap.bytes(address, value.length * 2).write(value, "utf16le");
      heap.words[this.at + Word.text] = address;
      heap.words[this.at + Word.length] = value?.length ?? (value === null ? NULL_LENGTH : UNDEFINED_LENGTH);
      if (before !== 0) heap.free(before);
      [this.#version, this.#text] = [(version + 1) & 0x7fff_ffff, value];
      Atomics.store(heap.words, this.at + Word.version, this.#version);
    });
  }

  /** Stores what `change` makes of the value, in one step. Returns what it held. */
  update(change: (value: Text) => Text): Text {
    return this.#heap.lock.guard(() => {
      const held = this.read();
      this.write(change(held));
      return held;
    });
  }

  get #words(): [version: number, address: number, length: number] {
    const word = (offset: number): number => this.#heap.words[this.at + offset] as number;
    return [word(Word.version), word(Word.text), word(Word.length)];
  }
}
