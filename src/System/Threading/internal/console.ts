// Makes the console safe for several threads, and lets a worker write while the main thread is blocked.
import type { Writable } from "node:stream";
import { writeOutput } from "../../internal/console/output.js";
import { threadHooks } from "../../internal/console/thread-hooks.js";
import { currentContext } from "./memory/context.js";
import { Header, ThreadRecord } from "./memory/layout.js";
import { namedBlock } from "./memory/table.js";
import { blockUntil, sleep } from "./waiting/blocking.js";
import { RecursiveLock } from "./waiting/recursive-lock.js";
import { waitUntil } from "./waiting/wait.js";

/** Milliseconds between polls for input, by a thread that has yielded. */
const INPUT_POLL = 10;

let isShared = false;

function lockNamed(name: string): RecursiveLock {
  const block = namedBlock(`console ${name}`, () => undefined);
  return new RecursiveLock(block, Header.size);
}

export function shareConsole(): void {
  if (isShared) return;
  isShared = true;
  // One lock for both outputs, as they are often one pipe.
  const [input, output] = [lockNamed("input"), lockNamed("output")];
  threadHooks.holdOutput = () => {
    output.acquire();
  };
  threadHooks.releaseOutput = () => output.release();
  threadHooks.withInput = (action) => {
    if (!input.tryFree()) blockUntil(input.claim(), Infinity, () => "the console's input");
    try {
      return action();
    } finally {
      input.release();
    }
  };
  threadHooks.yieldUntilInput = function* (hasInput) {
    const attempt = (): boolean => {
      if (!input.claim().attempt()) return false;
      try {
        return hasInput();
      } finally {
        input.release();
      }
    };
    yield* waitUntil({ watch: () => INPUT_POLL, attempt }, Infinity);
  };
  threadHooks.pollsInput = true;
  threadHooks.awaitInput = sleep;
  threadHooks.threadId = () => Atomics.load(currentContext().record, ThreadRecord.id);
}

/** Node would pass a worker's `console.log` to the main thread, and wait for its event loop. */
export function writeStreamsDirectly(): void {
  for (const [descriptor, name] of [[1, "stdout"] as const, [2, "stderr"] as const]) {
    const stream: Writable = process[name];
    stream._write = (chunk: string | Uint8Array, encoding, done) => {
      writeOutput(descriptor, typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk);
      done();
    };
    stream._writev = undefined;
  }
}
