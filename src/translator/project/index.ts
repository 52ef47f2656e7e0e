// The first stage: finds a program's sources, and what the compiler was told about each.
import { basename, dirname, resolve } from "node:path";
import { builtInHeader } from "../headers/index.js";
import type { PreprocessOptions, SourceSettings } from "../preprocess/index.js";
import type { Problem } from "../source/problem.js";
import type { SourceFile } from "../source/source-file.js";
import { TranslationError } from "../source/translation-error.js";
import type { CompilerSettings, Description } from "./description.js";
import { isKnownEncoding } from "./encodings.js";
import { Files } from "./files.js";
import { type Input, inputOf } from "./inputs.js";
import { isSolution, ProjectSet } from "./solution.js";

/** How the sources of a project are read. */
export interface ProjectOptions {
  /** Macros to define, over the project's own. Each is `NAME`, which gives it the value 1, or `NAME=value`. */
  readonly defines?: readonly string[];
  /** Folders to search for headers, before the project's own. */
  readonly includeFolders?: readonly string[];
  /** The encoding of sources that have no byte order mark, such as `windows-1251`. Without it, it is guessed. */
  readonly encoding?: string;
  /** The project's configuration, such as `Release`. Without it, `Debug`, or else the first. */
  readonly configuration?: string;
}

/** A .resx file. */
export interface Resource {
  /** Relative to the project's folder, with forward slashes. */
  readonly path: string;
  /** Its path on disk. */
  readonly location: string;
}

export interface Project extends PreprocessOptions {
  readonly name: string;
  readonly sources: readonly SourceFile[];
  readonly resources: readonly Resource[];
  /** It grows as headers are read, so ask after parsing. */
  problems(): Problem[];
}

/** @throws {@link TranslationError} when the inputs lead to no source. */
export function loadProject(inputs: readonly string[], options: ProjectOptions = {}): Project {
  const { encoding, configuration, defines = [], includeFolders = [] } = options;
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new TranslationError(`${encoding} is not a known encoding. Try a name such as windows-1252 or utf-8.`);
  }
  const input = inputOf(inputs);
  const files = new Files(input.folder, encoding);
  const given = includeFolders.map((folder) => {
    const found = files.locate(process.cwd(), folder);
    if (found === undefined) throw new TranslationError(`The include folder ${folder} does not exist.`);
    return found;
  });
  const { projects, problems } = describe(input, files, configuration);

  const settings = new Map<SourceFile, SourceSettings & { readonly folders: readonly string[] }>();
  const shared = new Map<string, ReadonlyMap<string, string>>();
  const add = (path: string, folder: string, own: CompilerSettings): void => {
    const key = own.defines.join("\n");
    const macros = shared.get(key) ?? macrosOf([...own.defines, ...defines]);
    shared.set(key, macros);
    const folders = [...given, ...own.includeFolders.flatMap((written) => files.locate(folder, written) ?? []), folder];
    settings.set(files.read(path), { defines: macros, forcedIncludes: own.forcedIncludes, folders });
  };
  if (input.kind === "sources") {
    for (const path of input.paths) add(path, input.folder, { defines: [], includeFolders: [], forcedIncludes: [] });
  }
  for (const { folder, sources } of projects) {
    for (const source of sources) {
      const path = files.locateFile(folder, source.path) ?? files.locateFile(folder, fileNameOf(source.path));
      if (path !== undefined) add(path, folder, source);
      else
        problems.push({
          cause: "missing-file",
          message: `The source ${source.path} was not found.`,
          span: source.span,
        });
    }
  }

  const listed = listedFiles(input, projects, files);
  return {
    name: input.kind === "sources" ? input.name : (projects.at(-1)?.name ?? ""),
    sources: [...settings.keys()],
    resources: listed
      .filter((path) => /\.resx$/i.test(path))
      .map((location) => ({ path: files.relative(location), location })),
    defines: macrosOf(defines),
    settingsOf: (source) => settings.get(source),
    findHeader(name, from, isAngled, source) {
      const location = files.locationOf(from);
      if (location === undefined) return builtInHeader(name);
      const folders = settings.get(source)?.folders ?? [];
      const search = (among: readonly string[], written = name): SourceFile | undefined => {
        for (const folder of among) {
          const path = files.locateFile(folder, written);
          if (path !== undefined) return files.read(path);
        }
        return undefined;
      };
      const near = [dirname(location), dirname(files.locationOf(source) ?? location)];
      // The project's own folder is the last, and is not searched for `<name>` before the built-in headers.
      const found = search(isAngled ? folders.slice(0, -1) : [...near, ...folders]) ?? builtInHeader(name);
      if (found || isAngled) return found ?? search([...folders.slice(-1), ...near]);
      // Its folder may have been on another machine, or in settings that did not come with the sources.
      const sameName = listed.filter((path) => basename(path).toLowerCase() === fileNameOf(name).toLowerCase());
      return sameName.length === 1 ? files.read(sameName[0] as string) : undefined;
    },
    problems: () => [...problems, ...files.problems],
  };
}

const fileNameOf = (written: string): string => basename(written.replaceAll("\\", "/"));

function describe(
  input: Input,
  files: Files,
  configuration?: string,
): { projects: Description[]; problems: Problem[] } {
  if (input.kind === "sources") return { projects: [], problems: [] };
  const near = [input.folder, resolve(input.folder, "..")];
  const solution =
    input.kind === "solution"
      ? input.path
      : near.flatMap((folder) =>
          files
            .list(folder)
            .filter(isSolution)
            .flatMap((name) => files.locateFile(folder, name) ?? []),
        )[0];
  const set = new ProjectSet(files, { configuration, solutionFolder: solution && dirname(solution) });
  if (input.kind === "solution") set.addSolution(input.path);
  else set.addProject(input.path, solution);
  return set;
}

/** The files that come with the sources: those that the projects list, or else those beside the sources. */
function listedFiles(input: Input, projects: readonly Description[], files: Files): string[] {
  const paths =
    input.kind === "sources"
      ? [...new Set(input.paths.map(dirname))].flatMap((folder) =>
          files.list(folder).flatMap((name) => files.locateFile(folder, name) ?? []),
        )
      : projects.flatMap(({ folder, otherFiles }) =>
          otherFiles.flatMap(({ path }) => files.locateFile(folder, path) ?? []),
        );
  return [...new Set(paths)];
}

function macrosOf(defines: readonly string[]): Map<string, string> {
  return new Map(
    defines.map((define) => {
      const split = define.search(/[=#]/);
      return split < 0 ? [define, "1"] : [define.slice(0, split), define.slice(split + 1)];
    }),
  );
}
