import { InvalidOperationException } from "../../System/InvalidOperationException.js";
import { length_error, out_of_range } from "../exceptions.js";

const LONGEST = 2 ** 29 - 24;

export function checkNotEmpty(size: number, member: string): void {
  if (size === 0) throw new InvalidOperationException(`Cannot call ${member}(): the container is empty.`);
}

/** `end` is the first index that is not allowed. */
export function checkIndex(index: number, end: number): void {
  if (!(index >= 0 && index < end)) throw new out_of_range(`Position ${index} is not below ${end}.`);
}

/** A negative length in C++ arrives here as a huge one. */
export function checkLength(length: number): void {
  if (!(length >= 0 && length <= LONGEST)) throw new length_error(`A length of ${length} is too great.`);
}
