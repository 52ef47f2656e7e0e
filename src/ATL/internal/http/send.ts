// Puts a Reply, or an error page, on the wire.
import { STATUS_CODES, type ServerResponse } from "node:http";
import type { Reply } from "./reply.js";

export function sendSoFar(response: ServerResponse, reply: Reply): void {
  if (response.writableEnded) return; // A method has outlived its request.
  const text = reply.take();
  if (!response.headersSent) {
    setHead(response, reply);
    response.flushHeaders();
  }
  response.write(Buffer.from(text));
}

export function sendRest(response: ServerResponse, reply: Reply): void {
  // Bytes, since Node would send the headers in UTF-8 too if the body were a string.
  const body = Buffer.from(reply.take());
  if (!response.headersSent) {
    setHead(response, reply);
    if (reply.status !== 204 && reply.status !== 304) response.setHeader("Content-Length", body.length);
  }
  response.end(body);
}

/** Tells the client the status, and nothing else. Once the headers have gone, only a cut connection can show failure. */
export function sendError(response: ServerResponse, code: number): void {
  if (response.writableEnded) return;
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const body = `${code} ${STATUS_CODES[code] ?? "Error"}\n`;
  response.writeHead(code, { "Content-Type": "text/plain; charset=utf-8", "Content-Length": body.length }).end(body);
}

function setHead(response: ServerResponse, { status, headers }: Reply): void {
  response.statusCode = status;
  response.setHeader("Content-Type", "text/html; charset=utf-8");
  for (const [key, [name, values]] of headers) {
    // Middleware may have set cookies of its own.
    if (key === "set-cookie") response.appendHeader(name, values);
    else response.setHeader(name, values.length === 1 ? (values[0] as string) : values);
  }
}
