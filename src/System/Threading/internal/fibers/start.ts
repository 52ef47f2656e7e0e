import { chosen, type CultureScope } from "../../../Globalization/internal/cultures/current.js";
import { writeOutput } from "../../../internal/console/output.js";
import { threadHooks } from "../../../internal/console/thread-hooks.js";
import type { Yielding } from "../../../internal/runtime/yielding.js";
import { ThreadAbortException } from "../../ThreadAbortException.js";
import { shareConsole } from "../console.js";
import { textOfError } from "../error-text.js";
import { hostContext } from "../memory/context.js";
import { changeState, labelOf, State } from "../memory/layout.js";
import { enableTimeSlices } from "../waiting/time-slice.js";
import { requestRun } from "./event-loop.js";
import { Fiber, type FiberListener } from "./scheduler.js";

const listener: FiberListener = {
  ran: requestRun,
  failed({ record }, error) {
    if (error instanceof ThreadAbortException) return;
    writeOutput(2, `Unhandled exception in ${labelOf(record)}. ${textOfError(error)}\n`);
    threadHooks.exit(1);
  },
};

/** The cultures that new work inherits from the running thread. */
export const currentCultures = (): CultureScope => ({ culture: chosen.culture, uiCulture: chosen.uiCulture });

/** Makes this host's blocking calls, and its reads of the console, run the code that is scheduled on its heap. */
export function enableScheduling(): void {
  shareConsole();
  enableTimeSlices();
}

/** Starts a thread on this heap. It first runs when the current thread yields, blocks or idles. */
export function startFiber(record: Int32Array, steps: Yielding<unknown>, cultures: CultureScope): Fiber {
  enableScheduling();
  const fiber = new Fiber(record, steps, cultures, listener);
  changeState(hostContext().arena, record, State.fiber | State.started | State.running);
  requestRun();
  return fiber;
}
