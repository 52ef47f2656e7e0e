// Parses a composite format, such as `{0,-8}|{1:N2}`, once.
import { FormatException } from "../../FormatException.js";
import type { Specifier } from "../../Globalization/internal/number-format/specifier.js";
import { cacheByText } from "../runtime/bounded-cache.js";
import { describe } from "../runtime/describe.js";

export interface Item {
  /** The literal text before the item. */
  readonly prefix: string;
  readonly index: number;
  /** The width to pad to: on the left when positive, on the right when negative. */
  readonly alignment: number;
  readonly format: string | null;
  /** The format read as a numeric one, once a number has needed it. */
  specifier: Specifier | null;
}

export interface Template {
  readonly items: readonly Item[];
  /** The literal text after the last item. */
  readonly suffix: string;
}

/** A doubled brace, an item, or a brace that is neither. Seven digits are .NET's own limit for an index and a width. */
const BRACES = /\{\{|\}\}|\{0*(\d{1,7}) *(?:, *(-?0*\d{1,7}) *)?(?::([^{}]*))?\}|[{}]/g;

export const templateOf = cacheByText(1000, (text): Template => {
  const items: Item[] = [];
  let [literal, end] = ["", 0];
  for (const { 0: found, 1: index, 2: alignment = "0", 3: format, index: start } of text.matchAll(BRACES)) {
    if (found.length === 1) throw malformed(text, start);
    literal += text.slice(end, start);
    end = start + found.length;
    if (index === undefined) literal += found.charAt(0);
    else {
      items.push({
        prefix: literal,
        index: Number(index),
        alignment: Number(alignment) | 0,
        format: format || null,
        specifier: null,
      });
      literal = "";
    }
  }
  return { items, suffix: literal + text.slice(end) };
});

function malformed(text: string, position: number): FormatException {
  const cause =
    text[position] === "}"
      ? "closes no item"
      : "opens no item of the form {index[,width][:format]}, with numbers up to 9999999";
  return new FormatException(
    `The brace at offset ${position} of the format ${describe(text)} ${cause}. Double a brace to print it.`,
  );
}
