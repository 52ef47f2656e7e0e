import type { Search } from "../matching/search.js";

/** Cuts the input at up to `most` matches. The text of each group that captured is a piece too. */
export function split(search: Search, from: number, most: number): string[] {
  const { input } = search;
  const { groups, rightToLeft } = search.pattern;
  const pieces: string[] = [];
  let kept = rightToLeft ? input.length : 0;
  search.forEach(from, most, (hit) => {
    pieces.push(rightToLeft ? input.slice(hit.end, kept) : input.slice(kept, hit.index));
    kept = rightToLeft ? hit.index : hit.end;
    for (let slot = 1; slot < groups.count; slot++) {
      const captured = hit.textOf(slot);
      if (captured !== undefined) pieces.push(captured);
    }
  });
  pieces.push(rightToLeft ? input.slice(0, kept) : input.slice(kept));
  return rightToLeft ? pieces.reverse() : pieces;
}
