import { ClosedChannel, type Channel } from "../crt/internal/channels/channel.js";
import { charAt, char } from "../crt/text.js";
import { ios_failure } from "./exceptions.js";

/** The state and the format of a stream. The constants have the values of Visual C++. */
export abstract class ios {
  /** State: no error. */
  static readonly goodbit: number = 0;
  /** State: a read reached the end of the input. */
  static readonly eofbit: number = 1;
  /** State: an operation failed, such as reading a number where there is none. */
  static readonly failbit: number = 2;
  /** State: the stream itself failed. */
  static readonly badbit: number = 4;

  /** Skip white space before reading a value. */
  static readonly skipws: number = 0x1;
  /** Flush after each write. */
  static readonly unitbuf: number = 0x2;
  /** Write the letters of numbers in upper case. */
  static readonly uppercase: number = 0x4;
  /** Write `0x` before hexadecimal, and `0` before octal. */
  static readonly showbase: number = 0x8;
  /** Always write the decimal point and trailing zeros. */
  static readonly showpoint: number = 0x10;
  /** Write `+` before a number that is not negative. */
  static readonly showpos: number = 0x20;
  /** Pad after the value. */
  static readonly left: number = 0x40;
  /** Pad before the value. */
  static readonly right: number = 0x80;
  /** Pad between the sign and the digits. */
  static readonly internal: number = 0x100;
  /** Integers are in base 10. */
  static readonly dec: number = 0x200;
  /** Integers are in base 8. */
  static readonly oct: number = 0x400;
  /** Integers are in base 16. */
  static readonly hex: number = 0x800;
  /** Write floating-point numbers with an exponent. */
  static readonly scientific: number = 0x1000;
  /** Write floating-point numbers without an exponent. */
  static readonly fixed: number = 0x2000;
  /** Booleans are `true` and `false`, not 1 and 0. */
  static readonly boolalpha: number = 0x4000;
  /** The mask of `left`, `right` and `internal`. */
  static readonly adjustfield: number = 0x1c0;
  /** The mask of `dec`, `oct` and `hex`. */
  static readonly basefield: number = 0xe00;
  /** The mask of `scientific` and `fixed`. */
  static readonly floatfield: number = 0x3000;

  /** Open for reading. */
  static readonly in: number = 0x1;
  /** Open for writing. */
  static readonly out: number = 0x2;
  /** Go to the end after opening. */
  static readonly ate: number = 0x4;
  /** Write only at the end. */
  static readonly app: number = 0x8;
  /** Empty the file when opening it. */
  static readonly trunc: number = 0x10;
  /** Do not translate line ends. */
  static readonly binary: number = 0x20;

  /** Seek from the start. */
  static readonly beg: number = 0;
  /** Seek from the current position. */
  static readonly cur: number = 1;
  /** Seek from the end. */
  static readonly end: number = 2;

  /** Where the characters come from and go to. */
  protected channel: Channel = new ClosedChannel();
  /** The fill character. */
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

  /** Whether no state bit is set. */
  good(): boolean {
    return this.#state === 0;
  }

  /** Whether a read has reached the end of the input. */
  eof(): boolean {
    return (this.#state & ios.eofbit) !== 0;
  }

  /** Whether `failbit` or `badbit` is set. */
  fail(): boolean {
    return (this.#state & (ios.failbit | ios.badbit)) !== 0;
  }

  /** Whether `badbit` is set. */
  bad(): boolean {
    return (this.#state & ios.badbit) !== 0;
  }

  /** The state bits. */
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

  /** Clears the given format flags. */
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

  /** Whether a format flag is set. */
  protected has(flag: number): boolean {
    return (this.#flags & flag) !== 0;
  }

  /** 0 when the flags name no one base. */
  protected get radix(): number {
    const base = this.#flags & ios.basefield;
    return base === ios.hex ? 16 : base === ios.oct ? 8 : base === 0 ? 0 : 10;
  }
}
