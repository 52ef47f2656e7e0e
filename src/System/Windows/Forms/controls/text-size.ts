// Sizes text without the canvas package, and without waiting for the page: close to Arial, and a little generous.
import { LINE_SPACING, type Font } from "../../../Drawing/Font.js";
import { Size } from "../../../Drawing/Size.js";

/** Advance widths in ems. The first pattern that matches counts. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl.,:;'|!I ft/\\[\]]/, 0.28],
  [/[r()\-"]/, 0.35],
  [/[mwMW@%]/, 0.88],
  [/\p{Lu}/u, 0.7],
  [/[^\u2e80-\u{10ffff}]/u, 0.56],
];

export const pixelsOf = (font: Font): number => font.GetHeight() / LINE_SPACING;

export function textSize(text: string, font: Font, maxWidth = Infinity): Size {
  const em = pixelsOf(font) * (font.Bold ? 1.08 : 1);
  const widthOf = (line: string): number =>
    Array.from(line).reduce((sum, char) => sum + em * (WIDTHS.find(([set]) => set.test(char))?.[1] ?? 1), 0);
  const widths = text.split(/\r\n?|\n/).map(widthOf);
  // Breaking between words leaves the end of each line unused.
  const lines = widths.reduce((sum, width) => sum + (width <= maxWidth ? 1 : Math.ceil(width / (0.9 * maxWidth))), 0);
  return new Size(
    Math.ceil(
      Math.min(
        widths.reduce((a, b) => Math.max(a, b)),
        maxWidth,
      ),
    ),
    lines * font.Height,
  );
}
