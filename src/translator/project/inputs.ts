// Decides what the paths on the command line stand for.
import { basename, dirname, join, relative, sep } from "node:path";
import { TranslationError } from "../source/translation-error.js";
import { isHeader, isSource, stemOf } from "./description.js";
import { Files, statOf } from "./files.js";
import { isProject, isSolution, membersOf } from "./solution.js";

export type Input =
  | { readonly kind: "solution" | "project"; readonly folder: string; readonly path: string }
  | { readonly kind: "sources"; readonly folder: string; readonly name: string; readonly paths: readonly string[] };

export function inputOf(written: readonly string[]): Input {
  const files = new Files(process.cwd());
  const paths = written.map((path) => {
    const found = path === "" ? undefined : files.locate(files.root, path);
    const stats = found === undefined ? undefined : statOf(found);
    if (found === undefined || !stats) throw new TranslationError(`${path} does not exist.`);
    if (!stats.isFile() && !stats.isDirectory()) throw new TranslationError(`${path} is neither a file nor a folder.`);
    return found;
  });
  const [first] = paths;
  if (first === undefined) throw new TranslationError("Name a solution, a project, a folder or source files.");
  const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;
  const whole = paths.find((path) => isSolution(path) || isProject(path) || isFolder(path));
  if (whole === undefined) return { kind: "sources", folder: commonFolder(paths), name: stemOf(first), paths };
  if (paths.length > 1)
    throw new TranslationError(`${basename(whole)} is a whole program, so it must be the only input.`);
  return isFolder(whole) ? inputIn(whole, files) : projectInput(whole);
}

const projectInput = (path: string): Input => ({
  kind: isSolution(path) ? "solution" : "project",
  folder: dirname(path),
  path,
});

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(paths[0] ?? "");
  const isOutside = (path: string): boolean => relative(folder, path).startsWith(`..${sep}`);
  while (paths.some(isOutside) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** The folder's own project, else its sources, else the project nearest to it. */
function inputIn(folder: string, files: Files): Input {
  const own = files.list(folder).map((name) => join(folder, name));
  let project = projectAmong(own, files);
  if (project !== undefined) return projectInput(project);

  const all = files.below(folder);
  if (!own.some(isSource)) project = projectAmong(all, files);
  if (project !== undefined) return projectInput(project);
  const paths = all.some(isSource) ? all.filter(isSource) : all.filter(isHeader);
  if (paths.length === 0) throw new TranslationError(`${folder} holds no C++ project and no C++ source.`);
  return { kind: "sources", folder, name: basename(folder), paths };
}

function projectAmong(paths: readonly string[], files: Files): string | undefined {
  const leadsToProject = (path: string): boolean =>
    membersOf(path, files).some(({ location }) => location !== undefined && isProject(location));
  const solutions = paths.filter((path) => isSolution(path) && statOf(path)?.isFile() && leadsToProject(path));
  if (solutions.length === 1) return solutions[0];
  // An upgrade leaves the old project file beside the new one.
  const isUpgraded = (path: string): boolean =>
    paths.includes(path.replace(/\.vcproj$/i, ".vcxproj")) && !/xproj$/i.test(path);
  const projects = paths.filter((path) => isProject(path) && statOf(path)?.isFile() && !isUpgraded(path));
  if (projects.length <= 1) return projects[0];
  const names = (solutions.length > 1 ? solutions : projects).map((path) => files.relative(path));
  const listed = names.slice(0, 10).join(", ") + (names.length > 10 ? ` and ${names.length - 10} more` : "");
  throw new TranslationError(`There are several projects here. Name one of them: ${listed}.`);
}
