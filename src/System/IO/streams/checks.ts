// The argument and state checks that all streams share.
import { NotSupportedException } from "../../NotSupportedException.js";
import { ObjectDisposedException } from "../../ObjectDisposedException.js";
import { checkBytes, checkNonNegative, checkRange } from "../../runtime/guards.js";
import type { Stream } from "../Stream.js";

/** Requires `count` bytes of `buffer` from `offset`, and returns the count. With neither, it is the whole buffer. */
export function windowLength(buffer: Uint8Array, offset: number | undefined, count: number | undefined): number {
  checkBytes(buffer, "buffer");
  if (offset === undefined && count === undefined) return buffer.length;
  checkNonNegative(offset, "offset");
  checkRange(count, 0, buffer.length - offset, "count");
  return count;
}

export function closedError(what: string): ObjectDisposedException {
  return new ObjectDisposedException(null, `Cannot use ${what}: it has been closed.`);
}

/** The exception for an action, such as "read", that the stream does not allow. A closed stream allows none. */
export function refusal(stream: Stream, action: string): Error {
  if (!stream.CanRead && !stream.CanWrite) return closedError("the stream");
  return new NotSupportedException(`This ${stream.GetType().Name} cannot ${action}.`);
}
