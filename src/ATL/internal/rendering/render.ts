// The life cycle of a request: makes a page's handlers, runs its steps, and lets the handlers go.
import { basename } from "node:path";
import { CultureInfo } from "../../../System/Globalization/CultureInfo.js";
import { InvalidOperationException } from "../../../System/InvalidOperationException.js";
import { CHttpRequest } from "../../CHttpRequest.js";
import { CHttpResponse } from "../../CHttpResponse.js";
import { createHandler, type CRequestHandler, type HandlerContext } from "../../CRequestHandler.js";
import { includedRequest, type Incoming } from "../http/incoming.js";
import { Reply } from "../http/reply.js";
import type { HandlerUse, Inclusion, Invocation, Page, Step } from "../pages/page.js";
import type { Site } from "../pages/site.js";
import { blaming, locate, SrfException, type SrfPosition } from "../../SrfException.js";
import {
  HTTP_ERROR_CODE,
  HTTP_FAIL,
  HTTP_S_FALSE,
  HTTP_SUCCESS,
  HTTP_SUCCESS_NO_CACHE,
  type HTTP_CODE,
} from "../../status-codes.js";
import { Budget } from "./budget.js";
import { inOwnCulture } from "./culture.js";
import { isPending, Refusal, statusOf } from "./results.js";

/** One page's request and response, and the way in and out for them. */
export interface Exchange {
  readonly incoming: Incoming;
  readonly reply: Reply;
  /** Fills in `incoming.form`. */
  readonly readBody?: (() => Promise<void>) | undefined;
  /** Sends the finished reply. */
  readonly deliver: () => void;
}

/** @throws SrfException when the page fails, or a handler asks for an error page. */
export function render(site: Site, page: Page, exchange: Exchange): Promise<HTTP_CODE> {
  return inOwnCulture(() => new Rendering(site, new Budget(site.limits), exchange, []).run(page));
}

type Callee = (argument: unknown) => unknown;

class Rendering {
  readonly #site: Site;
  readonly #budget: Budget;
  readonly #exchange: Exchange;
  /** The include tags that led to this page. */
  readonly #includers: readonly SrfPosition[];
  readonly #context: HandlerContext;
  readonly #handlers: { readonly instance: CRequestHandler; readonly position: SrfPosition }[] = [];

