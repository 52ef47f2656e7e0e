// Takes a program through the stages, in memory.
import { compile, libraryTypes } from "./compile.js";
import { parseProgram } from "./parse/index.js";
import { loadProject, type ProjectOptions } from "./project/index.js";
import { type Report, reportOf } from "./report/report.js";
import { counted, formatFindings } from "./report/text.js";
import { extractResources } from "./resources/index.js";
import { TranslationError } from "./source/translation-error.js";

/** How a program is read and translated. */
export interface Options extends ProjectOptions {
  /** Whose answers the program gets: the .NET Framework's, which is the default, or today's .NET's. */
  readonly profile?: "framework" | "modern";
  /** Whether every array index is checked, not only those whose failure the program could catch. */
  readonly checked?: boolean;
  /** Called with a few words as each step starts. */
  readonly onProgress?: (step: string) => void;
}

export interface OutputFile {
  /** With forward slashes. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

export interface Translation {
  readonly report: Report;
  /** TypeScript that is not yet formatted. The paths are relative to src/. */
  readonly modules: readonly { readonly path: string; readonly text: string }[];
  /** Files that go with the modules, such as extracted resources. The paths are relative to the output folder. */
  readonly assets: readonly OutputFile[];
  readonly entry: "main.ts" | "index.ts";
  readonly usesDrawing: boolean;
}

/** @throws {@link TranslationError} when the inputs hold nothing that can be translated. */
export function translationOf(inputs: string | readonly string[], options: Options): Translation {
  const { profile = "framework", checked = false, onProgress } = options;
  if (!["framework", "modern"].includes(profile)) {
    throw new TranslationError(`The profile must be framework or modern, not ${profile}.`);
  }
  onProgress?.("Reading the project");
  const project = loadProject([inputs].flat(), options);
  const { name, sources } = project;
  const program = parseProgram(sources, {
    ...project,
    libraryTypes,
    onSource: (source, index) => onProgress?.(`Parsing ${source.path} (${index + 1} of ${sources.length})`),
  });

  const own = program.declarations.filter(({ kind, span }) => kind !== "comments" && span.file.library === undefined);
  if (own.every(({ kind }) => kind === "unparsed")) {
    const errors = own.flatMap((declaration) => (declaration.kind === "unparsed" ? [declaration.problem] : []));
    const { gaps } = reportOf(name, [...project.problems(), ...program.problems, ...errors], {
      total: 0,
      translated: 0,
    });
    throw new TranslationError(`${formatFindings(gaps)}${name} holds no C++ that could be read.`);
  }

  onProgress?.(`Translating ${counted(sources.length, "source file")}`);
  const { modules, entry, problems, statements, usesDrawing } = compile(program, { name, profile, checked });
  const resources = extractResources(project.resources);
  const report = reportOf(name, [...project.problems(), ...problems, ...resources.problems], statements);
  return { report, modules, assets: resources.files, entry, usesDrawing };
}
