// Writes JSON with the escapes and the layout of .NET's Utf8JsonWriter.
import { describe } from "../../../internal/runtime/describe.js";
import { JsonException } from "../JsonException.js";
import { Cursor } from "./cursor.js";

/** All but printable ASCII, and what means something in HTML. */
const NEEDS_ESCAPE = /[^ !#-%(-*,-;=?-[\]-_a-~]/g;
const SHORT_ESCAPES: Partial<Record<string, string>> = {
  "\b": "\\b",
  "\t": "\\t",
  "\n": "\\n",
  "\f": "\\f",
  "\r": "\\r",
  "\\": "\\\\",
};

const escape = (unit: string): string =>
  SHORT_ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;

/** A string as JSON. Half of a surrogate pair becomes the replacement character. */
export function quoted(text: string): string {
  return `"${text.search(NEEDS_ESCAPE) < 0 ? text : text.replace(/\p{Cs}/gu, "\ufffd").replace(NEEDS_ESCAPE, escape)}"`;
}

export class Writer extends Cursor {
  fault(reason: string, cause?: unknown): JsonException {
    return new JsonException(`${reason} Path: ${this.path}.`, this.path, null, null, cause);
  }

  wrongValue(value: unknown, typeName: string, cause?: unknown): JsonException {
    return this.fault(`Cannot write ${describe(value)} as ${typeName}.`, cause);
  }

  /** Gives what `write` makes of an item or of a property's value. */
  inside(step: string | number, write: () => string): string {
    if (this.steps.push(step) >= this.maxDepth)
      throw this.fault(`The value nests more deeply than MaxDepth, which is ${this.maxDepth}. It may hold itself.`);
    const json = write();
    this.steps.pop();
    return json;
  }

  /** The name is JSON already. */
  property(name: string, json: string): string {
    return name + (this.options.WriteIndented ? ": " : ":") + json;
  }

  enclose(opener: string, parts: readonly string[], closer: string): string {
    const { WriteIndented, NewLine, IndentCharacter, IndentSize } = this.options;
    if (!WriteIndented || parts.length === 0) return opener + parts.join() + closer;
    const lineAt = (depth: number): string => NewLine + IndentCharacter.repeat(IndentSize * depth);
    const inner = lineAt(this.steps.length + 1);
    return opener + inner + parts.join(`,${inner}`) + lineAt(this.steps.length) + closer;
  }
}
