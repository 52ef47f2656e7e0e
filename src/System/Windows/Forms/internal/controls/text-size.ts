// Sizes text without the canvas package, and without waiting for the page: close to Arial, and a little generous.
import { LINE_SPACING, type Font } from "../../../../Drawing/Font.js";
import { Size } from "../../../../Drawing/Size.js";

/** Advance widths in ems. The first pattern that matches counts. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl.,:;'|!I ft/\\[\]]/, 0.28],
  [/[r()\-"]/, 0.35],
  [/[mwMW@%]/, 0.88],
  [/\p{Lu}/u, 0.7],
  [/[^\u2e80-\u{10ffff}]/u, 0.56],
];

const BOLD_WIDENING = 1.08;
/** Breaking between words leaves the end of each line unused. */
const LINE_FILL = 0.9;

/** The size of an em on the screen. */
export const pixelsOf = (font: Font): number => font.GetHeight() / LINE_SPACING;

export function textSize(text: string, font: Font, maxWidth = Infinity): Size {
  const em = pixelsOf(font) * (font.Bold ? BOLD_WIDENING : 1);
  const widthOf = (line: string): number =>
    Array.from(line).reduce((sum, char) => sum + em * (WIDTHS.find(([set]) => set.test(char))?.[1] ?? 1), 0);
  const widths = text.split(/\r\n?|\n/).map(widthOf);
  const lines = widths.reduce(
    (sum, width) => sum + (width <= maxWidth ? 1 : Math.ceil(width / (LINE_FILL * maxWidth))),
    0,
  );
  const widest = widths.reduce((a, b) => Math.max(a, b));
  return new Size(Math.ceil(Math.min(widest, maxWidth)), lines * font.Height);
}
