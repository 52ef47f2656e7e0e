/** The groups of a pattern. Numbers may have gaps, so each group also has a slot: its rank by number. */
export class GroupTable {
  /** By slot. */
  readonly numbers: readonly number[];
  /** By slot. A group with no name is called by its number. */
  readonly names: readonly string[];
  readonly #slotsByNumber: ReadonlyMap<number, number>;
  /** An object with no prototype, which V8 searches faster than a Map. */
  readonly #slotsByName = Object.create(null) as Partial<Record<string, number>>;
  readonly #offsets: ReadonlyMap<number, number>;
  /** No group has a name, and the numbers have no gap. */
  readonly #isPlain: boolean;

  /** Each map gives the offset in the pattern at which a group first opens. */
  constructor(numbered: ReadonlyMap<number, number>, named: ReadonlyMap<string, number>) {
    const offsets = new Map(numbered);
    const names = new Map<number, string>();
    let number = 1;
    for (const [name, offset] of named) {
      while (offsets.has(number)) number++;
      offsets.set(number, offset);
      names.set(number, name);
    }
    this.numbers = [...offsets.keys()].sort((a, b) => a - b);
    this.names = this.numbers.map((number) => names.get(number) ?? String(number));
    this.#slotsByNumber = new Map(this.numbers.map((number, slot) => [number, slot]));
    for (const [slot, name] of this.names.entries()) this.#slotsByName[name] = slot;
    this.#offsets = offsets;
    this.#isPlain = named.size === 0 && this.highestNumber === this.count - 1;
  }

  get count(): number {
    return this.numbers.length;
  }

  get highestNumber(): number {
    return this.numbers.at(-1) as number;
  }

  slotOfNumber(number: number): number | undefined {
    return this.#slotsByNumber.get(number);
  }

  /** Where all groups are plain, .NET accepts a number with leading zeros too. */
  slotOfName(name: string): number | undefined {
    const slot = this.#slotsByName[name];
    return slot ?? (this.#isPlain && /^\d+$/.test(name) ? this.slotOfNumber(Number(name)) : undefined);
  }

  opensBefore(number: number, offset: number): boolean {
    return (this.#offsets.get(number) ?? Infinity) < offset;
  }
}
