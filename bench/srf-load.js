// node bench/srf-load.js: sends rounds of 10,000 requests over 50 loopback connections to a server in a child process,
// and compares the server's memory before and after. Each request starts a session, so the cap on those is tried too.
import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { Agent, createServer, get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { CSessionCookie, CSessionStateService, HTTP_SUCCESS, srfListener, srfRenderer } from "tscorlib/ATL";
import { makeRows, partsHandler, writePage } from "./srf-page.js";

const [REQUESTS, CONNECTIONS, ROUNDS] = [10_000, 50, 3];
/** Less than the smallest object for each request. */
const MOST_BYTES_A_REQUEST = 16;

const Parts = await partsHandler(makeRows());

function serve(root) {
  class WithSession extends Parts {
    async ValidateAndExchange() {
      this.m_HttpResponse.AppendCookie(new CSessionCookie(this.sessionService.CreateNewSession().id));
      return HTTP_SUCCESS;
    }
  }
  const sessionService = new CSessionStateService({ capacity: 1000 });
  const server = createServer(srfListener({ root, handlers: { "parts.dll/Default": WithSession }, sessionService }));
  let connections = 0;
  server.keepAliveTimeout = 0;
  server.on("connection", () => connections++).listen(0, "127.0.0.1", () => process.send(server.address().port));
  process.on("disconnect", () => process.exit());
  process.on("message", () => {
    for (let pass = 0; pass < 3; pass++) globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    process.send({ bytes: heapUsed + external, connections });
  });
}

/** Returns the number of answers that were not the expected page. */
async function round(target, expected) {
  let [sent, errors] = [0, 0];
  const isRight = async () => {
    const [response] = await once(get(target), "response");
    return (await text(response)) === expected && response.statusCode === 200;
  };
  const client = async () => {
    while (sent++ < REQUESTS) if (!(await isRight().catch(() => false))) errors++;
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  return errors;
}

async function measure(root) {
  writePage(root);
  const expected = await srfRenderer({ root, handlers: { "parts.dll/Default": Parts } })("parts.srf");
  const server = fork(import.meta.filename, [root], { execArgv: ["--expose-gc"] });
  const [port] = await once(server, "message");
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const target = { host: "127.0.0.1", port, path: "/parts.srf", agent };

  console.log("| Round | Requests | Connections | Errors | Requests a second | Memory | To the first round |");
  console.log("|---|---|---|---|---|---|---|");
  const memory = [];
  for (let number = 0; number <= ROUNDS; number++) {
    const start = performance.now();
    const errors = await round(target, expected);
    const rate = Math.round((REQUESTS * 1000) / (performance.now() - start));
    server.send("measure");
    const [{ bytes, connections }] = await once(server, "message");
    memory.push(bytes);
    const sizes = [`${(bytes / 2 ** 20).toFixed(2)} MiB`, (bytes / memory[0]).toFixed(3)];
    console.log(`| ${[number || "warm-up", REQUESTS, connections, errors, rate, ...sizes].join(" | ")} |`);
    if (errors > 0) process.exitCode = 1;
  }
  const growth = (memory.at(-1) - memory[0]) / (ROUNDS * REQUESTS);
  console.log(`\nGrowth: ${growth.toFixed(1)} bytes a request${growth > MOST_BYTES_A_REQUEST ? " (missed)" : ""}`);
  if (growth > MOST_BYTES_A_REQUEST) process.exitCode = 1;
  agent.destroy();
  server.disconnect();
}

if (process.send) serve(process.argv[2]);
else {
  const root = mkdtempSync(join(tmpdir(), "tscorlib-load-"));
  await measure(root).finally(() => rmSync(root, { recursive: true }));
}
