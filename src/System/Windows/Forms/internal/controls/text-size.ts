// Sizes text without the canvas package, and without waiting for the page: close to Arial, and a little generous.
import { isMonospaced, LINE_SPACING, type Font } from "../../../../Drawing/Font.js";
import { Size } from "../../../../Drawing/Size.js";

/** The advance widths of ASCII's printable characters, in hundredths of an em. */
// prettier-ignore
const WIDTHS = [
  28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 59, 59, 59, 56,
  102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 28, 28, 28, 47, 56,
  34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50, 50, 34, 26, 34, 59,
];
const FIRST_WIDE = 0x2e80;
const MONOSPACED = 0.6;

function advanceOf(char: string): number {
  const code = char.codePointAt(0) ?? 0;
  return (WIDTHS[code - 32] ?? (code >= FIRST_WIDE ? 100 : /\p{Lu}/u.test(char) ? 72 : 58)) / 100;
}

const BOLD_WIDENING = 1.08;
/** Breaking between words leaves the end of each line unused. */
const LINE_FILL = 0.9;

/** The size of an em on the screen. */
export const pixelsOf = (font: Font): number => font.GetHeight() / LINE_SPACING;

export function textSize(text: string, font: Font, maxWidth = Infinity): Size {
  const em = pixelsOf(font) * (font.Bold ? BOLD_WIDENING : 1);
  const advance = isMonospaced(font) ? () => MONOSPACED : advanceOf;
  const widthOf = (line: string): number => Array.from(line).reduce((sum, char) => sum + em * advance(char), 0);
  const widths = text.split(/\r\n?|\n/).map(widthOf);
  const lines = widths.reduce(
    (sum, width) => sum + (width <= maxWidth ? 1 : Math.ceil(width / (LINE_FILL * maxWidth))),
    0,
  );
  const widest = widths.reduce((a, b) => Math.max(a, b));
  return new Size(Math.ceil(Math.min(widest, maxWidth)), lines * font.Height);
}
