// A Windows console, through Node's terminal streams. `readSync` and `writeSync` would go through its code page, see no
// arrow keys and leave escapes as they are.
import type { WriteStream } from "node:tty";
import type { MessagePort } from "node:worker_threads";
import { nodeModule } from "../runtime/platform.js";
import readerSource from "./windows-reader.js?source";

const outputs: (WriteStream | undefined)[] = [];

/** A terminal's stream writes at once on Windows. */
export function writeToWindowsConsole(descriptor: 1 | 2, data: string | Uint8Array): void {
  (outputs[descriptor] ??= new (nodeModule("node:tty").WriteStream)(descriptor)).write(data);
}

let port: MessagePort | undefined;
/** The mode of the request that the worker has not answered yet. */
let askedForKeys: boolean | undefined;
/** Null once the input has ended. */
let received: Uint8Array | null = new Uint8Array();

/** Like a read that does not block: gives the number of bytes, 0 at the end, or null when there are none yet. */
export function readFromWindowsConsole(target: Uint8Array, wantsKeys: boolean): number | null {
  const { receiveMessageOnPort } = nodeModule("node:worker_threads");
  port ??= startReader();
  const answer = received?.length === 0 ? receiveMessageOnPort(port) : undefined;
  if (answer) [received, askedForKeys] = [answer.message as Uint8Array | null, undefined];
  if (received === null) return 0;
  if (received.length === 0) {
    if (askedForKeys !== wantsKeys) port.postMessage((askedForKeys = wantsKeys));
    return null;
  }
  const count = Math.min(received.length, target.length);
  target.set(received.subarray(0, count));
  received = received.subarray(count);
  return count;
}

/** A terminal's stream reads only from an event loop, and this thread's stands still while the program waits. */
function startReader(): MessagePort {
  const { MessageChannel, Worker } = nodeModule("node:worker_threads");
  const { port1, port2 } = new MessageChannel();
  new Worker(readerSource, { eval: true, workerData: port2, transferList: [port2], execArgv: [] }).unref();
  return port1;
}
