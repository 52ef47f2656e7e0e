// Which thread this is. Nothing is made until it is first asked for.
import { isNode, nodeModule } from "../../../internal/runtime/platform.js";
import type { Inheritance } from "../supervisor/messages.js";
import { Arena, ARENA_SIZE, MAIN_TOKEN, newRecord, Seat, seatOf, sharedWords, State } from "./layout.js";

export interface Context {
  readonly arena: Int32Array;
  /** Stands for this thread as the owner of a lock. */
  readonly token: number;
  readonly record: Int32Array;
}

/** What the supervisor gave this thread. Undefined on the main thread, and in a Worker that is not ours. */
export function inheritance(): Inheritance | undefined {
  if (!isNode) return undefined;
  return (nodeModule("node:worker_threads").workerData as { tscorlib?: Inheritance } | null | undefined)?.tscorlib;
}

let context: Context | undefined;

export function here(): Context {
  return (context ??= inheritance() ?? mainContext());
}

function mainContext(): Context {
  const arena = sharedWords(ARENA_SIZE);
  arena[seatOf(MAIN_TOKEN) + Seat.token] = MAIN_TOKEN;
  arena[Arena.seatsUsed] = 1;
  return { arena, token: MAIN_TOKEN, record: newRecord(arena, State.main | State.started | State.running) };
}
