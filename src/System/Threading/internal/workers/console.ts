// Makes the console safe for several threads, and lets a worker write while the main thread is blocked.
import type { Writable } from "node:stream";
import { writeOutput } from "../../../internal/console/output.js";
import { threadSeam } from "../../../internal/console/thread-seam.js";
import { here } from "../memory/context.js";
import { Header, ThreadRecord } from "../memory/layout.js";
import { namedBlock } from "../memory/table.js";
import { blockUntil, sleep } from "../waiting/blocking.js";
import { Ownership } from "../waiting/ownership.js";

function lockNamed(name: string): Ownership {
  const block = namedBlock(`console ${name}`, () => undefined);
  return new Ownership(block, Header.size);
}

export function shareConsole(): void {
  // One lock for both outputs, as they are often one pipe.
  const [input, output] = [lockNamed("input"), lockNamed("output")];
  threadSeam.holdOutput = () => {
    output.seize();
  };
  threadSeam.releaseOutput = () => output.release();
  threadSeam.withInput = (action) => {
    blockUntil(input.claim());
    try {
      return action();
    } finally {
      input.release();
    }
  };
  threadSeam.pollsInput = true;
  threadSeam.awaitInput = sleep;
  threadSeam.threadId = () => Atomics.load(here().record, ThreadRecord.id);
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
