/**
 * Translates Managed C++ programs to TypeScript, as the command `tscorlib` does.
 * @module translator
 */
import { spawnSync } from "node:child_process";
import { constants } from "node:os";
import { checkOutputFolder, writeFolder } from "./output/folder.js";
import { projectFiles } from "./output/project.js";
import { stageRunnable } from "./output/runnable.js";
import type { Report } from "./report/report.js";
import { type Options, translationOf } from "./translation.js";

export type { ProjectOptions } from "./project/index.js";
export type { Finding, Report } from "./report/report.js";
export { formatReport } from "./report/text.js";
export type { Cause } from "./source/problem.js";
export { TranslationError } from "./source/translation-error.js";
export type { Options };

/** The options of {@link translate}. */
export interface TranslateOptions extends Options {
  /** The folder to write the project into. */
  readonly out: string;
  /** Whether `out` may hold files already. Those of the same names are replaced, and the others stay. */
  readonly force?: boolean;
}

/** The options of {@link run}. */
export interface RunOptions extends Options {
  /** The program's arguments. */
  readonly args?: readonly string[];
}

/**
 * Reports what would and would not translate, and writes nothing.
 * @param inputs A solution, a project or a folder, or else source files.
 * @throws {@link TranslationError} when an input is missing or holds no C++, or an option is not valid.
 */
export function check(inputs: string | readonly string[], options: Options = {}): Report {
  return translationOf(inputs, options).report;
}

/**
 * Writes a program as a TypeScript project. If it fails, no part of the project is left.
 * @param inputs A solution, a project or a folder, or else source files.
 * @throws {@link TranslationError} when {@link check} would, or when `out` is not empty and `force` is not set.
 */
export async function translate(inputs: string | readonly string[], options: TranslateOptions): Promise<Report> {
  checkOutputFolder(options.out, options.force ?? false);
  const translation = translationOf(inputs, options);
  options.onProgress?.("Writing the project");
  writeFolder(options.out, await projectFiles(translation));
  return translation.report;
}

/**
 * Translates a program and runs it to its end, in a new process that has this one's folder and standard streams.
 * @param inputs A solution, a project or a folder, or else source files.
 * @returns The report, and the program's exit code: 128 plus the signal's number, if one ended it.
 * @throws {@link TranslationError} when {@link check} would, or when the program has no `main`.
 */
export function run(
  inputs: string | readonly string[],
  options: RunOptions = {},
): {
  /** What was translated, and what was not. */
  report: Report;
  /** The exit code of the program. */
  exitCode: number;
} {
  const translation = translationOf(inputs, options);
  const { main, remove } = stageRunnable(translation);
  try {
    const { status, signal, error } = spawnSync(process.execPath, [main, ...(options.args ?? [])], {
      stdio: "inherit",
    });
    if (error) throw error;
    return { report: translation.report, exitCode: signal ? 128 + constants.signals[signal] : (status ?? 0) };
  } finally {
    remove();
  }
}
