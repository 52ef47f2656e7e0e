// Writes to standard output and standard error: at once and whole, so that nothing is left to lose when the process ends.
import type * as FileSystem from "node:fs";
import { nodeModule } from "../runtime/platform.js";
import { errorCodeOf, failure } from "./errors.js";
import { backloggedStream, takeBacklog, watchNodeStreams } from "./node-streams.js";
import { sleep, threadHooks } from "./thread-hooks.js";
import { isWindowsConsole } from "./terminal.js";
import { writeToWindowsConsole } from "./windows.js";

export type OutputDescriptor = 1 | 2;

/** The errors that mean that nobody reads any more. */
const CLOSED = ["EPIPE", "ECONNRESET", "EBADF", "EOF"];

/** As in .NET, a program outlives its reader and finishes its work. One that would print for ever is ended here. */
const MOST_UNREAD_WRITES = 1_000_000;

/** Looked up once, since `Buffer` is a getter and `fs` a hash table, and both would slow every line. */
let node: Pick<typeof FileSystem, "writeSync"> & Pick<typeof Buffer, "byteLength">;
let hasWritten = false;
const isClosed = [false, false, false];
const hasQueued = [false, false, false];
let unreadWrites = 0;

/** Writes bytes, or a string as UTF-8. It waits while a pipe is full. */
export function writeOutput(descriptor: OutputDescriptor, data: string | Uint8Array): void {
  if (!hasWritten) {
    node = { writeSync: nodeModule("node:fs").writeSync, byteLength: Buffer.byteLength.bind(Buffer) };
    hasWritten = true;
    watchNodeStreams();
  }
  if (isClosed[descriptor]) {
    if (descriptor === 1 && ++unreadWrites === MOST_UNREAD_WRITES) threadHooks.exit(Number(process.exitCode ?? 0));
    return;
  }
  const stream = backloggedStream(descriptor);
  if (stream) queueBehind(stream, descriptor, data);
  else writeExclusively(descriptor, data);
}

/** Writes what waits behind console.log's text, since the event loop will not get to it. */
function flushBacklog(): void {
  for (const descriptor of [1, 2] as const) {
    if (hasQueued[descriptor]) for (const bytes of takeBacklog(descriptor)) writeExclusively(descriptor, bytes);
  }
}

function queueBehind(stream: NodeJS.WriteStream, descriptor: OutputDescriptor, data: string | Uint8Array): void {
  if (!hasQueued[descriptor]) {
    hasQueued[descriptor] = true;
    process.on("exit", flushBacklog);
    stream.on("error", (error) => {
      noteClosed(descriptor, error);
    });
  }
  stream.write(Buffer.from(data));
}

function writeExclusively(descriptor: OutputDescriptor, data: string | Uint8Array): void {
  threadHooks.holdOutput();
  try {
    if (isWindowsConsole(descriptor)) writeToWindowsConsole(descriptor, data);
    else writeWhole(descriptor, data);
  } finally {
    threadHooks.releaseOutput();
  }
}

function writeWhole(descriptor: OutputDescriptor, data: string | Uint8Array): void {
  const size = typeof data === "string" ? node.byteLength(data) : data.length;
  let written = writeSome(descriptor, data);
  if (written === size) return;
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  while (written < size && !isClosed[descriptor]) written += writeSome(descriptor, bytes.subarray(written));
}

function writeSome(descriptor: OutputDescriptor, data: string | Uint8Array): number {
  try {
    return node.writeSync(descriptor, data as string);
  } catch (error) {
    if (errorCodeOf(error) === "EAGAIN") sleep(1);
    else noteClosed(descriptor, error);
    return 0;
  }
}

function noteClosed(descriptor: OutputDescriptor, error: unknown): void {
  if (!CLOSED.includes(errorCodeOf(error)))
    throw failure(`write to standard ${descriptor === 1 ? "output" : "error"}`, error);
  isClosed[descriptor] = true;
}
