// Chooses the projects that make up one program.
import { dirname } from "node:path";
import type { Problem } from "../source/problem.js";
import { TranslationError } from "../source/translation-error.js";
import type { Description, Item, Surroundings } from "./description.js";
import type { Files } from "./files.js";
import { readVcproj } from "./vcproj.js";
import { readVcxproj } from "./vcxproj.js";
import { parseXml } from "./xml.js";

export const isProject = (path: string): boolean => /\.vcx?proj$/i.test(path);
export const isSolution = (path: string): boolean => /\.sln$/i.test(path);

export interface Member extends Item {
  readonly guid: string;
  /** Absent where the file was not found. */
  readonly location: string | undefined;
}

/** The projects that a solution lists, in any language. */
export function membersOf(path: string, files: Files): Member[] {
  const file = files.read(path);
  const lines = file.text.matchAll(/^[ \t]*Project\("[^"\n]*"\)\s*=\s*"[^"\n]*",\s*"([^"\n]*)",\s*"([^"\n]*)"/gm);
  return [...lines]
    .map(({ 0: line, 1: written = "", 2: guid = "", index }) => ({
      path: written,
      guid: guid.toUpperCase(),
      span: { file, start: index, end: index + line.length },
      location: files.locateFile(dirname(path), written),
    }))
    .filter((member) => /\.\w*proj$/i.test(member.path));
}

/** Gathers projects, each after those that it refers to. */
export class ProjectSet {
  readonly projects: Description[] = [];
  readonly problems: Problem[] = [];
  readonly #described = new Map<string, Description>();
  readonly #added = new Set<Description>();
  #members: readonly Member[] = [];

  constructor(
    readonly files: Files,
    readonly surroundings: Surroundings,
  ) {}

  /** Adds the first application with its references. Where it is the only one, or there is none, adds every library too. */
  addSolution(path: string): void {
    this.files.require(path);
    this.#members = membersOf(path, this.files);
    const found = this.#members.flatMap((member) => {
      const location = this.#usable(member, member.location);
      return location === undefined ? [] : [{ member, project: this.#describe(location) }];
    });
    if (found.length === 0) {
      const listed = this.#members.map((member) => member.path).join(", ") || "no project";
      throw new TranslationError(`${this.files.relative(path)} leads to no C++ project. It lists ${listed}.`);
    }
    const applications = found.filter(({ project }) => !project.isLibrary);
    if (applications.length <= 1) for (const { project } of found) if (project.isLibrary) this.#add(project);
    if (applications[0]) this.#add(applications[0].project);
    for (const { member, project } of found) {
      if (this.#added.has(project)) continue;
      const message = `The project ${project.name} is not a part of this program, and was left out.`;
      this.problems.push({
        cause: "note",
        message,
        remedy: "Translate it from its own project file.",
        span: member.span,
      });
    }
  }

  /** @param solution A solution that may list it. Visual Studio 2003 finds a referenced project only through that. */
  addProject(path: string, solution: string | undefined): void {
    if (solution !== undefined) this.#members = membersOf(solution, this.files);
    this.#add(this.#describe(path));
  }

  #add(project: Description): void {
    if (this.#added.has(project)) return;
    this.#added.add(project);
    for (const reference of project.references) {
      const member = this.#members.find(({ guid }) => guid === reference.guid?.toUpperCase());
      // Visual Studio 2005 wrote the path from the solution's folder.
      const folders = [project.folder, this.surroundings.solutionFolder ?? dirname(project.folder)];
      const written = folders.map((folder) => this.files.locateFile(folder, reference.path)).find(Boolean);
      const location = this.#usable(member ?? reference, member?.location ?? written);
      if (location !== undefined) this.#add(this.#describe(location));
    }
    this.projects.push(project);
  }

  /** The location of a C++ project that exists. Any other is reported. */
  #usable({ path, span }: Item, location: string | undefined): string | undefined {
    if (location !== undefined && isProject(location)) return location;
    if (this.problems.some((problem) => problem.span === span)) return undefined;
    const isOtherLanguage = /\.\w*proj$/i.test(path) && !isProject(path);
    this.problems.push(
      isOtherLanguage
        ? { cause: "note", message: `The project ${path} is not C++, and was left out.`, span }
        : { cause: "missing-file", message: `The project ${path} was not found.`, span },
    );
    return undefined;
  }

  #describe(path: string): Description {
    let description = this.#described.get(path);
    if (!description) {
      const root = parseXml(this.files.require(path));
      const read = root.name === "VisualStudioProject" ? readVcproj : root.name === "Project" ? readVcxproj : undefined;
      if (!read) throw new TranslationError(`${this.files.relative(path)} is not a Visual C++ project.`);
      this.#described.set(path, (description = read(path, root, this.files, this.surroundings)));
    }
    return description;
  }
}
