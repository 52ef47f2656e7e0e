// The `$` substitutions of a replacement. What is no valid substitution is literal text.
import { checkLength } from "../../../../internal/strings/building.js";
import type { Hit } from "../matching/engine.js";
import type { Search } from "../matching/search.js";
import { RegexOptions } from "../../RegexOptions.js";
import type { GroupTable } from "../syntax/groups.js";
import { Reader } from "../syntax/reader.js";
import { readGroup, slotOf } from "../syntax/references.js";

/** Literal text, the slot of a group, or a way to take text from around the match. */
type Part = string | number | ((input: string, start: number, end: number) => string);

export interface Template {
  readonly source: string;
  readonly parts: readonly Part[];
}

const SYMBOLS: Readonly<Partial<Record<string, Part>>> = {
  $: "$",
  "&": 0,
  "`": (input, start) => input.slice(0, start),
  "'": (input, _start, end) => input.slice(end),
  _: (input) => input,
};

export function parseTemplate(source: string, options: RegexOptions, groups: GroupTable): Template {
  const reader = new Reader(source, options);
  const parts: Part[] = [];
  for (let dollar; (dollar = source.indexOf("$", reader.position)) >= 0;) {
    parts.push(source.slice(reader.position, dollar));
    reader.position = dollar + 1;
    const part = readSubstitution(reader, groups);
    if (part === undefined) reader.position = dollar + 1;
    parts.push(part ?? "$");
  }
  parts.push(source.slice(reader.position));
  return { source, parts: parts.filter((part) => part !== "") };
}

function readSubstitution(reader: Reader, groups: GroupTable): Part | undefined {
  if (reader.atDigit) {
    return reader.has(RegexOptions.ECMAScript)
      ? readLongestNumber(reader, groups)
      : groups.slotOfNumber(reader.number());
  }
  if (reader.take("+")) return groups.count - 1;
  if (!reader.take("{")) return SYMBOLS[reader.next()];
  const slot = slotOf(groups, readGroup(reader));
  return reader.take("}") ? slot : undefined;
}

/** ECMAScript takes the longest run of digits that names a group. */
function readLongestNumber(reader: Reader, groups: GroupTable): number | undefined {
  const start = reader.position;
  reader.number();
  for (; reader.position > start; reader.position--) {
    const slot = groups.slotOfNumber(Number(reader.text.slice(start, reader.position)));
    if (slot !== undefined) return slot;
  }
  return undefined;
}

export function expand({ parts }: Template, search: Search, hit: Hit): string {
  let result = "";
  for (const part of parts) {
    const piece = typeof part === "string" ? part : substitute(part, search, hit);
    checkLength(result.length + piece.length);
    result += piece;
  }
  return result;
}

function substitute(part: Exclude<Part, string>, { input, offset }: Search, hit: Hit): string {
  return typeof part === "number" ? (hit.textOf(part) ?? "") : part(input, offset + hit.index, offset + hit.end);
}
