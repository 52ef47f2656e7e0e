import type { Hit } from "../matching/engine.js";
import type { Search } from "../matching/search.js";
import { expand, type Template } from "./template.js";

/** Replaces up to `most` matches, in the order in which they are found. */
export function replaceEach(search: Search, from: number, most: number, replacementOf: (hit: Hit) => string): string {
  const { input } = search;
  let result = "";
  if (search.pattern.rightToLeft) {
    let kept = input.length;
    search.forEach(from, most, (hit) => {
      result = replacementOf(hit) + input.slice(hit.end, kept) + result;
      kept = hit.index;
    });
    return input.slice(0, kept) + result;
  }
  let kept = 0;
  search.forEach(from, most, (hit) => {
    result += input.slice(kept, hit.index) + replacementOf(hit);
    kept = hit.end;
  });
  return result + input.slice(kept);
}

export function replaceByTemplate(search: Search, from: number, most: number, template: Template): string {
  const { parts } = template;
  const isPlain = from === 0 && most === Infinity && parts.every((part) => typeof part !== "function");
  const replaced = isPlain ? search.engine.replaceAll?.(search.input, parts) : undefined;
  return replaced ?? replaceEach(search, from, most, (hit) => expand(template, search, hit));
}
