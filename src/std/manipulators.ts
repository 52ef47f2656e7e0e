// What `<<` and `>>` apply to a stream.
import { ios } from "./ios.js";
import type { istream } from "./iostream.js";
import type { ostream } from "./ostream.js";

/** Changes the format of a stream. */
export type Manipulator = (stream: ios) => unknown;

const setting =
  (flags: number, field: number): Manipulator =>
  (stream) =>
    stream.setf(flags, field);

/** Sets flags. */
export const setiosflags = (flags: number): Manipulator => setting(flags, flags);
/** Clears flags. */
export const resetiosflags = (flags: number): Manipulator => setting(0, flags);
/** Pads the next item to a width. */
export const setw =
  (width: number): Manipulator =>
  (stream) =>
    stream.width(width);
/** Sets the count of digits: those after the point under `fixed` and `scientific`, and otherwise all. */
export const setprecision =
  (digits: number): Manipulator =>
  (stream) =>
    stream.precision(digits);
/** Sets the character that pads. */
export const setfill =
  (character: number | string): Manipulator =>
  (stream) =>
    stream.fill(character);
/** Sets base 8, 10 or 16. Any other makes input go by its prefix. */
export const setbase = (radix: number): Manipulator =>
  setting(radix === 8 ? ios.oct : radix === 10 ? ios.dec : radix === 16 ? ios.hex : 0, ios.basefield);

/** Ends the line, and flushes. */
export const endl = (stream: ostream): ostream => stream.put("\n").flush();
/** Writes a zero. */
export const ends = (stream: ostream): ostream => stream.put("\0");
/** Flushes. */
export const flush = (stream: ostream): ostream => stream.flush();
/** Skips white space. */
export const ws = (stream: istream): istream => stream.skipSpace();

/** Base 10. */
export const dec: Manipulator = setting(ios.dec, ios.basefield);
/** Base 16. */
export const hex: Manipulator = setting(ios.hex, ios.basefield);
/** Base 8. */
export const oct: Manipulator = setting(ios.oct, ios.basefield);
/** Pads after the item. */
export const left: Manipulator = setting(ios.left, ios.adjustfield);
/** Pads before the item. */
export const right: Manipulator = setting(ios.right, ios.adjustfield);
/** Pads between the sign and the digits. */
export const internal: Manipulator = setting(ios.internal, ios.adjustfield);
/** As `%f`. */
export const fixed: Manipulator = setting(ios.fixed, ios.floatfield);
/** As `%e`. */
export const scientific: Manipulator = setting(ios.scientific, ios.floatfield);
/** As `%g`. */
export const defaultfloat: Manipulator = resetiosflags(ios.floatfield);
/** Bools are words. */
export const boolalpha: Manipulator = setiosflags(ios.boolalpha);
/** Undoes `boolalpha`. */
export const noboolalpha: Manipulator = resetiosflags(ios.boolalpha);
/** Shows `0x` and the 0 of octal. */
export const showbase: Manipulator = setiosflags(ios.showbase);
/** Undoes `showbase`. */
export const noshowbase: Manipulator = resetiosflags(ios.showbase);
/** Shows the point, and zeros after it. */
export const showpoint: Manipulator = setiosflags(ios.showpoint);
/** Undoes `showpoint`. */
export const noshowpoint: Manipulator = resetiosflags(ios.showpoint);
/** Shows a plus sign. */
export const showpos: Manipulator = setiosflags(ios.showpos);
/** Undoes `showpos`. */
export const noshowpos: Manipulator = resetiosflags(ios.showpos);
/** `>>` skips white space. */
export const skipws: Manipulator = setiosflags(ios.skipws);
/** Undoes `skipws`. */
export const noskipws: Manipulator = resetiosflags(ios.skipws);
/** Flushes after each item. */
export const unitbuf: Manipulator = setiosflags(ios.unitbuf);
/** Undoes `unitbuf`. */
export const nounitbuf: Manipulator = resetiosflags(ios.unitbuf);
/** Numbers have capital letters. */
export const uppercase: Manipulator = setiosflags(ios.uppercase);
/** Undoes `uppercase`. */
export const nouppercase: Manipulator = resetiosflags(ios.uppercase);
