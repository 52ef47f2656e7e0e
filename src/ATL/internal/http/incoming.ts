import type { IncomingMessage } from "node:http";
import { CHttpRequestParams } from "../../CHttpRequestParams.js";

/** A request, whether it came from a client, from `srfRenderer` or from an include tag. */
export interface Incoming {
  readonly method: string;
  readonly path: string;
  readonly queryString: string;
  readonly query: CHttpRequestParams;
  /** Null where there is no body, and the query stands in. The listener sets it once the method has been accepted. */
  form: CHttpRequestParams | null;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly message: IncomingMessage | null;
}

export function splitTarget(target: string): { path: string; queryString: string } {
  const mark = target.indexOf("?");
  if (mark < 0) return { path: target, queryString: "" };
  return { path: target.slice(0, mark), queryString: target.slice(mark + 1) };
}

/** The request that an include tag makes: a GET with its parent's values, and the tag's query over the parent's. */
export function includedRequest(parent: Incoming, tagQuery: CHttpRequestParams): Incoming {
  if (tagQuery.GetCount() === 0) return { ...parent, method: "GET" };
  const query = new CHttpRequestParams([...parent.query, ...tagQuery]);
  return { ...parent, method: "GET", query, queryString: query.ToString() };
}

/** The values in a Cookie header, still encoded. Of two with one name, the last wins. */
export function parseCookies(header: string): Map<string, string> {
  const cookies = new Map<string, string>();
  for (const pair of header.split(";")) {
    const equals = pair.indexOf("=");
    if (equals < 0) continue;
    const value = pair.slice(equals + 1).trim();
    cookies.set(pair.slice(0, equals).trim(), /^"(.*)"$/.exec(value)?.[1] ?? value);
  }
  return cookies;
}
