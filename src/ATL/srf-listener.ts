import type { IncomingMessage, ServerResponse } from "node:http";
import { FileNotFoundException } from "../System/IO/FileNotFoundException.js";
import { UnauthorizedAccessException } from "../System/UnauthorizedAccessException.js";
import { CHttpRequestParams } from "./CHttpRequestParams.js";
import { readForm } from "./internal/http/form.js";
import { splitTarget, type Incoming } from "./internal/http/incoming.js";
import { Reply } from "./internal/http/reply.js";
import { mentionsPage, pagePath } from "./internal/http/route.js";
import { sendError, sendRest, sendSoFar } from "./internal/http/send.js";
import type { Page } from "./internal/pages/page.js";
import { Site } from "./internal/pages/site.js";
import { render } from "./internal/rendering/render.js";
import { Refusal } from "./internal/rendering/results.js";
import { locate, SrfException, startOf } from "./SrfException.js";
import type { SrfOptions } from "./SrfOptions.js";
import { HTTP_ERROR_CODE, HTTP_FAIL, HTTP_NOT_FOUND } from "./status-codes.js";

/** A request listener for Node, and middleware for Express. What is no page goes to `next`, or else gets a 404. */
export type SrfListener = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

/**
 * Serves the `.srf` pages under a root, and no other file. A broken page gives the client a plain 500, and `onError` its
 * file, line and column.
 *
 * @example
 * ```ts no-run
 * import { createServer } from "node:http";
 * import { CRequestHandler, HTTP_SUCCESS, html, srfListener } from "tscorlib/ATL";
 *
 * class Greeter extends CRequestHandler {
 *   static replacementMethods = { Hello: "OnHello" };
 *   OnHello() {
 *     this.m_HttpResponse.Write(html`<b>${this.m_HttpRequest.GetQueryParams().Lookup("name")}</b>`);
 *     return HTTP_SUCCESS;
 *   }
 * }
 * createServer(srfListener({ root: "site", handlers: { "Greeter.dll/Default": Greeter } })).listen(8080, "127.0.0.1");
 * ```
 */
export function srfListener(options: SrfOptions): SrfListener {
  const site = new Site(options);
  return (request, response, next) => {
    const notFound = (): void => {
      sendError(response, HTTP_NOT_FOUND);
    };
    const { path } = splitTarget(withoutOrigin(request.url));
    const file = pagePath(site, path);
    if (file === null) {
      (next && !mentionsPage(path) ? next : notFound)();
      return;
    }
    const fail = (error: unknown): void => {
      const failure = locate(error, startOf(file));
      const code = HTTP_ERROR_CODE(failure.status);
      if (code === HTTP_FAIL || !(failure instanceof Refusal)) site.report(failure);
      sendError(response, code);
    };
    try {
      serve(site, site.page(file), request, response).catch(fail);
    } catch (error) {
      if (error instanceof FileNotFoundException) (next ?? notFound)();
      else if (error instanceof UnauthorizedAccessException)
        fail(new SrfException(startOf(file), error.message, null, HTTP_NOT_FOUND));
      else fail(error);
    }
  };
}

/** A request that has come through a proxy may name the scheme and the host. */
const withoutOrigin = (url = "/"): string => url.replace(/^https?:\/\/[^/?]*/i, "");

function serve(
  site: Site,
  page: Page,
  message: IncomingMessage & { originalUrl?: string },
  response: ServerResponse,
): Promise<unknown> {
  const { method = "GET", headers } = message;
  const { path } = splitTarget(withoutOrigin(message.originalUrl ?? message.url));
  const { queryString } = splitTarget(message.url ?? "");
  const query = new CHttpRequestParams(queryString);
  const incoming: Incoming = { method, path, queryString, query, form: null, headers, message };
  const reply = new Reply(site.limits.responseBytes, () => {
    sendSoFar(response, reply);
  });
  const readBody = async (): Promise<void> => {
    incoming.form = await readForm(message, site.limits.bodyBytes, page.handler.position);
  };
  return render(site, page, {
    incoming,
    reply,
    readBody: method === "GET" || method === "HEAD" ? undefined : readBody,
    deliver() {
      sendRest(response, reply);
    },
  });
}
