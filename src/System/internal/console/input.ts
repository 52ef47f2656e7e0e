// Reads the bytes of standard input, synchronously. Callers hold the lock of `threadHooks.withInput`.
import { nodeModule } from "../runtime/platform.js";
import { errorCodeOf, failure } from "./errors.js";
import { END, IN_KEY_MODE, inputState, START } from "./input-state.js";
import { threadHooks } from "./thread-hooks.js";
import { isWindowsConsole } from "./terminal.js";
import { readFromWindowsConsole } from "./windows.js";

const LONGEST_PAUSE = 10;

/** Set when {@link hasInput} has met the end, which a terminal reports only once. */
let isAtEnd = false;

/** The bytes that were read ahead. The view is good until the next read. */
export function unread(): Uint8Array {
  const { fields, bytes } = inputState();
  return bytes.subarray(fields[START], fields[END]);
}

/** Removes `count` of the unread bytes, from `offset` on, and returns a copy of them. */
export function take(count: number, offset = 0): Uint8Array {
  const bytes = unread();
  const taken = bytes.slice(offset, offset + count);
  if (offset > 0) bytes.copyWithin(taken.length, 0, offset);
  const { fields } = inputState();
  fields[START] = (fields[START] as number) + taken.length;
  return taken;
}

/** Waits for more bytes, and adds them to the unread ones. It returns false at the end, or when the time is up. */
export function readMore(milliseconds = Infinity): boolean {
  if (isAtEnd) return (isAtEnd = false);
  const descriptor = threadHooks.pollsInput || milliseconds < Infinity ? pollableInput() : 0;
  const deadline = Date.now() + milliseconds;
  for (let pause = 0.1; ; pause = Math.min(pause * 2, LONGEST_PAUSE)) {
    const count = tryRead(descriptor);
    if (count !== null) return count > 0;
    if (Date.now() >= deadline) return false;
    threadHooks.awaitInput(pause);
  }
}

/** Whether a read would return at once, with bytes or with the end of the input. */
export function hasInput(): boolean {
  if (unread().length === 0 && !isAtEnd) isAtEnd = tryRead(pollableInput()) === 0;
  return isAtEnd || unread().length > 0;
}

/** Null when there is nothing to read yet. */
function tryRead(descriptor: number): number | null {
  const { fields, bytes } = inputState();
  const kept = unread().length;
  bytes.copyWithin(0, fields[START] as number, fields[END]);
  [fields[START], fields[END]] = [0, kept];
  try {
    const count = isWindowsConsole(0)
      ? readFromWindowsConsole(bytes.subarray(kept), fields[IN_KEY_MODE] === 1)
      : nodeModule("node:fs").readSync(descriptor, bytes, kept, bytes.length - kept, null);
    fields[END] = kept + (count ?? 0);
    return count;
  } catch (error) {
    const code = errorCodeOf(error);
    if (code === "EAGAIN" || code === "EINTR") return null;
    if (code === "EOF") return 0;
    throw failure("read standard input", error);
  }
}

let pollable: number | undefined;

/** A descriptor of standard input whose reads do not block, as far as the platform has one. */
function pollableInput(): number {
  return (pollable ??= openPollable());
}

function openPollable(): number {
  const { constants, fstatSync, openSync } = nodeModule("node:fs");
  const input = fstatSync(0);
  if (input.isFile() || process.platform === "win32") return 0;
  // Opening it anew leaves descriptor 0, which other processes share, as it is. A socket cannot be opened.
  const path = process.platform === "linux" ? "/dev/stdin" : "/dev/tty";
  try {
    if (input.isCharacterDevice() || (input.isFIFO() && process.platform === "linux"))
      return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch (error) {
    if (!["EACCES", "ENOENT", "ENXIO"].includes(errorCodeOf(error))) throw failure("read standard input", error);
  }
  // Node's streams set their descriptor not to block. These never read, and Node restores the setting at exit.
  const [net, tty] = [nodeModule("node:net"), nodeModule("node:tty")];
  if (tty.isatty(0)) new tty.ReadStream(0).unref();
  else if (input.isFIFO() || input.isSocket()) new net.Socket({ fd: 0, readable: false, writable: false }).unref();
  return 0;
}
