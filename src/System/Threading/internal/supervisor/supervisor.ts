// The worker that makes every other. It never blocks, so it sees a thread die in whatever way while the others wait.
// The build turns it into text, which survives a program's bundler.
import { changeState, State } from "../memory/layout.js";
import { Ending, report } from "./ending.js";
import type { Request, SupervisorData } from "./messages.js";
import { Pool } from "./pool.js";
import { Roster, type Member } from "./roster.js";
import { Timers } from "./timers.js";

const data = process.getBuiltinModule("node:worker_threads").workerData as SupervisorData;
const ending = new Ending(data);
const roster: Roster = new Roster(data, ending, {
  heard: serveWorker,
  ended(member) {
    pool.remove(member);
  },
});
const pool = new Pool(data.arena, roster);
const timers = new Timers(pool);

/** Serves what any thread may ask. */
function serve(request: Request): void {
  if (request.kind === "queue") pool.add(request.batch);
  else if (request.kind === "abort") roster.enforceAbort(request.record);
  else if (request.kind === "schedule") timers.schedule(request.timer, request.plan);
  else if (request.kind === "exit") ending.begin(request.code);
  else if (request.kind === "start") {
    const { record, job } = request;
    try {
      roster.hire(record, job.ambient, job);
    } catch (error) {
      roster.settle({ record, owes: job.replyTo }, { failure: String(error) });
      changeState(data.arena, record, State.ended);
    }
  }
}

function serveWorker(request: Request, from: Member): void {
  if (request.kind === "reply") roster.settle(from, request.reply);
  else if (request.kind === "idle") pool.idle(from);
  else if (request.kind === "fault") roster.fault(from, request.report);
  else serve(request);
}

data.port.on("message", serve);

// Without the supervisor, every Join would wait for ever.
process.on("uncaughtException", (error) => {
  report(`The supervisor of the threads has failed. ${error.stack ?? error.message}`);
  ending.begin(1);
});
