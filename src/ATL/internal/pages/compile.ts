// Turns a file into a Page: finds its handlers, binds its tags to their methods, and reads its raw includes.
import { dirname, relative } from "node:path";
import { FormatException } from "../../../System/FormatException.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import type { Encoding } from "../../../System/Text/Encoding.js";
import { CHttpRequestParams } from "../../CHttpRequestParams.js";
import { splitTarget } from "../http/incoming.js";
import { inInvariantCulture } from "../rendering/culture.js";
import { blaming, locate, SrfException, startOf, type SrfPosition } from "../../SrfException.js";
import { declaredEncoding, decode, type Declared } from "../syntax/decode.js";
import {
  readCall,
  readCodePage,
  readHandlerName,
  readLocale,
  readPath,
  readSubhandler,
  type HandlerName,
} from "../syntax/operands.js";
import { scan, type Token } from "../syntax/scan.js";
import { replacementMethod, type Handlers } from "./handlers.js";
import type { Body, HandlerUse, Invocation, Page } from "./page.js";
import { isPagePath, type Root } from "./root.js";
import type { Snapshot } from "./snapshot.js";
import { StepList } from "./steps.js";

/** What a page is compiled against. */
export interface Surroundings {
  readonly root: Root;
  readonly handlers: Handlers;
  readonly encoding: Encoding;
}

/** @throws SrfException when not even the handler can be found. */
export function compile(source: Snapshot, surroundings: Surroundings): Page {
  return new Compilation(source, surroundings).page();
}

class Compilation {
  readonly #site: Surroundings;
  readonly #file: string;
  readonly #declared: Declared;
  readonly #tokens: Token[];
  readonly #sources: Snapshot[];
  readonly #steps = new StepList();
  /** The page's own handler, and then its subhandlers. */
  readonly #handlers: HandlerUse[] = [];
  readonly #aliases = new Map<string, number>();

  constructor(source: Snapshot, site: Surroundings) {
    this.#site = site;
    this.#file = source.path;
    this.#declared = declaredEncoding(source.path, source.bytes, site.encoding);
    this.#tokens = scan(source.path, decode(source.path, source.bytes, this.#declared));
    this.#sources = [source];
  }

  page(): Page {
    const handler = this.#ownHandler();
    this.#handlers.push(handler);
    try {
      return { handler, body: this.#body(), sources: this.#sources };
    } catch (error) {
      return { handler, body: locate(error, startOf(this.#file)), sources: this.#sources };
    }
  }

  #ownHandler(): HandlerUse {
    const tag = this.#tokens.find(({ kind }) => kind === "handler");
    if (tag) return blaming(tag.position, () => this.#use(readHandlerName(tag.text), tag.position));
    // A malformed tag may be what hides it.
    const malformed = this.#tokens.find(({ kind }) => kind === "error");
    if (malformed) throw new SrfException(malformed.position, malformed.text);
    throw new SrfException(startOf(this.#file), "The page has no tag such as {{handler app.dll/Default}}.");
  }

  #body(): Body {
    let position = startOf(this.#file);
    try {
      for (const token of this.#tokens) {
        position = token.position;
        if (token.kind === "subhandler") this.#declare(token);
      }
      for (const token of this.#tokens) {
        position = token.position;
        this.#translate(token);
      }
    } catch (error) {
      throw locate(error, position);
    }
    return { subhandlers: this.#handlers.slice(1), steps: this.#steps.finish(position) };
  }

  #declare({ text, position }: Token): void {
    const { alias, handler } = readSubhandler(text);
    const use = this.#use(handler, position);
    const earlier = this.#handlers[this.#aliases.get(alias) ?? -1];
    if (!earlier) this.#aliases.set(alias, this.#handlers.push(use) - 1);
    else if (earlier.type !== use.type)
      throw new FormatException(`The alias ${alias} names another handler on line ${earlier.position.line}.`);
  }

  #translate({ kind, text, position }: Token): void {
    switch (kind) {
      case "text":
        this.#steps.addText(text);
        break;
      case "replacement":
        this.#steps.add({ kind: "replace", operand: this.#bind(text) }, position);
        break;
      case "if":
      case "while":
        this.#steps.open(kind, this.#bind(text), position);
        break;
      case "else":
        this.#steps.otherwise(position);
        break;
      case "endif":
      case "endwhile":
        this.#steps.close(kind === "endif" ? "if" : "while", position);
        break;
      case "include":
        this.#include(text, position);
        break;
      case "locale":
        this.#steps.add({ kind: "locale", operand: readLocale(text) }, position);
        break;
      case "codepage":
        if (readCodePage(text).CodePage === this.#declared.encoding.CodePage) break;
        throw new FormatException(
          `A file has one code page, and an earlier tag named ${this.#declared.encoding.WebName}.`,
        );
      case "error":
        throw new FormatException(text);
      case "handler":
      case "subhandler":
      case "comment":
    }
  }

  #bind(text: string): Invocation {
    const { alias, name, argument } = readCall(text);
    const handler = alias === undefined ? 0 : this.#aliases.get(alias);
    if (handler === undefined) throw new FormatException(`No subhandler tag gives the alias ${describe(alias)}.`);
    const { method, parse } = replacementMethod((this.#handlers[handler] as HandlerUse).type, name);
    return { handler, method, argument: parse ? inInvariantCulture(() => parse(argument ?? "")) : argument };
  }

  #include(text: string, position: SrfPosition): void {
    const target = splitTarget(text.replaceAll('"', ""));
    const path = readPath(target.path);
    if (path === "") throw new FormatException("Expected the path of a file to include, but found nothing.");
    const query = new CHttpRequestParams(target.queryString);
    if (/\.dll$/i.test(path)) {
      const handler = this.#use({ library: path, name: query.Lookup("Handler") ?? "Default" }, position);
      const page: Page = { handler, body: { subhandlers: [], steps: [] }, sources: [] };
      this.#steps.add({ kind: "include", operand: { page, query } }, position);
      return;
    }
    const full = this.#site.root.resolve(dirname(this.#file), path);
    if (isPagePath(full)) {
      this.#steps.add({ kind: "include", operand: { page: full, query } }, position);
      return;
    }
    const source = this.#site.root.read(full);
    this.#sources.push(source);
    this.#steps.addText(decode(source.path, source.bytes, this.#declared));
  }

  #use(name: HandlerName, position: SrfPosition): HandlerUse {
    const folder = relative(this.#site.root.path, dirname(this.#file));
    return { type: this.#site.handlers.find(folder, name), position };
  }
}