  constructor(site: Site, budget: Budget, exchange: Exchange, includers: readonly SrfPosition[]) {
    this.#site = site;
    this.#budget = budget;
    this.#exchange = exchange;
    this.#includers = includers;
    this.#context = {
      request: new CHttpRequest(exchange.incoming),
      response: new CHttpResponse(exchange.reply),
      sessionService: site.sessionService,
    };
  }

  async run(page: Page): Promise<HTTP_CODE> {
    let status = HTTP_FAIL;
    try {
      status = await this.#process(page);
      const { reply, deliver } = this.#exchange;
      if (reply.status === 200) reply.status = HTTP_ERROR_CODE(status) || 200;
      deliver();
      return status;
    } catch (error) {
      const failure = locate(error, page.handler.position);
      status = failure.status;
      throw failure;
    } finally {
      for (const { instance, position } of this.#handlers.reverse()) {
        try {
          const result = instance.Uninitialize(status);
          if (isPending(result)) await this.#budget.wait(result);
        } catch (error) {
          this.#site.report(locate(error, position));
        }
      }
    }
  }

  async #process({ handler, body }: Page): Promise<HTTP_CODE> {
    const main = this.#create(handler);
    let status = await this.#ask(main, "CheckValidRequest", handler.position);
    if (status !== HTTP_SUCCESS) return status;
    if (this.#exchange.readBody) {
      await this.#exchange.readBody();
      this.#budget.restartClock();
    }
    status = await this.#ask(main, "ValidateAndExchange", handler.position);
    if (status !== HTTP_SUCCESS) return status;
    if (body instanceof SrfException) throw body;
    for (const subhandler of body.subhandlers) {
      status = await this.#ask(this.#create(subhandler), "ValidateAndExchange", subhandler.position);
      if (status !== HTTP_SUCCESS) return status;
    }
    return await this.#perform(body.steps);
  }

  #create({ type, position }: HandlerUse): CRequestHandler {
    const instance = blaming(position, () => createHandler(type, this.#context));
    this.#handlers.push({ instance, position });
    return instance;
  }

  async #ask(
    handler: CRequestHandler,
    method: "CheckValidRequest" | "ValidateAndExchange",
    position: SrfPosition,
  ): Promise<HTTP_CODE> {
    try {
      const result = handler[method]();
      return statusOf(isPending(result) ? await this.#budget.wait(result) : result, method, position);
    } catch (error) {
      throw locate(error, position);
    }
  }

  /** Awaits only what is a promise, so that a page of plain methods runs in one go. */
  async #perform(steps: readonly Step[]): Promise<HTTP_CODE> {
    const { reply } = this.#exchange;
    // Finding a method by its name costs more than calling it, so a loop does that once for each step.
    const callees = new Array<Callee | undefined>(steps.length);
    for (let next = 0; next < steps.length;) {
      const step = steps[next++] as Step;
      try {
        reply.write(step.text);
        switch (step.kind) {
          case "replace":
          case "test": {
            let result = (callees[next - 1] ??= this.#lookUp(step.operand))(step.operand.argument);
            if (isPending(result)) result = await this.#budget.wait(result);
            if (result === HTTP_SUCCESS) break;
            if (step.kind === "replace" && (result === undefined || result === HTTP_SUCCESS_NO_CACHE)) break;
            if (step.kind === "replace" || result !== HTTP_S_FALSE)
              return statusOf(result, step.operand.method, step.position);
            next = step.target;
            break;
          }
          case "repeat":
            this.#budget.countPass();
            next = step.target;
            break;
          case "jump":
            next = step.target;
            break;
          case "include":
            await this.#include(step.operand, step.position);
            break;
          case "locale":
            CultureInfo.CurrentCulture = step.operand;
            break;
          case "pass":
        }
      } catch (error) {
        throw locate(error, step.position);
      }
    }
    return HTTP_SUCCESS;
  }

  #lookUp({ handler, method }: Invocation): Callee {
    const instance = this.#handlers[handler]?.instance as CRequestHandler & Record<string, unknown>;
    const target = instance[method];
    if (typeof target === "function") return target.bind(instance) as Callee;
    throw new InvalidOperationException(`${instance.constructor.name} lists ${method}, but has no such method.`);
  }

  async #include({ page, query }: Inclusion, position: SrfPosition): Promise<void> {
    const { includeDepth, responseBytes } = this.#site.limits;
    const includers = [...this.#includers, position];
    if (includers.length > includeDepth) throw tooDeep(includers, includeDepth);
    this.#budget.countPass();
    const reply = new Reply(responseBytes);
    const exchange: Exchange = {
      incoming: includedRequest(this.#exchange.incoming, query),
      reply,
      deliver: () => {
        this.#exchange.reply.write(reply.take());
      },
    };
    const included = typeof page === "string" ? this.#site.page(page) : page;
    const status = await new Rendering(this.#site, this.#budget, exchange, includers).run(included);
    const code = HTTP_ERROR_CODE(status);
    if (code >= 400) throw new Refusal(position, `The included page ended with the status ${code}.`, null, status);
  }
}

function tooDeep(includers: readonly SrfPosition[], limit: number): Error {
  const files = includers.map(({ file }) => file);
  const lap = files.slice(0, -1).lastIndexOf(files.at(-1) as string);
  const names = files.slice(Math.max(lap, 0)).map((file) => basename(file));
  const through = `${lap < 0 ? "through" : "in the cycle"} ${names.join(" -> ")}`;
  return new InvalidOperationException(`Includes nest more than ${limit} deep (limits.includeDepth), ${through}.`);
}
