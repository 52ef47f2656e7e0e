/** One past the last UTF-16 unit. */
export const UNIT_LIMIT = 0x10000;

/** The only unit that ends a line. */
export const NEWLINE = 0x0a;

/** The units from `start` up to, but not including, `end`. */
export type Range = readonly [start: number, end: number];

/** An immutable set of UTF-16 units. */
export class CharSet {
  /** @param bounds The units at which membership changes, in order: the first range is `bounds[0]` up to `bounds[1]`. */
  constructor(readonly bounds: readonly number[]) {}

  static of(unit: number): CharSet {
    return new CharSet([unit, unit + 1]);
  }

  /** The ranges may overlap, and come in any order. */
  static ofRanges(ranges: readonly Range[]): CharSet {
    const bounds: number[] = [];
    for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
      const reached = bounds.at(-1) ?? -1;
      if (start > reached) bounds.push(start, end);
      else if (end > reached) bounds[bounds.length - 1] = end;
    }
    return new CharSet(bounds);
  }

  static union(sets: readonly CharSet[]): CharSet {
    return sets.length === 1 ? (sets[0] as CharSet) : CharSet.ofRanges(sets.flatMap((set) => set.ranges()));
  }

  get isEmpty(): boolean {
    return this.bounds.length === 0;
  }

  /** The only member, or undefined when there is not exactly one. */
  get single(): number | undefined {
    const { bounds } = this;
    return bounds.length === 2 && bounds[1] === (bounds[0] as number) + 1 ? bounds[0] : undefined;
  }

  has(unit: number): boolean {
    return (this.#boundsUpTo(unit) & 1) === 1;
  }

  equals({ bounds }: CharSet): boolean {
    return bounds.length === this.bounds.length && bounds.every((bound, i) => bound === this.bounds[i]);
  }

  isSubsetOf(other: CharSet): boolean {
    return this === other || this.ranges().every((range) => other.#isUniform(range, true));
  }

  overlaps(other: CharSet): boolean {
    return !this.ranges().every((range) => other.#isUniform(range, false));
  }

  ranges(): Range[] {
    const { bounds } = this;
    const ranges: Range[] = [];
    for (let i = 0; i < bounds.length; i += 2) ranges.push([bounds[i] as number, bounds[i + 1] as number]);
    return ranges;
  }

  complement(): CharSet {
    const bounds = this.bounds[0] === 0 ? this.bounds.slice(1) : [0, ...this.bounds];
    return new CharSet(bounds.at(-1) === UNIT_LIMIT ? bounds.slice(0, -1) : [...bounds, UNIT_LIMIT]);
  }

  minus(other: CharSet): CharSet {
    return CharSet.union([this.complement(), other]).complement();
  }

  /** The members that are less than `limit`. */
  below(limit: number): CharSet {
    const bounds = this.bounds.slice(0, this.#boundsUpTo(limit - 1));
    return new CharSet(bounds.length % 2 === 0 ? bounds : [...bounds, limit]);
  }

  /** Whether all of the range is inside this set, or all of it outside. */
  #isUniform([start, end]: Range, inside: boolean): boolean {
    const passed = this.#boundsUpTo(start);
    return ((passed & 1) === 1) === inside && end <= (this.bounds[passed] ?? UNIT_LIMIT);
  }

  #boundsUpTo(unit: number): number {
    const { bounds } = this;
    let low = 0;
    for (let high = bounds.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((bounds[middle] as number) <= unit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const NO_UNIT = /* @__PURE__ */ new CharSet([]);
export const ANY_UNIT = /* @__PURE__ */ new CharSet([0, UNIT_LIMIT]);
