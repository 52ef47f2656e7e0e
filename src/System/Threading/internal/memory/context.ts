// Which thread is running. A host is a thread of Node's: the main thread or a worker. A fiber is a thread on one heap,
// which takes turns with its host. Nothing is allocated until it is first needed.
import { isNode, nodeModule } from "../../../internal/runtime/platform.js";
import type { WorkerSetup } from "../supervisor/messages.js";
import { ARENA_SIZE, claimSlot, newRecord, sharedWords, State } from "./layout.js";

export class Context {
  /** How many monitors the thread holds, counting each entry. */
  monitorsHeld = 0;
  /** How many blocking calls of this thread are on the stack. While there is one, the thread cannot be suspended. */
  blockingDepth = 0;

  /** @param token Identifies the thread as the owner of a lock. */
  constructor(
    readonly arena: Int32Array,
    readonly token: number,
    readonly record: Int32Array,
  ) {}
}

/** What the supervisor gave this worker. Undefined on the main thread, and in a Worker that is not ours. */
export function workerSetup(): WorkerSetup | undefined {
  if (!isNode) return undefined;
  return (nodeModule("node:worker_threads").workerData as { tscorlib?: WorkerSetup } | null | undefined)?.tscorlib;
}

let host: Context | undefined;
let current: Context | undefined;

export function hostContext(): Context {
  return (host ??= createHost());
}

/** The running fiber, or else the host. */
export function currentContext(): Context {
  return (current ??= hostContext());
}

export function setCurrentContext(context: Context): void {
  current = context;
}

function createHost(): Context {
  const setup = workerSetup();
  if (setup) return new Context(setup.arena, setup.token, setup.record);
  const arena = sharedWords(ARENA_SIZE);
  return new Context(arena, claimSlot(arena), newRecord(arena, State.main | State.started | State.running));
}
