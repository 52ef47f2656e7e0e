import { ArgumentException } from "../../../System/ArgumentException.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import {
  checkFunction,
  checkNotNull,
  checkRange,
  checkString,
  INT32_MAX,
} from "../../../System/internal/runtime/guards.js";
import { Encoding } from "../../../System/Text/Encoding.js";
import { CSessionStateService } from "../../CSessionStateService.js";
import type { ISessionStateService } from "../../ISessionStateService.js";
import { SrfException } from "../../SrfException.js";
import type { SrfLimits, SrfOptions } from "../../SrfOptions.js";
import { readCodePage } from "../syntax/operands.js";
import { compile, type Surroundings } from "./compile.js";
import { Handlers } from "./handlers.js";
import type { Page } from "./page.js";
import { isPagePath, Root } from "./root.js";

export type Limits = Required<SrfLimits>;

const MIB = 1024 * 1024;

/** The default of each limit, and the most that it can be. */
const LIMITS: Record<keyof Limits, readonly [initial: number, most: number]> = {
  bodyBytes: [4 * MIB, 256 * MIB],
  responseBytes: [64 * MIB, 256 * MIB],
  loopPasses: [1_000_000, Number.MAX_SAFE_INTEGER],
  includeDepth: [32, 256],
  milliseconds: [120_000, INT32_MAX],
};

/** A client can spell one path in many cases, so the cache needs a bound. */
const MOST_PAGES = 4096;

/** A site's options, checked, and its compiled pages. */
export class Site implements Surroundings {
  readonly root: Root;
  readonly handlers: Handlers;
  readonly encoding: Encoding;
  readonly defaultPage: string;
  readonly sessionService: ISessionStateService;
  readonly limits: Limits;
  readonly #onError: (error: Error) => unknown;
  readonly #pages = new Map<string, Page>();

  constructor(options: SrfOptions) {
    checkNotNull(options, "options");
    this.root = new Root(options.root);
    this.handlers = new Handlers(options.handlers);
    this.encoding = options.codePage == null ? Encoding.Default : readCodePage(String(options.codePage));
    this.sessionService = options.sessionService ?? new CSessionStateService();
    this.limits = limitsOf(options.limits ?? {});
    this.#onError = options.onError ?? log;
    checkFunction(this.#onError, "onError");
    this.defaultPage = options.defaultPage ?? "default.srf";
    checkString(this.defaultPage, "defaultPage");
    if (!isPagePath(this.defaultPage))
      throw new ArgumentException(`The default page ${describe(this.defaultPage)} is no .srf file.`, "defaultPage");
  }

  /** The page at a full path in the root, compiled again only if one of its files has changed. */
  page(path: string): Page {
    const cached = this.#pages.get(path);
    if (cached?.sources.every((source) => source.isCurrent())) return cached;
    this.#pages.delete(path);
    const page = compile(this.root.read(path), this);
    // A broken page may be mended by a file that is not among its sources yet.
    if (page.body instanceof SrfException) return page;
    if (this.#pages.size === MOST_PAGES) this.#pages.delete(this.#pages.keys().next().value as string);
    this.#pages.set(path, page);
    return page;
  }

  /** Tells `onError`. Should that fail too, the server still goes on. */
  report(error: Error): void {
    new Promise((resolve) => {
      resolve(this.#onError(error));
    }).catch((failure: unknown) => {
      console.error(error, failure);
    });
  }
}

function limitsOf(given: SrfLimits): Limits {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(LIMITS, name));
  if (unknown !== undefined) {
    const known = Object.keys(LIMITS).join(", ");
    throw new ArgumentException(`There is no limit ${describe(unknown)}. The limits are ${known}.`, "limits");
  }
  const limits = Object.entries(LIMITS).map(([name, [initial, most]]) => {
    const value = given[name as keyof Limits] ?? initial;
    checkRange(value, 1, most, name);
    return [name, value];
  });
  return Object.fromEntries(limits) as Limits;
}

/** The stack that matters is that of the cause, if there is one. */
function log({ message, cause }: Error): void {
  console.error(cause instanceof Error ? `${message}\n${cause.stack ?? ""}` : message);
}
