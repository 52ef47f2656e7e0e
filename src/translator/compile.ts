// The stages after parsing: bind, lower and print.
import { bind } from "./bind/index.js";
import type { Options } from "./lower/context.js";
import { lowerProgram, type Output } from "./lower/index.js";
import type { Program } from "./parse/syntax.js";
import type { Problem } from "./source/problem.js";

export { libraryTypes } from "./catalog/load.js";

export type Compiled = Omit<Output, "imports"> & { readonly usesDrawing: boolean };

/** A template's problems are met once for each instance. */
function distinct(problems: readonly Problem[]): Problem[] {
  return [
    ...new Map(
      problems.map((problem) => [`${problem.span.file.path}:${problem.span.start}:${problem.message}`, problem]),
    ).values(),
  ];
}

export function compile(program: Program, options: Options & { readonly name?: string }): Compiled {
  const { imports, problems, ...output } = lowerProgram(bind(program), options);
  const usesDrawing = [...imports].some((entry) => entry.startsWith("tscorlib/System/Drawing"));
  return { ...output, problems: distinct([...program.problems, ...problems]), usesDrawing };
}
