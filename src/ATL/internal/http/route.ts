import { sep } from "node:path";
import { unescape } from "node:querystring";
import { isPagePath } from "../pages/root.js";
import type { Site } from "../pages/site.js";

/** A name that is empty, hidden, a step up, or has another meaning to some file system. */
const UNSAFE_NAME = /^\.|^$|[/\\:\p{Cc}]/u;

/** The full path of the page that a URL's path names. Null when it names none, or names one in a roundabout way. */
export function pagePath(site: Site, urlPath: string): string | null {
  const names = urlPath.replace(/^\//, "").split("/").map(decodeName);
  if (names.at(-1) === "") names[names.length - 1] = site.defaultPage;
  if (names.some((name) => UNSAFE_NAME.test(name)) || !isPagePath(names.at(-1) as string)) return null;
  if (names.slice(0, -1).some(isPagePath)) return null;
  return site.root.path + sep + names.join(sep);
}

/** Whether a server of static files might read the path as that of a page, and send its source. */
export const mentionsPage = (urlPath: string): boolean => /\.srf/i.test(decodeName(urlPath));

const decodeName = (name: string): string => (name.includes("%") ? unescape(name) : name);
