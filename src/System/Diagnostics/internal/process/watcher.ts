// Runs in a worker, whose event loop hears from the child while the thread that started it is blocked.
import type { Order, Report, WatcherData } from "./messages.js";

const { spawn } = process.getBuiltinModule("node:child_process");
const { signals } = process.getBuiltinModule("node:os").constants;
const { file, args, options, port, reports } = process.getBuiltinModule("node:worker_threads")
  .workerData as WatcherData;

/** A shell reports death by a signal as this plus the signal's number, and so does .NET. */
const SIGNAL_BASE = 128;

function report(message: Report): void {
  port.postMessage(message);
  Atomics.add(reports, 0, 1);
  Atomics.notify(reports, 0);
}

function fail(error: NodeJS.ErrnoException): void {
  report({ kind: "failed", code: error.code ?? error.message, number: Math.abs(error.errno ?? 0) });
  port.close();
}

try {
  const child = spawn(file, args, options);
  child.on("error", fail);
  child.on("spawn", () => {
    report({ kind: "started", id: child.pid ?? 0 });
  });
  child.on("exit", (code, signal) => {
    report({ kind: "exited", code: code ?? SIGNAL_BASE + (signal ? signals[signal] : 0) });
  });
  child.on("close", () => {
    port.close();
  });
  for (const descriptor of [1, 2] as const) {
    child.stdio[descriptor]?.on("data", (bytes: Uint8Array) => {
      report({ kind: "output", descriptor, bytes: new Uint8Array(bytes) });
    });
    child.stdio[descriptor]?.on("end", () => {
      report({ kind: "output", descriptor, bytes: null });
    });
  }
  child.stdin?.on("error", () => undefined); // The child has stopped reading, which is its right.
  port.on("message", (order: Order) => {
    if (order.kind === "kill") child.kill("SIGKILL");
    else if (order.bytes) child.stdin?.write(order.bytes);
    else child.stdin?.end();
  });
} catch (error) {
  fail(error as NodeJS.ErrnoException);
}
