import type { SrfPosition } from "../../SrfException.js";

/** Returns a function from offsets, which must not decrease, to positions. It reads the text only once. */
export function positionsIn(file: string, text: string): (offset: number) => SrfPosition {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf("\n", lineStart);
    }
    return { file, line, column: offset - lineStart + 1 };
  };
}

export const positionAfter = (file: string, text: string): SrfPosition => positionsIn(file, text)(text.length);
