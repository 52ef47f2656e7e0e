import type { WaitHandle } from "../../WaitHandle.js";
import { now } from "../memory/layout.js";
import type { SharedObject } from "../sharing/identity.js";
import type { Plan } from "../supervisor/messages.js";
import { nextTick } from "../supervisor/ticks.js";
import { whenever } from "../waiting/promises.js";
import { NEVER } from "../waiting/wait.js";
import { runTickYielding, signalWhenIdleYielding } from "../workers/timer-ticks.js";
import type { Callable } from "./callables.js";
import { queueOnFiber } from "./pool.js";
import { currentCultures, enableScheduling } from "./start.js";

/** Queues the callbacks of a Timer on the pool of this heap. */
export class FiberTimer {
  readonly #cultures = currentCultures();
  #cancel: (() => void) | undefined;

  constructor(
    private readonly timer: SharedObject,
    private readonly callback: Callable,
    private readonly state: unknown,
  ) {
    enableScheduling();
  }

  /** Replaces the plan. Null stops the timer. */
  schedule(plan: Plan | null): void {
    this.#cancel?.();
    this.#cancel = undefined;
    if (!plan || plan.first === Infinity) return;
    const timeout = plan.first - now();
    if (timeout <= 0) {
      queueOnFiber(runTickYielding(this.timer, this.callback, this.state), this.#cultures);
      this.schedule(nextTick(plan));
      return;
    }
    const again = (): void => {
      this.schedule(plan);
    };
    const cancel = whenever(NEVER, { timeout, holdsLoop: false, whileBlocked: true }, again, again);
    // A very short wait may be over already, and then the next one has been scheduled.
    this.#cancel ??= cancel;
  }

  signalWhenIdle(handle: WaitHandle): void {
    queueOnFiber(signalWhenIdleYielding(this.timer, handle));
  }
}
