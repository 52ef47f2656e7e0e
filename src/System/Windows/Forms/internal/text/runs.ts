// The formatting of a rich text, as stretches that each have one style.
import { Color } from "../../../../Drawing/Color.js";
import type { Font } from "../../../../Drawing/Font.js";
import { areEqual } from "../../../../internal/runtime/equality.js";

/** What is null or empty is the control's own. */
export interface RunStyle {
  readonly font: Font | null;
  readonly color: Color;
  readonly backColor: Color;
}

export interface Run {
  readonly length: number;
  readonly style: RunStyle;
}

export const PLAIN: RunStyle = { font: null, color: Color.Empty, backColor: Color.Empty };

const isSameStyle = (a: RunStyle, b: RunStyle): boolean =>
  areEqual(a.font, b.font) && a.color.Equals(b.color) && a.backColor.Equals(b.backColor);

/** The runs that cover a stretch, cut to it. */
export function runsBetween(runs: readonly Run[], start: number, end: number): Run[] {
  let at = 0;
  return runs.flatMap((run) => {
    const length = Math.min(end, at + run.length) - Math.max(start, at);
    at += run.length;
    return length > 0 ? [length === run.length ? run : { length, style: run.style }] : [];
  });
}

export function spliceRuns(runs: readonly Run[], start: number, end: number, inserted: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of [...runsBetween(runs, 0, start), ...inserted, ...runsBetween(runs, end, Infinity)]) {
    const last = joined.at(-1);
    if (last && isSameStyle(last.style, run.style))
      joined[joined.length - 1] = { length: last.length + run.length, style: run.style };
    else if (run.length > 0) joined.push(run);
  }
  return joined;
}
