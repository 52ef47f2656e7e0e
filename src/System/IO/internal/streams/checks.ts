// The argument and state checks that all streams share.
import { ArgumentException } from "../../../ArgumentException.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { ObjectDisposedException } from "../../../ObjectDisposedException.js";
import { checkBytes, checkNonNegative, checkRange, wrongType } from "../../../internal/runtime/guards.js";
import type { CancellationToken } from "../../../Threading/CancellationToken.js";
import type { Stream } from "../../Stream.js";

/** Requires `count` bytes of `buffer` from `offset`, and returns the count. With neither, it is the whole buffer. */
export function windowLength(buffer: Uint8Array, offset: number | undefined, count: number | undefined): number {
  checkBytes(buffer, "buffer");
  if (offset === undefined && count === undefined) return buffer.length;
  checkNonNegative(offset, "offset");
  checkRange(count, 0, buffer.length - offset, "count");
  return count;
}

/** Requires `count` items of `buffer` from `index`. Unlike `windowLength`, it blames no one argument for a misfit. */
export function checkWindow(buffer: { readonly length: number }, index: unknown, count: unknown): void {
  checkNonNegative(index, "index");
  checkNonNegative(count, "count");
  if (index + count > buffer.length) {
    throw new ArgumentException(`${count} items from index ${index} do not fit an array of ${buffer.length}.`);
  }
}

export function closedError(what: string): ObjectDisposedException {
  return new ObjectDisposedException(null, `Cannot use ${what}: it has been closed.`);
}

/** The exception for an action, such as "read", that the stream does not allow. A closed stream allows none. */
export function refusal(stream: Stream, action: string, name = `this ${stream.GetType().Name}`): Error {
  if (!stream.CanRead && !stream.CanWrite) return closedError(name);
  return new NotSupportedException(`Cannot ${action} ${name}: it does not allow that.`);
}

/** Reads a `long` parameter that is a position or a length. */
export function offsetArgument(value: unknown, name: string, min = Number.MIN_SAFE_INTEGER): number {
  const offset = typeof value === "bigint" ? Number(value) : value;
  checkRange(offset, min, Number.MAX_SAFE_INTEGER, name);
  return offset;
}

/** Throws if the token is cancelled. It goes by shape, so that streams do not load the threads. */
export function checkToken(token: CancellationToken | null | undefined): void {
  if (token == null) return;
  if (typeof token.ThrowIfCancellationRequested !== "function") {
    throw wrongType(token, "cancellationToken", "a CancellationToken");
  }
  token.ThrowIfCancellationRequested();
}
