// The messages between the threads and the supervisor.
import type { MessagePort } from "node:worker_threads";
import type { Address } from "../memory/block.js";
import type { Ambient, PackedCall, PackedOutcome } from "../transfer/wire.js";

/** How a worker loads the program as the main thread did. */
export interface Toolchain {
  /** The path or URL of the file that holds the library's runner: a chunk of the package, or the program's bundle. */
  readonly runner: string;
  /** A file from which tsx can be found, if the program's TypeScript is compiled as it loads. */
  readonly tsxFrom: string | undefined;
  /** Under vitest, the test file. Then a path stands for an ES module too. */
  readonly testFile: string | undefined;
}

export interface SupervisorData {
  readonly arena: Int32Array;
  readonly mainRecord: Int32Array;
  readonly port: MessagePort;
  readonly toolchain: Toolchain;
  /** What has been read ahead of standard input, for whichever thread reads next. */
  readonly input: SharedArrayBuffer;
  /** The items of the concurrent collections. */
  readonly queueMemory: SharedArrayBuffer;
  readonly bootstrap: string;
  /** False when the library's main thread is itself a Worker of somebody else's. */
  readonly ownsProcess: boolean;
}

/** A worker's first message, which tells it which thread it is. */
export interface Assignment {
  readonly record: Int32Array;
  readonly ambient: Ambient;
  /** A thread's one job. A worker of the pool has none. */
  readonly job: Job | undefined;
}

/** What a worker finds in its `workerData`. The bootstrap adds the assignment before any of the program's code runs. */
export interface WorkerSetup extends Assignment, Pick<SupervisorData, "arena" | "toolchain" | "input" | "queueMemory"> {
  readonly token: number;
  /** The bootstrap puts it here, for the runner to load the program's modules with. */
  load: (file: string) => Promise<void>;
  /** The runner puts it here as it loads, for the bootstrap to call. */
  run?: () => Promise<void>;
}

/** Who waits for the outcome of a job: a thread's token, and a number of that thread's choosing. */
export interface ReplyAddress {
  readonly token: number;
  readonly id: number;
}

export interface Job {
  readonly call: PackedCall;
  readonly ambient: Ambient;
  readonly replyTo: ReplyAddress | undefined;
}

/** Items for the pool, which all run one job. `queue.ts` describes its counters. */
export interface Batch {
  readonly job: Job;
  readonly counters: Address;
  /** The argument of each item, if they differ. */
  readonly states: Float64Array | null;
}

/** With neither field, it means that the thread died without replying. */
export interface Reply {
  readonly outcome?: PackedOutcome;
  /** Why the job could not start, or could not send its outcome. */
  readonly failure?: string;
}

export type Request =
  | { readonly kind: "start"; readonly record: Int32Array; readonly job: Job }
  | { readonly kind: "abort"; readonly record: Int32Array }
  | { readonly kind: "queue"; readonly batch: Batch }
  | { readonly kind: "schedule"; readonly timer: number; readonly plan: Plan | null }
  | { readonly kind: "reply"; readonly reply: Reply }
  | { readonly kind: "idle" }
  | { readonly kind: "fault"; readonly report: string }
  | { readonly kind: "exit"; readonly code: number };

/** When a timer runs its job: first at a time on the shared clock, and then at intervals. Infinity is never. */
export interface Plan {
  /** Given once, when the timer is made. */
  readonly job?: Job;
  readonly first: number;
  readonly period: number;
}

export type Delivery =
  | { readonly kind: "reply"; readonly id: number; readonly reply: Reply }
  | { readonly kind: "work"; readonly batch: Batch }
  | { readonly kind: "wake" };
