/** A seeded source of test inputs, which favours the edges where ports go wrong. */
export class Chance {
  #state: number;

  constructor(seed: string) {
    this.#state = [...seed].reduce((hash, char) => Math.imul(hash ^ char.charCodeAt(0), 0x01000193), 0x811c9dc5);
  }

  /** 32 random bits: a Weyl sequence through a multiply-xorshift mixer. */
  bits(): number {
    let x = (this.#state = (this.#state + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return (x ^ (x >>> 15)) >>> 0;
  }

  /** An integer from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + Math.floor((this.bits() / 2 ** 32) * (max - min + 1));
  }

  odds(probability: number): boolean {
    return this.bits() / 2 ** 32 < probability;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.int(0, choices.length - 1)];
  }

  /** The result of one of the makers. */
  either<T>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  list<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: this.int(min, max) }, make);
  }

  /** From `min` to `max` of the pieces, joined. */
  text(pieces: ArrayLike<string>, min: number, max: number): string {
    return this.list(min, max, () => this.pick(pieces)).join("");
  }

  digits(min: number, max: number): string {
    return this.text("0123456789", min, max);
  }

  bytes(min: number, max: number): Uint8Array {
    return Uint8Array.from(this.list(min, max, () => this.int(0, 255)));
  }

  /** An integer of the given width, of any magnitude, and often next to a limit. */
  integer(bits: number, signed: boolean): bigint {
    const raw = (BigInt(this.bits()) << 32n) | BigInt(this.bits());
    const value = this.odds(0.2)
      ? this.pick([0n, 1n << BigInt(bits - 1)]) + BigInt(this.int(-2, 2))
      : (raw >> BigInt(this.int(64 - bits, 63))) * (signed && this.odds(0.4) ? -1n : 1n);
    return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  }

  /** A double: an everyday amount, a rounding tie, a run of nines, any bit pattern, or a special value. */
  double(): number {
    const magnitude = this.either(
      () => Number(`${this.digits(1, 7)}.${this.digits(0, 4)}`),
      () => Number(`${this.digits(1, 4)}.${this.digits(0, 5)}5`),
      () => this.int(0, 99_999) / 2 ** this.int(0, 8),
      () => Number(`${this.digits(1, 17)}e${this.int(-25, 15)}`),
      () => Number(`${"9".repeat(this.int(1, 17))}${this.digits(0, 1)}e${this.int(-20, 5)}`),
      () => new DataView(this.bytes(8, 8).buffer).getFloat64(0),
      () => this.pick([0, 0.5, 1, 1e-5, 1e-4, 1e14, 1e15, 1e16, 1e21, 2 ** 31, 2 ** 53, 5e-324, Infinity, NaN]),
    );
    return this.odds(0.3) ? -magnitude : magnitude;
  }
}
