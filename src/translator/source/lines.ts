import type { SourceFile } from "./source-file.js";

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const startsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): readonly number[] {
  let starts = startsByFile.get(file);
  if (!starts) {
    starts = [0];
    for (let end = file.text.indexOf("\n"); end >= 0; end = file.text.indexOf("\n", end + 1)) starts.push(end + 1);
    startsByFile.set(file, starts);
  }
  return starts;
}

/** The line and column of an offset, in logarithmic time. */
export function positionOf(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] as number) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] as number) + 1 };
}

/** The text of a line, without its end. */
export function lineText(file: SourceFile, line: number): string {
  const starts = lineStarts(file);
  return file.text.slice(starts[line - 1], (starts[line] ?? file.text.length + 1) - 1);
}
