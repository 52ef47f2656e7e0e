import { InvalidOperationException } from "../System/InvalidOperationException.js";
import { Object as SystemObject } from "../System/Object.js";
import { fullName } from "../System/internal/runtime/symbols.js";
import { CHttpRequest } from "./CHttpRequest.js";
import type { CHttpResponse } from "./CHttpResponse.js";
import type { ISessionStateService } from "./ISessionStateService.js";
import { HTTP_NOT_IMPLEMENTED, HTTP_SUCCESS, type HTTP_CODE } from "./status-codes.js";

/** The method behind a tag: its name, or its name and a function that converts the tag's argument. */
export type ReplacementMethod =
  | string
  | {
      /** The name of the method. */
      readonly method: string;
      /** Converts the argument once, when the page loads, in the invariant culture. `Int32.Parse` will do. */
      readonly parse?: (argument: string) => unknown;
    };

/** A subclass of {@link CRequestHandler}. */
export interface HandlerClass {
  /** Is called once for each request. */
  new (): CRequestHandler;
  /** The methods that tags may call, by the name in the tag. A tag can reach nothing else. */
  readonly replacementMethods?: Readonly<Record<string, ReplacementMethod>>;
}

/** What the handler and the subhandlers of one page share. */
export interface HandlerContext {
  readonly request: CHttpRequest;
  readonly response: CHttpResponse;
  readonly sessionService: ISessionStateService;
}

export let createHandler: (type: HandlerClass, context: HandlerContext) => CRequestHandler;

/**
 * The code behind a page. Each request gets a new instance. A subclass lists the methods that tags may call in
 * `static replacementMethods`; each writes to the response and returns a status, or a promise of one.
 *
 * @example
 * ```ts
 * import { writeFileSync } from "node:fs";
 * import { CRequestHandler, HTTP_S_FALSE, HTTP_SUCCESS, srfRenderer } from "tscorlib/ATL";
 * import { Int32 } from "tscorlib/System";
 *
 * class Counter extends CRequestHandler {
 *   static replacementMethods = { UpTo: { method: "OnUpTo", parse: Int32.Parse }, Count: "OnCount" };
 *   count = 0;
 *
 *   OnUpTo(last: number) {
 *     return ++this.count <= last ? HTTP_SUCCESS : HTTP_S_FALSE;
 *   }
 *
 *   OnCount() {
 *     this.m_HttpResponse.Write(this.count);
 *     return HTTP_SUCCESS;
 *   }
 * }
 *
 * writeFileSync("count.srf", "{{handler count.dll}}{{while UpTo(3)}}[{{Count}}]{{endwhile}}");
 * const render = srfRenderer({ root: ".", handlers: { "count.dll/Default": Counter } });
 * console.log(await render("count.srf")); // [1][2][3]
 * ```
 */
export class CRequestHandler extends SystemObject {
  static override [fullName] = "ATL.CRequestHandler";

  #context: HandlerContext | undefined;

  static {
    createHandler = (type, context) => {
      const handler = new type();
      handler.#context = context;
      return handler;
    };
  }

  /** What the client sent. */
  get m_HttpRequest(): CHttpRequest {
    return (this.#context ?? tooEarly("m_HttpRequest")).request;
  }

  /** What goes back to the client. */
  get m_HttpResponse(): CHttpResponse {
    return (this.#context ?? tooEarly("m_HttpResponse")).response;
  }

  /** The site's sessions. */
  get sessionService(): ISessionStateService {
    return (this.#context ?? tooEarly("sessionService")).sessionService;
  }

  /** Runs first, before the body is read. Unless overridden, it accepts GET, POST and HEAD, and answers 501 to the rest. */
  CheckValidRequest(): HTTP_CODE | Promise<HTTP_CODE> {
    return this.m_HttpRequest.GetMethod() === CHttpRequest.HTTP_METHOD_UNKNOWN ? HTTP_NOT_IMPLEMENTED : HTTP_SUCCESS;
  }

  /** Override it to read the request. The page is rendered only if this returns `HTTP_SUCCESS`. */
  ValidateAndExchange(): HTTP_CODE | Promise<HTTP_CODE> {
    return HTTP_SUCCESS;
  }

  /**
   * Override it to release what the handler holds. It runs last, however the request ended, and is told the status.
   * @returns The status of the request, if this is the page's own handler, and the page was rendered with no exception.
   * A result that is no status changes nothing.
   */
  Uninitialize(status: HTTP_CODE): unknown {
    return status;
  }
}

function tooEarly(member: string): never {
  throw new InvalidOperationException(`The handler has no ${member} yet: use it from ValidateAndExchange onwards.`);
}
