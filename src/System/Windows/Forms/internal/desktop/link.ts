// The main thread's end of the server: messages can be taken from it without the event loop.
import { InvalidOperationException } from "../../../../InvalidOperationException.js";
import { resolveInstalled } from "../../../../internal/runtime/installed.js";
import { nodeModule } from "../../../../internal/runtime/platform.js";
import script from "../page/main.js?source";
import serverSource from "./server.js?source";
import type { Outgoing, ServerMessage, ServerSetup } from "./server.js";

const START_MILLISECONDS = 60_000;

export class Link {
  readonly address: string;
  readonly #port;
  readonly #messageCount = new Int32Array(new SharedArrayBuffer(4));

  /** Starts the server, and returns once it listens. It never keeps the process alive. */
  constructor() {
    const { MessageChannel, Worker } = nodeModule("node:worker_threads");
    const { port1, port2 } = new MessageChannel();
    const workerData: ServerSetup = {
      port: port2,
      messageCount: this.#messageCount,
      wsPath: resolveInstalled("ws"),
      script,
    };
    new Worker(serverSource, { eval: true, workerData, transferList: [port2], execArgv: [] }).unref();
    this.#port = port1;
    const first = this.take(START_MILLISECONDS);
    if (first?.is !== "listening")
      throw serverFailure(first?.is === "failed" ? first.reason : "it did not start in time");
    this.address = first.address;
  }

  /** The next message, waiting up to the given time for one. */
  take(milliseconds: number): ServerMessage | undefined {
    const { receiveMessageOnPort } = nodeModule("node:worker_threads");
    // Read first, so that a message that comes after the look at the port ends the wait at once.
    const seen = Atomics.load(this.#messageCount, 0);
    const waiting = receiveMessageOnPort(this.#port);
    if (!waiting && milliseconds > 0) Atomics.wait(this.#messageCount, 0, seen, milliseconds);
    return (waiting ?? receiveMessageOnPort(this.#port))?.message as ServerMessage | undefined;
  }

  /** Has the event loop deliver messages, and keep the process alive, until the returned function is called. */
  listen(listener: (message: ServerMessage) => void): () => void {
    this.#port.on("message", listener);
    return () => this.#port.off("message", listener);
  }

  send(...frame: Outgoing): void {
    this.#port.postMessage(frame);
  }
}

export function serverFailure(reason: string): InvalidOperationException {
  return new InvalidOperationException(`The server that shows the windows failed: ${reason}.`);
}
