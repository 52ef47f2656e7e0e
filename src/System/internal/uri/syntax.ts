// Takes an absolute address apart, and resolves a relative one against it.
import { canonical, escapeMatches } from "./escaping.js";

export interface UriParts {
  readonly scheme: string;
  /** Whether two slashes follow the scheme. */
  readonly hasAuthority: boolean;
  readonly userInfo: string;
  readonly host: string;
  /** The scheme's own where none is given, or else -1. */
  readonly port: number;
  readonly path: string;
  /** With its `?`. */
  readonly query: string;
  /** With its `#`. */
  readonly fragment: string;
}

const PORTS = new Map(
  Object.entries({
    http: 80,
    https: 443,
    ws: 80,
    wss: 443,
    ftp: 21,
    gopher: 70,
    nntp: 119,
    telnet: 23,
    ldap: 389,
    mailto: 25,
  }),
);

export const defaultPort = (scheme: string): number => PORTS.get(scheme) ?? -1;

/** Whether the text is a path of Windows, which stands for a `file:` address. */
const isWindowsPath = (text: string): boolean => /^(?:[a-z]:[\\/]|\\\\)/i.test(text);

export const isAbsolute = (text: string): boolean => isWindowsPath(text) || /^[a-z][a-z\d+.-]*:/i.test(text);

/** Gives the parts, or says what is wrong. */
export function parseUri(text: string): UriParts | string {
  if (isWindowsPath(text) || text.startsWith("/")) {
    const path = escapeMatches(text.startsWith("/") ? text : text.replaceAll("\\", "/"), /[%?#]/g);
    return parseUri(path.startsWith("//") ? `file:${path}` : `file://${path.startsWith("/") ? "" : "/"}${path}`);
  }
  const found = /^([a-z][a-z\d+.-]+):([^?#]*)(\?[^#]*)?(#.*)?$/is.exec(text);
  if (!found) return "it has no scheme";
  const [, name = "", rest = "", query = "", fragment = ""] = found;
  const scheme = name.toLowerCase();
  if (scheme === "ftp" && query !== "")
    return parseUri(text.replace(/^[^#]*/, (start) => start.replaceAll("?", "%3F")));
  const ending = { query: canonical(query), fragment: canonical(fragment) };
  const needsAuthority = scheme === "file" || (PORTS.has(scheme) && scheme !== "mailto");
  const [, authority, path = ""] =
    scheme === "mailto"
      ? ["", rest]
      : (/^\/\/([^/]*)(.*)$/s.exec(needsAuthority ? rest.replaceAll("\\", "/") : rest) ?? []);
  if (authority === undefined)
    return needsAuthority
      ? "two slashes must follow its scheme"
      : { scheme, hasAuthority: false, userInfo: "", host: "", port: -1, path: canonical(rest), ...ending };
  if (scheme === "file" && /^[a-z]:$/i.test(authority))
    return parseUri(`file:///${authority}${path}${query}${fragment}`);

  const [, userInfo = "", host, port] =
    /^(?:([^@]*)@)?(\[[\da-f:.]+\]|[\w\P{ASCII}.-]*)(?::(\d*))?$/iu.exec(authority) ?? [];
  if (host === undefined || (host === "" && PORTS.has(scheme))) return "its host or its port is not valid";
  if (Number(port) > 65_535) return "its port is above 65535";
  const hasAuthority = scheme !== "mailto";
  return {
    scheme,
    hasAuthority,
    userInfo: canonical(userInfo),
    host: host.toLowerCase(),
    port: port ? Number(port) : defaultPort(scheme),
    path: hasAuthority ? withoutDotSegments(canonical(path)) : "",
    ...ending,
  };
}

function withoutDotSegments(path: string): string {
  const kept: string[] = [];
  const segments = path.split("/").slice(1);
  for (const segment of segments) {
    if (segment === "..") kept.pop();
    else if (segment !== ".") kept.push(segment);
  }
  if (/^\.\.?$/.test(segments.at(-1) ?? "")) kept.push("");
  return `/${kept.join("/")}`;
}

export const authorityOf = ({ scheme, host, port }: UriParts): string =>
  port === defaultPort(scheme) ? host : `${host}:${port}`;

export const schemePart = ({ scheme, hasAuthority }: UriParts): string => `${scheme}:${hasAuthority ? "//" : ""}`;

export const upToAuthority = (parts: UriParts): string =>
  schemePart(parts) + (parts.userInfo && `${parts.userInfo}@`) + authorityOf(parts);

/** The text of the address that `relative` stands for on a page at `base`. */
export function resolveUri(base: UriParts, relative: string): string {
  if (isAbsolute(relative)) return relative;
  const start = upToAuthority(base);
  if (relative === "") return start + base.path + base.query + base.fragment;
  if (/^[\\/]{2}/.test(relative)) return `${base.scheme}:${relative}`;
  if (/^[\\/]/.test(relative)) return start + relative;
  if (relative.startsWith("#")) return start + base.path + base.query + relative;
  return start + (relative.startsWith("?") ? base.path : folderOf(base.path)) + relative;
}

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** The way from one path to another. */
export function pathBetween(from: string, to: string): string {
  if (from === to) return "";
  let common = folderOf(from);
  while (!to.startsWith(common)) common = folderOf(common.slice(0, -1));
  return "../".repeat(from.slice(common.length).split("/").length - 1) + to.slice(common.length) || "./";
}
