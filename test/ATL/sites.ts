// Sites in temporary folders, and servers for them on the loopback address. Each lasts for one test.
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request, type IncomingHttpHeaders, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import {
  CRequestHandler,
  HTTP_S_FALSE,
  HTTP_SUCCESS,
  srfListener,
  srfRenderer,
  type SrfException,
  type SrfOptions,
} from "tscorlib/ATL";
import { Int32, String } from "tscorlib/System";
import { onTestFinished } from "vitest";

export const HANDLER = "{{handler app.dll/Default}}";

export class Basic extends CRequestHandler {
  static replacementMethods: object = {
    ...Object.fromEntries(
      ["X", "Echo", "Yes", "No", "Count", "Query", "Form", "Verb", "Money", "Pause", "Throw", "Flush"].map((name) => [
        name,
        `On${name}`,
      ]),
    ),
    UpTo: { method: "OnUpTo", parse: Int32.Parse },
    Status: { method: "OnStatus", parse: Number },
  };
  count = 0;

  write(value: unknown) {
    this.m_HttpResponse.Write(value);
    return HTTP_SUCCESS;
  }
  OnX = () => this.write("x");
  OnEcho = (text: string) => this.write(text);
  OnYes = () => HTTP_SUCCESS;
  OnNo = () => HTTP_S_FALSE;
  OnUpTo = (last: number) => (++this.count <= last ? HTTP_SUCCESS : HTTP_S_FALSE);
  OnCount = () => this.write(this.count);
  OnStatus = (status: number) => status;
  OnQuery = (name: string) => this.write(this.m_HttpRequest.GetQueryParams().Lookup(name));
  OnForm = (name: string) => this.write(this.m_HttpRequest.GetFormVars().Lookup(name));
  OnVerb = () => this.write(this.m_HttpRequest.GetMethodString());
  OnMoney = () => this.write(String.Format("{0:N2}", 1234.5));
  OnPause = () => new Promise((resolve) => setTimeout(resolve, 2, HTTP_SUCCESS));
  OnFlush = () => this.m_HttpResponse.Flush();
  OnThrow() {
    throw new Error("a secret detail");
  }
  Unlisted = () => this.write("unlisted");
}

/** A handler whose ValidateAndExchange is `action`, and succeeds unless that returns a status. */
export function doing(action: (handler: Basic) => unknown) {
  return class extends Basic {
    override async ValidateAndExchange() {
      const result = await action(this);
      return typeof result === "number" ? result : HTTP_SUCCESS;
    }
  };
}

type Files = Record<string, string | Uint8Array>;
type Options = Partial<SrfOptions> & { handler?: unknown };

/** The files are named from the root, and so `../name` is outside it. */
export function makeSite(files: Files, { handler = Basic, ...rest }: Options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tscorlib-atl-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const root = join(folder, "site");
  mkdirSync(root);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const errors: SrfException[] = [];
  const handlers = { "app.dll/Default": handler, ...rest.handlers };
  const options = { root, onError: (error) => errors.push(error), ...rest, handlers } as SrfOptions;
  return { root, write, errors, options, render: srfRenderer(options) };
}

/** Renders the text as a page with the usual handler tag before it. */
export const rendered = (text: string, options?: Options) =>
  makeSite({ "page.srf": HANDLER + text }, options).render("page.srf");

export const failureOf = (rendering: Promise<string>): Promise<SrfException> =>
  rendering.then(
    (text) => Promise.reject(new Error(`Expected a failure, but got ${JSON.stringify(text)}.`)),
    (error) => error,
  );

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
  bytes: Buffer;
}

/** The returned function sends a path exactly as it is given, where `fetch` would tidy it. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const open = (path: string, method = "GET", headers = {}) =>
    request({ host: "127.0.0.1", port, path, method, headers, agent: false });
  const ask = async (path: string, { body = undefined, method = body ? "POST" : "GET", headers = {} } = {}) => {
    const [response] = await once(open(path, method, headers).end(body), "response");
    const bytes = await buffer(response);
    return { status: response.statusCode, headers: response.headers, body: bytes.toString(), bytes } as Answer;
  };
  return { ask, open, port };
}

export async function serveSite(files: Files, options?: Options) {
  const site = makeSite(files, options);
  return { ...site, ...(await listen(srfListener(site.options))) };
}
