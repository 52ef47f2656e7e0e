import { checkLength } from "../../../../internal/strings/building.js";
import type { Hit } from "../matching/engine.js";
import type { Search } from "../matching/search.js";
import { expand, type Template } from "./template.js";

/** Replaces up to `most` matches, in the order in which they are found. */
export function replaceEach(search: Search, from: number, most: number, replacementOf: (hit: Hit) => string): string {
  const { input } = search;
  const { rightToLeft } = search.pattern;
  let result = "";
  let kept = rightToLeft ? input.length : 0;
  let length = input.length;
  search.forEach(from, most, (hit) => {
    const replacement = replacementOf(hit);
    checkLength((length += replacement.length - (hit.end - hit.index)));
    if (rightToLeft) result = replacement + input.slice(hit.end, kept) + result;
    else result += input.slice(kept, hit.index) + replacement;
    kept = rightToLeft ? hit.index : hit.end;
  });
  return rightToLeft ? input.slice(0, kept) + result : result + input.slice(kept);
}

export function replaceByTemplate(search: Search, from: number, most: number, template: Template): string {
  const { parts } = template;
  const isPlain = from === 0 && most === Infinity && parts.every((part) => typeof part !== "function");
  const replaced = isPlain ? search.engine.replaceAll?.(search.input, parts) : undefined;
  return replaced ?? replaceEach(search, from, most, (hit) => expand(template, search, hit));
}
