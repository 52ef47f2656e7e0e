// Ends the process on behalf of a thread. Only the main thread can do that with an exit code of its choosing.
import { Arena, ask, Asked, ThreadRecord } from "../memory/layout.js";
import type { Mail, SupervisorData } from "./messages.js";

/** Milliseconds after which a main thread that neither blocks nor idles is interrupted, and after which it is killed. */
const INTERRUPT_AFTER = 500;
const KILL_AFTER = 5000;

/** Writes to standard error directly, since the main thread, which would do it for a worker, may be blocked. */
export function report(text: string): void {
  const bytes = Buffer.from(`${text}\n`);
  for (let written = 0; written < bytes.length;) {
    try {
      written += process.getBuiltinModule("node:fs").writeSync(2, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return; // Nobody is reading.
    }
  }
}

export class Ending {
  hasBegun = false;

  constructor(private readonly data: SupervisorData) {}

  begin(code: number): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    const { arena, mainRecord, port, ownsProcess } = this.data;
    Atomics.store(arena, Arena.exitCode, code);
    ask(arena, mainRecord, Asked.endProcess);
    port.postMessage({ kind: "wake" } satisfies Mail);
    if (!ownsProcess) return;
    this.#unlessHeeded(INTERRUPT_AFTER, () => {
      if (!process.features.inspector) return;
      const session = new (process.getBuiltinModule("node:inspector").Session)();
      session.connectToMainThread();
      session.post("Runtime.evaluate", { expression: `process.exit(${code})` });
      session.disconnect();
    });
    this.#unlessHeeded(KILL_AFTER, () => process.kill(process.pid, "SIGKILL"));
  }

  #unlessHeeded(delay: number, force: () => void): void {
    setTimeout(() => {
      if ((Atomics.load(this.data.mainRecord, ThreadRecord.requests) & Asked.endProcess) !== 0) force();
    }, delay);
  }
}
