// The thread pool on one heap. It adds a fiber whenever work is waiting and every other is blocked or has had its turn,
// and a fiber ends when it finds no work.
import { Queue } from "../../../Collections/Generic/Queue.js";
import { chosen, type CultureScope } from "../../../Globalization/internal/cultures/current.js";
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { Arena, newRecord, State } from "../memory/layout.js";
import { poolLimits } from "../pool-limits.js";
import { shouldYield } from "../waiting/time-slice.js";
import { currentCultures, startFiber } from "./start.js";

interface WorkItem {
  readonly steps: Yielding<unknown>;
  readonly cultures: CultureScope;
}

let items: Queue<WorkItem> | undefined;
let size = 0;
/** Whether a fiber has been started that has not run yet, and so will take the next item. */
let isGrowing = false;

/** How many fibers the pool has. Each is at work. */
export const fiberPoolSize = (): number => size;

export function queueOnFiber(steps: Yielding<unknown>, cultures = currentCultures()): void {
  (items ??= new Queue()).Enqueue({ steps, cultures });
  grow(items);
}

function grow(queue: Queue<WorkItem>): void {
  if (isGrowing || queue.Count === 0 || size >= Atomics.load(poolLimits(), Arena.poolMaximum)) return;
  const record = newRecord(poolLimits(), State.background | State.pooled);
  const fiber = startFiber(record, serve(queue), currentCultures());
  isGrowing = true;
  size++;
  fiber.onEnd.add(() => {
    size--;
    grow(queue);
  });
}

function* serve(queue: Queue<WorkItem>): Yielding {
  isGrowing = false;
  while (queue.Count > 0) {
    const { steps, cultures } = queue.Dequeue();
    grow(queue);
    Object.assign(chosen, cultures);
    yield* steps;
    if (shouldYield()) yield;
  }
}
