import { writeOutput } from "../../../internal/console/output.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { hasState, labelOf, State } from "../memory/layout.js";
import type { Reply } from "../supervisor/messages.js";
import type { Cultures } from "../transfer/ambient.js";
import type { Call } from "../transfer/call.js";
import { blockHostUntil } from "../waiting/blocking.js";
import { when } from "../waiting/wait.js";
import { jobOf } from "./jobs.js";
import { receiveMessages, expectReplies, forget, send } from "./link.js";

/** What to warn of at exit, for each ended thread whose changes nobody has collected. */
let uncollected: Map<number, string> | undefined;

function warnOfUncollected(): void {
  receiveMessages();
  for (const warning of uncollected?.values() ?? []) writeOutput(2, `Warning: ${warning}\n`);
}

/** A started thread, as the thread that started it sees it. */
export class Launch {
  readonly #id: number;
  #call: Call | undefined;
  #reply: Reply | undefined;
  #failure: Error | undefined;

  /** Returns when the thread is about to run its body, so that it does not lag behind the code that follows. */
  constructor(record: Int32Array, call: Call, cultures: Partial<Cultures>) {
    if (!uncollected) process.on("exit", warnOfUncollected);
    const warnings = (uncollected ??= new Map<number, string>());
    const address = expectReplies((reply) => {
      forget(address);
      this.#reply = reply;
      const [edit] = reply.outcome?.edits ?? [];
      const loss = edit ? `changed ${call.placeOf(edit)}` : reply.failure && `failed (${reply.failure})`;
      if (loss)
        warnings.set(
          address.id,
          `${labelOf(record)} ${loss}, but was never joined. A worker's changes to its copies come back only at Join.`,
        );
    });
    this.#id = address.id;
    this.#call = call;
    send({ kind: "start", record, job: jobOf(call, address, cultures) });
    const hasBegun = (): boolean => hasState(record, State.running | State.ended);
    blockHostUntil(when(hasBegun));
    if (hasState(record, State.running | State.aborting)) return;
    receiveMessages();
    call.watch.stop();
    warnings.delete(address.id);
    const why = this.#reply?.failure ?? "A module ended it while it loaded.";
    throw new InvalidOperationException(`Cannot start ${labelOf(record)}. ${why}`);
  }

  /** Copies back what the ended thread changed. A failure to do so is kept for {@link conclude}. */
  collect(): void {
    receiveMessages();
    const [call, { outcome, failure } = {}] = [this.#call, this.#reply];
    this.#call = this.#reply = undefined;
    try {
      if (failure !== undefined) throw new NotSupportedException(failure);
      if (outcome) call?.merge(outcome);
    } catch (error) {
      this.#failure = error as Error;
    }
    call?.watch.stop();
    if (!this.#failure) uncollected?.delete(this.#id);
  }

  /** What Join does once the thread has ended. */
  conclude(): void {
    this.collect();
    const failure = this.#failure;
    this.#failure = undefined;
    uncollected?.delete(this.#id);
    if (failure) throw failure;
  }
}
