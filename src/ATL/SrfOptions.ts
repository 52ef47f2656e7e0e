import type { HandlerClass } from "./CRequestHandler.js";
import type { ISessionStateService } from "./ISessionStateService.js";

/** What one request may use. Each is a positive integer. */
export interface SrfLimits {
  /** The size of the request's body. Above it, the answer is 413. The default is 4 MiB. */
  readonly bodyBytes?: number;
  /** The size of the response's body, in UTF-8. The default is 64 MiB. */
  readonly responseBytes?: number;
  /** The passes of all `while` loops together. An included page counts as one too. The default is 1,000,000. */
  readonly loopPasses?: number;
  /** How deep included pages may nest, which is what ends a cycle. The default is 32. */
  readonly includeDepth?: number;
  /** The time to render, which ends a slow loop or a promise that never settles. The default is 120,000. */
  readonly milliseconds?: number;
}

/** A site: where its pages are, and the handlers that they name. */
export interface SrfOptions {
  /** The folder of the pages. Nothing outside it is ever read. */
  readonly root: string | URL;
  /** The classes that `{{handler}}`, `{{subhandler}}` and `{{include}}` can name, by keys such as `"app.dll/Default"`. */
  readonly handlers: Readonly<Record<string, HandlerClass>>;
  /** The page for a path that ends in `/`. The default is `default.srf`. */
  readonly defaultPage?: string;
  /** The code page or charset of the files that are not UTF-8 and name none. The default is `Encoding.Default`. */
  readonly codePage?: number | string;
  /** Where sessions are kept. The default is a new `CSessionStateService`. */
  readonly sessionService?: ISessionStateService;
  /** Replaces some of the default limits. */
  readonly limits?: SrfLimits;
  /** Is told of each broken page and each limit met. The default writes to standard error. */
  readonly onError?: (error: Error) => void;
}
