// Ends the process on behalf of a thread. Only the main thread can do that with an exit code of its choosing.
import { Arena, postRequest, ThreadRequest, ThreadRecord } from "../memory/layout.js";
import type { Delivery, SupervisorData } from "./messages.js";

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

export class Shutdown {
  hasBegun = false;

  constructor(private readonly data: SupervisorData) {}

  begin(code: number): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    const { arena, mainRecord, port, ownsProcess } = this.data;
    Atomics.store(arena, Arena.exitCode, code);
    postRequest(arena, mainRecord, ThreadRequest.endProcess);
    port.postMessage({ kind: "wake" } satisfies Delivery);
    if (!ownsProcess) return;
    this.#unlessHandled(INTERRUPT_AFTER, () => {
      // Under the permission model, opening the inspector would throw.
      if (!process.features.inspector || Reflect.has(process, "permission")) return;
      const session = new (process.getBuiltinModule("node:inspector").Session)();
      session.connectToMainThread();
      session.post("Runtime.evaluate", { expression: `process.exit(${code})` });
      session.disconnect();
    });
    this.#unlessHandled(KILL_AFTER, () => process.kill(process.pid, "SIGKILL"));
  }

  #unlessHandled(delay: number, force: () => void): void {
    setTimeout(() => {
      if ((Atomics.load(this.data.mainRecord, ThreadRecord.requests) & ThreadRequest.endProcess) !== 0) force();
    }, delay);
  }
}
