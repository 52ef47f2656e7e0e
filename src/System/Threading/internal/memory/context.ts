// Which thread this is. Nothing is made until it is first asked for.
import { isNode, nodeModule } from "../../../internal/runtime/platform.js";
import type { WorkerSetup } from "../supervisor/messages.js";
import { Arena, ARENA_SIZE, MAIN_TOKEN, newRecord, Slot, slotOf, sharedWords, State } from "./layout.js";

export interface Context {
  readonly arena: Int32Array;
  /** Stands for this thread as the owner of a lock. */
  readonly token: number;
  readonly record: Int32Array;
}

/** What the supervisor gave this thread. Undefined on the main thread, and in a Worker that is not ours. */
export function workerSetup(): WorkerSetup | undefined {
  if (!isNode) return undefined;
  return (nodeModule("node:worker_threads").workerData as { tscorlib?: WorkerSetup } | null | undefined)?.tscorlib;
}

let context: Context | undefined;

export function currentContext(): Context {
  return (context ??= workerSetup() ?? mainContext());
}

function mainContext(): Context {
  const arena = sharedWords(ARENA_SIZE);
  arena[slotOf(MAIN_TOKEN) + Slot.token] = MAIN_TOKEN;
  arena[Arena.slotsUsed] = 1;
  return { arena, token: MAIN_TOKEN, record: newRecord(arena, State.main | State.started | State.running) };
}
