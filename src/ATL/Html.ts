import { ArgumentException } from "../System/ArgumentException.js";
import { textOf } from "../System/internal/composite-format/text-of.js";
import { checkString, wrongType } from "../System/internal/runtime/guards.js";
import { inspect } from "../System/internal/runtime/symbols.js";
import { escapeHtml } from "./internal/markup/escape.js";

/** Markup, which is written without escaping. {@link html} makes it. */
export class Html {
  readonly #markup: string;

  /** @internal */
  constructor(markup: string) {
    this.#markup = markup;
  }

  /** The markup. */
  toString(): string {
    return this.#markup;
  }

  [inspect](): string {
    return `html\`${this.#markup}\``;
  }
}

/**
 * The template tag for markup. It escapes each value put into it, except other markup. An array gives its items in
 * turn, and null gives nothing. Quote attributes, and check URLs yourself: escaping does not stop `javascript:`.
 *
 * @example
 * ```ts
 * import { html } from "tscorlib/ATL";
 *
 * const items = ["salt", "<pepper>"].map((item) => html`<li>${item}</li>`);
 * console.log(items.join("")); // <li>salt</li><li>&lt;pepper&gt;</li>
 * ```
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  // Called as a plain function, it would pass its argument off as markup.
  if ((strings as Partial<TemplateStringsArray> | null | undefined)?.raw === undefined)
    throw wrongType(strings, "strings", "a template, as in html`<b>${text}</b>`");
  let markup = literal(strings, 0);
  for (let index = 0; index < values.length; index++) markup += markupOf(values[index]) + literal(strings, index + 1);
  return new Html(markup);
}

/** Vouches for text as markup. Never give it what a client sent. */
html.raw = function raw(markup: string): Html {
  checkString(markup, "markup");
  return new Html(markup);
};

/** A piece with a malformed escape, as in `C:\users`, has only its raw form. */
const literal = (strings: TemplateStringsArray, index: number): string =>
  strings[index] ?? (strings.raw[index] as string);

/** Any value as markup: escaped, unless it is markup already. */
export function markupOf(value: unknown): string {
  if (typeof value === "string") return escapeHtml(value);
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  if (value instanceof Html) return value.toString();
  if (Array.isArray(value)) return value.map(markupOf).join("");
  if (value instanceof Promise) throw new ArgumentException("Cannot write a promise: await it first.", "value");
  return escapeHtml(textOf(value));
}
