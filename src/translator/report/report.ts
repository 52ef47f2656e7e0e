import { lineText, positionOf } from "../source/lines.js";
import type { Cause, Problem } from "../source/problem.js";
import { causes } from "./causes.js";

/** Something that was not translated, or a note on how it was. */
export interface Finding {
  /** The heading that the report lists it under. */
  readonly cause: Cause;
  /** Relative to the project's folder, with forward slashes. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
  /** What was found, in words. */
  readonly message: string;
  /** What to do about it. Empty where there is nothing to do. */
  readonly remedy: string;
  /** The line of source, or up to 200 characters of it that start at `sourceColumn`. */
  readonly source: string;
  /** The column of the line at which `source` starts, from 1. */
  readonly sourceColumn: number;
}

/** What a translation came to. The option `--json` prints it as it is. */
export interface Report {
  /** The program's name. */
  readonly name: string;
  /** What was not translated, in the order of files and lines. */
  readonly gaps: readonly Finding[];
  /** Guesses and choices that leave no gap, in the same order. */
  readonly notes: readonly Finding[];
  /** How much of the program was translated. */
  readonly statements: {
    /** The number of statements in the program. */
    readonly total: number;
    /** How many of them were translated. */
    readonly translated: number;
  };
}

const excerptLength = 200;

export function reportOf(name: string, problems: readonly Problem[], statements: Report["statements"]): Report {
  // A header or a template can raise the same problem more than once.
  const keyOf = ({ span, message }: Problem): string => `${span.file.path}:${span.start}:${message}`;
  const findings = [...new Map(problems.map((problem) => [keyOf(problem), problem])).values()].map(findingOf);
  findings.sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1));
  return {
    name,
    gaps: findings.filter(({ cause }) => cause !== "note"),
    notes: findings.filter(({ cause }) => cause === "note"),
    statements: { total: statements.total, translated: statements.translated },
  };
}

function findingOf({ cause, message, remedy = causes[cause].remedy, span }: Problem): Finding {
  const { line, column } = positionOf(span.file, span.start);
  const skipped = column > excerptLength * 0.75 ? column - excerptLength / 2 : 0;
  const source = lineText(span.file, line).slice(skipped, skipped + excerptLength);
  return { cause, file: span.file.path, line, column, message, remedy, source, sourceColumn: skipped + 1 };
}
