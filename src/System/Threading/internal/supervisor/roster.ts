// The live threads: it assigns their workers, carries their mail, and sees to what they leave behind.
import type { Worker } from "node:worker_threads";
import {
  Arena,
  ask,
  Asked,
  bellBit,
  changeState,
  hasState,
  labelOf,
  MAIN_TOKEN,
  ring,
  serialOf,
  State,
  ThreadRecord,
} from "../memory/layout.js";
import type { Ambient } from "../transfer/ambient.js";
import { report, type Ending } from "./ending.js";
import type { Assignment, Job, Mail, Reply, ReplyAddress, Request, SupervisorData } from "./messages.js";
import { Recruits } from "./recruits.js";

/** Milliseconds that an aborted thread has to reach a blocking call, and then to run its `finally` blocks. */
const TIME_TO_BLOCK = 1000;
const TIME_TO_UNWIND = 3000;

export interface Member {
  readonly worker: Worker;
  readonly record: Int32Array;
  readonly token: number;
  /** Who is owed a reply, even if this thread dies. */
  owes: ReplyAddress | undefined;
  abortTimer?: NodeJS.Timeout;
}

export interface Listener {
  heard(request: Request, from: Member): void;
  ended(member: Member): void;
}

const textOf = (error: unknown): string => (error instanceof Error ? (error.stack ?? error.message) : String(error));

export class Roster {
  readonly #members = new Map<number, Member>();
  readonly #recruits: Recruits;
  /** A program that starts a thread after another has ended is likely to go on doing so. */
  #hasBuried = false;

  constructor(
    private readonly data: SupervisorData,
    private readonly ending: Ending,
    private readonly listener: Listener,
  ) {
    this.#recruits = new Recruits(data);
  }

  /** Sets a worker to work, on a thread's job or else in the pool. */
  hire(record: Int32Array, ambient: Ambient, job?: Job): Member {
    const { worker, token } = this.#recruits.take();
    worker.postMessage({ record, ambient, job } satisfies Assignment);
    if (job && this.#hasBuried) this.#recruits.replenish();
    const member: Member = { worker, record, token, owes: job?.replyTo };
    this.#members.set(token, member);
    worker.on("message", (request: Request) => {
      this.listener.heard(request, member);
    });
    worker.on("error", (error) => {
      this.#failed(member, error);
    });
    worker.on("exit", () => {
      this.#bury(member);
    });
    return member;
  }

  /** Passes on the reply that a thread owes. */
  settle(member: Pick<Member, "owes" | "record">, reply: Reply): void {
    if (!member.owes) return;
    const { token, id } = member.owes;
    member.owes = undefined;
    const port = token === MAIN_TOKEN ? this.data.port : this.#members.get(token)?.worker;
    port?.postMessage({ kind: "reply", id, reply } satisfies Mail);
    ring(this.data.arena, bellBit(token));
    if (!port && reply.outcome?.edits.length)
      report(
        `Warning: what ${labelOf(member.record)} changed in its copies is lost: the thread that started it has ended.`,
      );
  }

  fault(member: Member, text: string): void {
    if (!this.ending.hasBegun) report(`Unhandled exception in ${labelOf(member.record)}. ${text}`);
    this.ending.begin(1);
  }

  #failed(member: Member, error: Error): void {
    if (!hasState(member.record, State.running) && member.owes) this.settle(member, { failure: textOf(error) });
    else if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") this.fault(member, textOf(error));
    else {
      report(`The heap of ${labelOf(member.record)} ran out of memory, and it was ended.`);
      Atomics.store(this.data.arena, Arena.hasFailed, 1);
    }
  }

  /** Emptying the seat is what abandons the thread's mutexes: their waiters find that the owner has gone. */
  #bury(member: Member): void {
    // Nobody may go on from a Join as if all were well.
    if (this.ending.hasBegun) return;
    const { arena } = this.data;
    const { token, record } = member;
    clearTimeout(member.abortTimer);
    this.#members.delete(token);
    this.settle(member, {});
    this.#recruits.vacate(token);
    this.#hasBuried = true;
    changeState(arena, record, State.ended);
    this.listener.ended(member);
  }

  /** Makes sure that a thread which has been asked to abort does end. */
  enforceAbort(record: Int32Array): void {
    const member = [...this.#members.values()].find((each) => serialOf(each.record) === serialOf(record));
    if (!member) return;
    const isPending = (request: number): boolean => (Atomics.load(record, ThreadRecord.requests) & request) !== 0;
    const isBlocked = (): boolean => Atomics.load(record, ThreadRecord.isBlocked) !== 0;
    const after = (delay: number, step: () => void): void => {
      clearTimeout(member.abortTimer);
      member.abortTimer = setTimeout(() => {
        if (hasState(record, State.aborting)) step();
      }, delay);
    };
    // A blocked thread is asked to end itself, so that it leaves the queues in which it waits.
    const end = (): void => {
      if (!isBlocked() || isPending(Asked.endThread)) void member.worker.terminate();
      else {
        ask(this.data.arena, record, Asked.endThread);
        after(TIME_TO_BLOCK, end);
      }
    };
    after(TIME_TO_BLOCK, () => {
      if (isPending(Asked.abort) && !isBlocked()) end();
      else after(TIME_TO_UNWIND, end);
    });
  }
}
