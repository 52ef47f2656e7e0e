import { ClosedChannel, type Channel } from "../crt/internal/channels/channel.js";
import { charAt, char } from "../crt/text.js";
import { ios_failure } from "./exceptions.js";

/** The state and the format of a stream. The constants have the values of Visual C++. */
export abstract class ios {
  static readonly goodbit: number = 0;
  static readonly eofbit: number = 1;
  static readonly failbit: number = 2;
  static readonly badbit: number = 4;

  static readonly skipws: number = 0x1;
  static readonly unitbuf: number = 0x2;
  static readonly uppercase: number = 0x4;
  static readonly showbase: number = 0x8;
  static readonly showpoint: number = 0x10;
  static readonly showpos: number = 0x20;
  static readonly left: number = 0x40;
  static readonly right: number = 0x80;
  static readonly internal: number = 0x100;
  static readonly dec: number = 0x200;
  static readonly oct: number = 0x400;
  static readonly hex: number = 0x800;
  static readonly scientific: number = 0x1000;
  static readonly fixed: number = 0x2000;
  static readonly boolalpha: number = 0x4000;
  static readonly adjustfield: number = 0x1c0;
  static readonly basefield: number = 0xe00;
  static readonly floatfield: number = 0x3000;

  static readonly in: number = 0x1;
  static readonly out: number = 0x2;
  static readonly ate: number = 0x4;
  static readonly app: number = 0x8;
  static readonly trunc: number = 0x10;
  static readonly binary: number = 0x20;

  static readonly beg: number = 0;
  static readonly cur: number = 1;
  static readonly end: number = 2;

  protected channel: Channel = new ClosedChannel();
  protected padding = " ";
  #state = 0;
  #throwsOn = 0;
  #flags = ios.skipws | ios.dec;
  #width = 0;
  #precision = 6;

  /** The stream as a condition: whether nothing has failed. */
  get ok(): boolean {
    return !this.fail();
  }

  good(): boolean {
    return this.#state === 0;
  }

  eof(): boolean {
    return (this.#state & ios.eofbit) !== 0;
  }

  fail(): boolean {
    return (this.#state & (ios.failbit | ios.badbit)) !== 0;
  }

  bad(): boolean {
    return (this.#state & ios.badbit) !== 0;
  }

  rdstate(): number {
    return this.#state;
  }

  /**
   * Replaces the state.
   * @throws {@link ios_failure} when it has a bit that `exceptions` names. Every member that sets the state may.
   */
  clear(state = ios.goodbit): void {
    this.#state = state;
    const raised = state & this.#throwsOn;
    if (raised) throw new ios_failure(`The stream has ${raised === ios.eofbit ? "reached its end" : "failed"}.`);
  }

  /** Adds bits to the state. */
  setstate(bits: number): void {
    this.clear(this.#state | bits);
  }

  /** Chooses the bits of the state that throw. Returns those that did before. */
  exceptions(mask = this.#throwsOn): number {
    const old = this.#throwsOn;
    this.#throwsOn = mask;
    this.setstate(0);
    return old;
  }

  /** Returns the format flags, and replaces them if it is given others. */
  flags(flags = this.#flags): number {
    const old = this.#flags;
    this.#flags = flags;
    return old;
  }

  /** Sets flags, after clearing the rest of their field if one is given. Returns the old flags. */
  setf(flags: number, field = flags): number {
    return this.flags((this.#flags & ~field) | (flags & field));
  }

  unsetf(flags: number): void {
    this.setf(0, flags);
  }

  /** Returns the width of the next item, and replaces it if it is given another. */
  width(width = this.#width): number {
    const old = this.#width;
    this.#width = width;
    return old;
  }

  /** Returns the precision, and replaces it if it is given another. */
  precision(precision = this.#precision): number {
    const old = this.#precision;
    this.#precision = precision;
    return old;
  }

  /** Returns the `char` that pads, and replaces it if it is given another. */
  fill(character: number | string = this.padding): number {
    const old = this.padding;
    this.padding = char(character);
    return charAt(old, 0);
  }

  protected has(flag: number): boolean {
    return (this.#flags & flag) !== 0;
  }

  /** 0 when the flags name no one base. */
  protected get radix(): number {
    const base = this.#flags & ios.basefield;
    return base === ios.hex ? 16 : base === ios.oct ? 8 : base === 0 ? 0 : 10;
  }
}
