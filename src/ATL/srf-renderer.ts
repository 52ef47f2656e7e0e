import { FileNotFoundException } from "../System/IO/FileNotFoundException.js";
import { describe } from "../System/internal/runtime/describe.js";
import { checkString } from "../System/internal/runtime/guards.js";
import { CHttpRequestParams } from "./CHttpRequestParams.js";
import { percentEncode } from "./internal/http/header-text.js";
import { splitTarget, type Incoming } from "./internal/http/incoming.js";
import { Reply } from "./internal/http/reply.js";
import { pagePath } from "./internal/http/route.js";
import { Site } from "./internal/pages/site.js";
import { render } from "./internal/rendering/render.js";
import type { SrfOptions } from "./SrfOptions.js";

/** What a page that is rendered with no server takes for its request. */
export interface SrfRequest {
  /** The default is POST when there is a form, and else GET. */
  readonly method?: string;
  /** The fields of a posted form. */
  readonly form?: Readonly<Record<string, string>>;
  /** The values of cookies. */
  readonly cookies?: Readonly<Record<string, string>>;
  /** Headers, by name in any case. */
  readonly headers?: Readonly<Record<string, string>>;
}

/**
 * Renders the page at a URL from the root, such as `news/item.srf?id=7`, and gives its body. It rejects with
 * `FileNotFoundException` when there is no such page, and with {@link SrfException} where a client would get an error page.
 */
export type SrfRenderer = (url: string, request?: SrfRequest | null) => Promise<string>;

/**
 * Renders pages to strings, with no server. Keep the renderer, since it holds the compiled pages and the sessions.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { CRequestHandler, srfRenderer } from "tscorlib/ATL";
 *
 * writeFileSync("plain.srf", "{{handler app.dll}}{{// Nothing to replace. }}Hello");
 * const render = srfRenderer({ root: ".", handlers: { "app.dll/Default": CRequestHandler } });
 * console.log(await render("plain.srf")); // Hello
 * ```
 */
export function srfRenderer(options: SrfOptions): SrfRenderer {
  const site = new Site(options);
  return async (url, request) => {
    checkString(url, "url");
    const incoming = incomingOf(url, request ?? {});
    const file = pagePath(site, incoming.path);
    if (file === null)
      throw new FileNotFoundException(`${describe(url)} is not the plain path of an .srf page, from the root.`, url);
    let body = "";
    const deliver = (): void => {
      body += reply.take();
    };
    const reply = new Reply(site.limits.responseBytes, deliver);
    await render(site, site.page(file), { incoming, reply, deliver });
    return body;
  };
}

function incomingOf(url: string, request: SrfRequest): Incoming {
  const { path, queryString } = splitTarget(url.replace(/^(\.?\/)?/, "/"));
  const method = request.method?.toUpperCase() ?? (request.form ? "POST" : "GET");
  const headers = Object.fromEntries(textEntries(request.headers).map(([name, value]) => [name.toLowerCase(), value]));
  if (request.cookies) {
    const cookies = textEntries(request.cookies).map(([name, value]) => `${name}=${percentEncode(value)}`);
    headers.cookie = [...cookies, headers.cookie ?? []].flat().join("; ");
  }
  const form = method === "GET" || method === "HEAD" ? null : new CHttpRequestParams(textEntries(request.form));
  return { method, path, queryString, query: new CHttpRequestParams(queryString), form, headers, message: null };
}

function textEntries(values: Readonly<Record<string, string>> | undefined): [string, string][] {
  const entries = Object.entries(values ?? {});
  for (const [, value] of entries) checkString(value, "request");
  return entries;
}
