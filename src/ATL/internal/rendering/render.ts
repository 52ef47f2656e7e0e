// The life cycle of a request: makes a page's handlers, runs its steps, and lets the handlers go.
import { setImmediate } from "node:timers/promises";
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
  HTTP_S_FALSE,
  HTTP_SUCCESS,
  HTTP_SUCCESS_NO_CACHE,
  type HTTP_CODE,
} from "../../status-codes.js";
import { Budget } from "./budget.js";
import { inOwnCulture } from "./culture.js";
import { isPending, isStatus, Refusal, statusOf } from "./results.js";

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
    const { position } = page.handler;
    let status: HTTP_CODE;
    let failure: SrfException | undefined;
    let isRendered = false;
    try {
      status = await this.#initialize(page.handler, this.#exchange.readBody);
      isRendered = status === HTTP_SUCCESS;
      if (isRendered) status = await this.#render(page);
    } catch (error) {
      failure = locate(error, position);
      status = failure.status;
    }

    const verdict = await this.#uninitialize(status);
    // As in ATL Server, a request that was refused before its page started stays refused.
    const mayOverrule = isRendered && (!failure || failure instanceof Refusal);
    if (mayOverrule && verdict !== status && isStatus(verdict)) status = statusOf(verdict, "Uninitialize", position);
    else if (failure) throw failure;

    const { reply, deliver } = this.#exchange;
    if (reply.status === 200) reply.status = HTTP_ERROR_CODE(status) || 200;
    blaming(position, deliver);
    return status;
  }

  async #initialize(use: HandlerUse, readBody?: Exchange["readBody"]): Promise<HTTP_CODE> {
    const handler = this.#create(use);
    const status = await this.#ask(handler, "CheckValidRequest", use.position);
    if (status !== HTTP_SUCCESS) return status;
    if (readBody) {
      await readBody();
      this.#budget.restartClock();
    }
    return this.#ask(handler, "ValidateAndExchange", use.position);
  }

  async #render({ body }: Page): Promise<HTTP_CODE> {
    if (body instanceof SrfException) throw body;
    for (const subhandler of body.subhandlers) {
      const status = await this.#initialize(subhandler);
      if (status !== HTTP_SUCCESS) return status;
    }
    return await this.#perform(body.steps);
  }

  /** Gives the result of the page's own handler, which is the last to go. */
  async #uninitialize(status: HTTP_CODE): Promise<unknown> {
    let result: unknown;
    for (const { instance, position } of this.#handlers.reverse()) {
      try {
        result = instance.Uninitialize(status);
        if (isPending(result)) result = await this.#budget.wait(result);
      } catch (error) {
        result = undefined;
        this.#site.report(locate(error, position));
      }
    }
    return result;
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
          case "include": {
            const status = await this.#include(step.operand, step.position);
            if (status !== HTTP_SUCCESS) return status;
            break;
          }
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

  /** Any other status than success ends this page too. */
  async #include({ page, query }: Inclusion, position: SrfPosition): Promise<HTTP_CODE> {
    const { includeDepth, responseBytes } = this.#site.limits;
    const includers = [...this.#includers, position];
    if (includers.length > includeDepth) throw tooDeep(includers, includeDepth);
    this.#budget.countPass();
    if (this.#budget.hasHadItsTurn()) await setImmediate();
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
    if (status !== HTTP_SUCCESS && reply.isRedirect) this.#exchange.reply.takeRedirect(reply);
    return status;
  }
}

function tooDeep(includers: readonly SrfPosition[], limit: number): Error {
  const files = includers.map(({ file }) => file);
  const lap = files.slice(0, -1).lastIndexOf(files.at(-1) as string);
  const names = files.slice(Math.max(lap, 0)).map((file) => basename(file));
  const through = `${lap < 0 ? "through" : "in the cycle"} ${names.join(" -> ")}`;
  return new InvalidOperationException(`Includes nest more than ${limit} deep (limits.includeDepth), ${through}.`);
}
