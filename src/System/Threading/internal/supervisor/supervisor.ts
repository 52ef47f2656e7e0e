// The worker that makes every other. It never blocks, so it sees a thread die in whatever way while the others wait.
// The build turns it into text, which survives a program's bundler.
import { changeState, State } from "../memory/layout.js";
import { Shutdown, report } from "./shutdown.js";
import type { Request, SupervisorData } from "./messages.js";
import { Pool } from "./pool.js";
import { ThreadTable, type WorkerThread } from "./thread-table.js";
import { Timers } from "./timers.js";

const data = process.getBuiltinModule("node:worker_threads").workerData as SupervisorData;
const shutdown = new Shutdown(data);
const threads: ThreadTable = new ThreadTable(data, shutdown, {
  received: serveWorker,
  ended(thread) {
    pool.remove(thread);
  },
});
const pool = new Pool(data.arena, threads);
const timers = new Timers(pool);

/** Serves what any thread may ask. */
function serve(request: Request): void {
  if (request.kind === "queue") pool.add(request.batch);
  else if (request.kind === "abort") threads.enforceAbort(request.record);
  else if (request.kind === "schedule") timers.schedule(request.timer, request.plan);
  else if (request.kind === "exit") shutdown.begin(request.code);
  else if (request.kind === "start") {
    const { record, job } = request;
    try {
      threads.assign(record, job.ambient, job);
    } catch (error) {
      threads.forwardReply({ record, replyTo: job.replyTo }, { failure: String(error) });
      changeState(data.arena, record, State.ended);
    }
  }
}

function serveWorker(request: Request, from: WorkerThread): void {
  if (request.kind === "reply") threads.forwardReply(from, request.reply);
  else if (request.kind === "idle") pool.idle(from);
  else if (request.kind === "fault") threads.fault(from, request.report);
  else serve(request);
}

data.port.on("message", serve);

// Without the supervisor, every Join would wait for ever.
process.on("uncaughtException", (error) => {
  report(`The supervisor of the threads has failed. ${error.stack ?? error.message}`);
  shutdown.begin(1);
});
