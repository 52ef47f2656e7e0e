// What passes between a Process and the worker that watches its child.
import type { SpawnOptions } from "node:child_process";
import type { MessagePort } from "node:worker_threads";

export interface Command {
  readonly file: string;
  readonly args: readonly string[];
  readonly options: SpawnOptions;
}

export interface WatcherData extends Command {
  readonly port: MessagePort;
  /** Counts the reports, so that a blocked thread can wait for the next. */
  readonly reports: Int32Array;
}

/** Null bytes end a stream. */
export type Report =
  | { readonly kind: "started"; readonly id: number }
  | { readonly kind: "failed"; readonly code: string; readonly number: number }
  | { readonly kind: "output"; readonly descriptor: 1 | 2; readonly bytes: Uint8Array | null }
  | { readonly kind: "exited"; readonly code: number };

export type Order = { readonly kind: "input"; readonly bytes: Uint8Array | null } | { readonly kind: "kill" };
