// A running program, which can be waited for and read from without the event loop.
import watcherSource from "./watcher.js?source";
import type { MessagePort } from "node:worker_threads";
import { Win32Exception } from "../../../ComponentModel/Win32Exception.js";
import { describe } from "../../../internal/runtime/describe.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import type { Command, Order, Report, WatcherData } from "./messages.js";

/** Output that has arrived and has not been read. */
export class Pipe {
  readonly pieces: Uint8Array[] = [];
  hasEnded = false;
}

export class Child {
  id = 0;
  exitCode: number | null = null;
  readonly pipes = { 1: new Pipe(), 2: new Pipe() };
  /** Called after each report. */
  onChange: (() => void) | undefined;

  readonly #port: MessagePort;
  readonly #reports = new Int32Array(new SharedArrayBuffer(4));
  #failure: Extract<Report, { kind: "failed" }> | undefined;

  /** @throws {@link Win32Exception} when the program cannot be started. */
  constructor(command: Command) {
    const { MessageChannel, Worker } = nodeModule("node:worker_threads");
    const { port1, port2 } = new MessageChannel();
    const workerData: WatcherData = { ...command, port: port2, reports: this.#reports };
    new Worker(watcherSource, { eval: true, workerData, transferList: [port2], execArgv: [] }).unref();
    this.#port = port1.on("message", this.#take.bind(this));
    port1.unref();
    this.waitUntil(() => this.id !== 0 || this.#failure !== undefined);
    if (this.#failure)
      throw new Win32Exception(this.#failure.number, `Cannot start ${describe(command.file)}: ${this.#failure.code}.`);
  }

  send(order: Order): void {
    this.#port.postMessage(order);
  }

  /** Keeps the event loop alive until the program has ended. */
  holdLoop(): void {
    this.#port.ref();
  }

  /** Takes reports until the condition holds, and returns whether it does. */
  waitUntil(condition: () => boolean, milliseconds = Infinity): boolean {
    const { receiveMessageOnPort } = nodeModule("node:worker_threads");
    const deadline = performance.now() + milliseconds;
    while (!condition()) {
      const seen = Atomics.load(this.#reports, 0);
      const received = receiveMessageOnPort(this.#port);
      if (received) this.#take(received.message as Report);
      else if (Atomics.wait(this.#reports, 0, seen, deadline - performance.now()) === "timed-out") return false;
    }
    return true;
  }

  #take(report: Report): void {
    if (report.kind === "started") this.id = report.id;
    else if (report.kind === "failed") this.#failure = report;
    else if (report.kind === "exited") this.exitCode = report.code;
    else if (report.bytes) this.pipes[report.descriptor].pieces.push(report.bytes);
    else this.pipes[report.descriptor].hasEnded = true;
    this.onChange?.();
  }
}
