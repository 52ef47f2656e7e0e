// Breaks text into lines. Lengths are in ems, so one measurement serves every size and transform.
import type { SKRSContext2D } from "@napi-rs/canvas";
import { cssFont, LINE_SPACING, type Font } from "../../Font.js";
import type { StringFormat } from "../../StringFormat.js";
import { StringFormatFlags } from "../../StringFormatFlags.js";
import { skia } from "./canvas.js";

/** The size at which glyphs are measured and drawn, before scaling. */
export const EM_PIXELS = 100;
/** GDI+ leaves this much before and after each line. */
export const SIDE_PADDING = 1 / 6;

const TAB_COLUMNS = 8;
/** Lets a text fit the size that was measured for it, which has been rounded to a `float` since. */
const SLACK = 1e-4;

export interface Line {
  readonly text: string;
  /** With the padding, and without trailing spaces. */
  readonly width: number;
  /** How many characters of the whole text it accounts for, its line break included. */
  readonly consumed: number;
}

let ruler: SKRSContext2D | undefined;

/** The lines that show in an area. A width or a height of 0 sets no limit. */
export function linesIn(
  text: string,
  font: Font,
  width: number,
  height: number,
  { FormatFlags }: StringFormat,
): Line[] {
  const maxWidth = width > 0 && !(FormatFlags & StringFormatFlags.NoWrap) ? width : Infinity;
  const rows = height / LINE_SPACING;
  const maxLines =
    height <= 0 ? Infinity : FormatFlags & StringFormatFlags.LineLimit ? Math.floor(rows + SLACK) : Math.ceil(rows);
  const context = (ruler ??= skia().createCanvas(1, 1).getContext("2d"));
  context.font = cssFont(font, EM_PIXELS);
  const lineOf = (raw: string): Line => {
    const shown = expandTabs(raw.trimEnd()).replaceAll("\0", "");
    return {
      text: shown,
      width: context.measureText(shown).width / EM_PIXELS + 2 * SIDE_PADDING,
      consumed: raw.length,
    };
  };
  const fits = (raw: string): boolean => maxWidth === Infinity || lineOf(raw).width <= maxWidth + SLACK;
  const lines: Line[] = [];
  for (const raw of breakLines(text, fits)) {
    if (lines.length >= maxLines) break;
    lines.push(lineOf(raw));
  }
  return lines;
}

/** Breaks after spaces, and inside a word that is too long for a line. It is lazy, since a page may show little of a text. */
function* breakLines(text: string, fits: (text: string) => boolean): Generator<string> {
  for (const [paragraph] of text.matchAll(/(?!$)[^\r\n]*(\r\n?|\n)?/g)) {
    let line = "";
    for (const word of fits(paragraph) ? [paragraph] : paragraph.split(/(?<=[ \t])(?=\S)/)) {
      for (const piece of fits(word) ? [word] : (word.match(/\S\p{M}*\s*|\s+/gu) ?? [])) {
        if (line !== "" && !fits(line + piece)) {
          yield line;
          line = "";
        }
        line += piece;
      }
    }
    yield line;
  }
}

function expandTabs(text: string): string {
  return text
    .split("\t")
    .reduce((before, cell) => before + " ".repeat(TAB_COLUMNS - (before.length % TAB_COLUMNS)) + cell);
}
