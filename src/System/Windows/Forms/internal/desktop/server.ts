// Runs in a worker, so that the page is served while the main thread blocks. It only checks and relays.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { workerData, type MessagePort } from "node:worker_threads";
import type * as Ws from "ws";
import { GRACE_MILLISECONDS, MAX_MESSAGE, REPLACED, type PageEvent } from "./protocol.js";
import { parseEvent } from "./validation.js";

export interface ServerSetup {
  readonly port: MessagePort;
  /** Counts the messages posted, for the main thread to sleep on. */
  readonly messageCount: Int32Array;
  readonly wsPath: string;
  readonly script: string;
}

export type ServerMessage =
  | { readonly is: "listening"; readonly address: string }
  | { readonly is: "failed"; readonly reason: string }
  | { readonly is: "connected"; readonly page: number }
  | { readonly is: "abandoned" }
  | { readonly is: "event"; readonly event: PageEvent };

/** A frame, with the number of the page that it was made for. */
export type Outgoing = readonly [page: number, json: string];

const POLICY_VIOLATION = 1008;

const PAGE =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title></title><link rel="icon" href="data:,"><body><script src="page.js"></script></html>';

const { port, messageCount, wsPath, script } = workerData as ServerSetup;

function post(message: ServerMessage): void {
  port.postMessage(message);
  Atomics.add(messageCount, 0, 1);
  Atomics.notify(messageCount, 0);
}

// The main thread is asleep, and would never see the worker's own error event.
process.on("uncaughtException", (error) => {
  post({ is: "failed", reason: String(error) });
});

const token = Buffer.from(randomBytes(24).toString("base64url"));
const host = (): string => `127.0.0.1:${(server.address() as AddressInfo).port}`;

/** What follows the token in the path. Null unless the request has the token, our Host, and no foreign Origin. */
function authorisedPath({ url = "", headers }: IncomingMessage): string | null {
  const [, given = "", path = ""] = /^\/([\w-]+)\/(.*)$/.exec(url) ?? [];
  const hasToken = given.length === token.length && timingSafeEqual(Buffer.from(given), token);
  const isOurs = headers.host === host() && (headers.origin === undefined || headers.origin === `http://${host()}`);
  return hasToken && isOurs ? path : null;
}

function answerFor(path: string | null): [status: number, type: string, body: string] {
  if (path === null) return [403, "text/plain", "Forbidden"];
  if (path === "") return [200, "text/html", PAGE];
  return path === "page.js" ? [200, "text/javascript", script] : [404, "text/plain", "Not found"];
}

const server = createServer((request, response) => {
  const [status, type, body] = answerFor(request.method === "GET" ? authorisedPath(request) : null);
  response.writeHead(status, {
    "Content-Type": `${type}; charset=utf-8`,
    "Content-Security-Policy": `default-src 'none'; script-src 'self'; img-src data:; connect-src ws://${host()}; frame-ancestors 'none'`,
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
  });
  response.end(body);
});

const { WebSocketServer } = createRequire(wsPath)(wsPath) as typeof Ws;
const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE });

let current: Ws.WebSocket | null = null;
let pages = 0;
let grace: NodeJS.Timeout | undefined;

/** One page shows the windows at a time: the latest. */
function adopt(socket: Ws.WebSocket): void {
  clearTimeout(grace);
  current?.close(REPLACED);
  current = socket;
  post({ is: "connected", page: ++pages });
  socket.on("message", (data: Buffer, isBinary) => {
    if (socket !== current || socket.readyState !== socket.OPEN) return;
    const event = isBinary ? null : parseEvent(data.toString());
    if (event) post({ is: "event", event });
    else socket.close(POLICY_VIOLATION, "Malformed message");
  });
  socket.on("error", () => undefined); // An oversized or broken frame: ws closes the socket with the reason.
  socket.on("close", () => {
    if (socket !== current) return;
    current = null;
    grace = setTimeout(post, GRACE_MILLISECONDS, { is: "abandoned" });
  });
}

server.on("upgrade", (request, socket, head) => {
  socket.on("error", () => socket.destroy());
  if (authorisedPath(request) === "socket" && request.headers.origin !== undefined)
    sockets.handleUpgrade(request, socket, head, adopt);
  else socket.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n");
});

port.on("message", ([page, json]: Outgoing) => {
  if (page === pages) current?.send(json);
});

server.listen(0, "127.0.0.1", () => {
  post({ is: "listening", address: `http://${host()}/${token.toString()}/` });
});
