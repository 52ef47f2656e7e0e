// A slot is anything that holds a pointer. What is known of one spreads along the assignments between them.
import type { Type } from "../../typed/types.js";
import { isCharacter } from "./library.js";

/** How a pointer is held, from the lightest to the heaviest. */
export type Form =
  /** The object itself, or a `Ref` to a scalar. */
  | "reference"
  /** A JavaScript string. */
  | "text"
  /** A string or a buffer, which is only read. */
  | "cString"
  /** The array at whose start it points. */
  | "array"
  /** A `Pointer`. */
  | "pointer";

/** What is done with a pointer. It holds too for each slot that the pointer came from. */
export const Need = {
  /** Its neighbours are reached. */
  indexed: 1,
  /** It is subtracted, ordered or moved back, so a string that has lost its start will not do. */
  placed: 2,
  written: 4,
  /** It is used as bytes, or as text. */
  raw: 8,
  compared: 16,
} as const;

/** Where a pointer may come from. It holds too for each slot that the pointer goes to. */
export const Origin = {
  single: 32,
  array: 64,
  text: 128,
  /** It may be past the start of its array. */
  inside: 256,
  /** Arithmetic made it, so it may be past the end. */
  stepped: 512,
  /** Its items may be numbers that no typed array holds. */
  untyped: 1024,
  /** It may lead to numbers that are to be read as something else. */
  bytes: 2048,
  null: 4096,
} as const;

const NEEDS = Origin.single - 1;

export class Slot {
  #facts = 0;
  readonly #sources: Slot[] = [];
  readonly #targets: Slot[] = [];

  constructor(readonly pointee: Type) {}

  has(facts: number): boolean {
    return (this.#facts & facts) !== 0;
  }

  /** Learns facts, and tells the slots that they concern. */
  add(facts: number): this {
    const pending: [Slot, number][] = [[this, facts]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [slot, news] = next;
      const before = slot.#facts;
      slot.#facts |= news;
      if (slot.#mustBeIndexed) slot.#facts |= Need.indexed;
      // A literal that is written to, or whose start matters, has become a buffer.
      if (isCharacter(slot.pointee) && slot.has(Need.written | Need.placed)) slot.#facts |= Origin.array;
      const gained = slot.#facts & ~before;
      if (gained & NEEDS) for (const source of slot.#sources) pending.push([source, gained & NEEDS]);
      if (gained & ~NEEDS) for (const target of slot.#targets) pending.push([target, gained & ~NEEDS]);
    }
    return this;
  }

  /** Notes that this slot is given the other's pointers. */
  takes(source: Slot): this {
    if (source === this) return this;
    this.#sources.push(source);
    source.#targets.push(this);
    source.add(this.#facts & NEEDS);
    return this.add(source.#facts & ~NEEDS);
  }

  /** Gives both the same form. */
  joins(other: Slot): void {
    this.takes(other);
    other.takes(this);
  }

  get form(): Form {
    const { pointee } = this;
    if (pointee.kind === "function" || pointee.kind === "void") return "reference";
    if (isCharacter(pointee) && !this.has(Need.written | Need.placed)) {
      if (!this.has(Origin.array | Origin.single)) return "text";
      if (this.has(Origin.text)) return "cString";
    }
    if (!this.has(Need.indexed)) return "reference";
    return this.has(Origin.inside) ? "pointer" : "array";
  }

  get #mustBeIndexed(): boolean {
    if (this.has(Need.compared) && this.has(Origin.stepped)) return true;
    return isCharacter(this.pointee)
      ? this.has(Need.raw | Origin.text | Origin.array)
      : this.has(Need.raw) && this.has(Origin.array);
  }
}
