// This thread's connection to the supervisor, which the main thread starts on first use.
import type { MessagePort } from "node:worker_threads";
import { inputMemory } from "../../../internal/console/input-state.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { shareConsole } from "../console.js";
import { hostContext, workerSetup } from "../memory/context.js";
import { Arena, ThreadRequest, changeState, State, ThreadRecord } from "../memory/layout.js";
import { beforeFirstWorker, queueHeap } from "../memory/queue-heap.js";
import { callingFile } from "../sharing/call-site.js";
import type { Batch, Delivery, Reply, ReplyAddress, Request, SupervisorData } from "../supervisor/messages.js";
import supervisorSource from "../supervisor/supervisor.js?source";
import { wakeCallbacks } from "../waiting/blocking.js";
import { promiseOf } from "../waiting/promises.js";
import { FATAL_REQUESTS, handleRequests } from "../waiting/requests.js";
import { when } from "../waiting/wait.js";
import bootstrapSource from "./bootstrap.js?source";
import { toolchainFor } from "./modules.js";

let port: MessagePort | undefined;
let onWork: ((batch: Batch) => void) | undefined;

const expected = new Map<number, (reply: Reply) => void>();
let latestId = 0;

export function send(request: Request): void {
  connect().postMessage(request);
}

/** The address at which `receive` gets replies, until it is forgotten. */
export function expectReplies(receive: (reply: Reply) => void): ReplyAddress {
  expected.set(++latestId, receive);
  return { token: hostContext().token, id: latestId };
}

export function forget({ id }: ReplyAddress): void {
  expected.delete(id);
}

export function acceptWork(receive: (batch: Batch) => void): void {
  onWork = receive;
}

/** Handles the messages that have arrived, without waiting for the event loop. */
export function receiveMessages(): void {
  if (!port) return;
  const { receiveMessageOnPort } = nodeModule("node:worker_threads");
  for (let delivery = receiveMessageOnPort(port); delivery; delivery = receiveMessageOnPort(port))
    deliver(delivery.message as Delivery);
}

function deliver(delivery: Delivery): void {
  if (delivery.kind === "reply") expected.get(delivery.id)?.(delivery.reply);
  else if (delivery.kind === "work") onWork?.(delivery.batch);
  else handleRequests(FATAL_REQUESTS);
}

export function connect(): MessagePort {
  if (port) return port;
  const isWorker = workerSetup() !== undefined;
  port = isWorker ? (nodeModule("node:worker_threads").parentPort as MessagePort) : startSupervisor();
  port.on("message", deliver);
  if (!isWorker) port.unref();
  wakeCallbacks.add(() => {
    if (expected.size > 0) receiveMessages();
    return Infinity;
  });
  return port;
}

function startSupervisor(): MessagePort {
  for (const step of beforeFirstWorker) step();
  beforeFirstWorker.length = 0;
  const threads = nodeModule("node:worker_threads");
  const { arena, record } = hostContext();
  const { port1, port2 } = new threads.MessageChannel();
  // The build keeps the runner in one file with this module.
  const toolchain = toolchainFor(callingFile());
  const workerData: SupervisorData = {
    arena,
    mainRecord: record,
    port: port2,
    toolchain,
    input: inputMemory(),
    queueMemory: queueHeap().memory,
    bootstrap: bootstrapSource,
    ownsProcess: threads.isMainThread,
  };
  shareConsole();
  Atomics.store(arena, Arena.hasSupervisor, 1);
  new threads.Worker(supervisorSource, {
    eval: true,
    workerData,
    transferList: [port2],
    env: threads.SHARE_ENV,
    argv: process.argv.slice(2),
    // Left alone, the options are inherited; naming them would fail on those that only a process can take.
    execArgv: toolchain.tsxFrom === undefined ? undefined : [],
    stdout: true,
    stderr: true,
  }).unref();
  process.on("beforeExit", outlastForegroundThreads);
  process.prependListener("exit", (code) => {
    // Taking the request tells the supervisor that the other listeners must be given their time.
    const wasRequested =
      (Atomics.and(record, ThreadRecord.requests, ~ThreadRequest.endProcess) & ThreadRequest.endProcess) !== 0;
    if (wasRequested) process.exitCode = Atomics.load(arena, Arena.exitCode);
    else if (code === 0 && Atomics.load(arena, Arena.hasFailed) === 1) process.exitCode = 1;
  });
  return port1;
}

/** The main thread has nothing left to do, so it counts as ended; but the process lasts as long as foreground threads. */
function outlastForegroundThreads(): void {
  const { arena, record } = hostContext();
  changeState(arena, record, State.ended);
  const areDone = (): boolean => Atomics.load(arena, Arena.foregroundThreads) === 0;
  if (!areDone()) void promiseOf(when(areDone));
}
