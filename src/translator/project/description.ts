// What a project file says, in the same form for each version of Visual Studio.
import { basename, dirname, extname } from "node:path";
import { limits } from "../source/limits.js";
import type { SourceFile, Span } from "../source/source-file.js";
import { TranslationError } from "../source/translation-error.js";

export interface CompilerSettings {
  /** Each is `NAME` or `NAME=value`. */
  readonly defines: readonly string[];
  readonly includeFolders: readonly string[];
  readonly forcedIncludes: readonly string[];
}

export interface Item {
  /** As written, relative to the project's folder. */
  readonly path: string;
  readonly span: Span;
}

export interface Description {
  readonly name: string;
  readonly folder: string;
  readonly isLibrary: boolean;
  readonly sources: readonly (Item & CompilerSettings)[];
  /** Headers, resources and the rest. */
  readonly otherFiles: readonly Item[];
  /** Other projects, by path or by the GUID that the solution knows them by. */
  readonly references: readonly (Item & { readonly guid?: string })[];
}

export interface Surroundings {
  readonly solutionFolder: string | undefined;
  /** `Release` or `Release|Win32`. */
  readonly configuration: string | undefined;
}

export const isSource = (path: string): boolean => /\.(cpp|cxx|cc|c)$/i.test(path);
export const isHeader = (path: string): boolean => /\.(h|hpp|hxx|inl)$/i.test(path);
export const stemOf = (path: string): string => basename(path, extname(path));

/** The configuration that was asked for, or else the one that Visual Studio opens with. */
export function chooseConfiguration(all: readonly string[], wanted: string | undefined, file: SourceFile): string {
  const named = (name: string): string | undefined => {
    const matching = all.filter((each) => `${each}|`.toLowerCase().startsWith(`${name}|`.toLowerCase()));
    return matching.find((each) => /\|Win32$/i.test(each)) ?? matching[0];
  };
  if (wanted === undefined || all.length === 0) return named("Debug") ?? all[0] ?? `${wanted ?? "Debug"}|Win32`;
  const chosen = named(wanted);
  if (chosen === undefined)
    throw new TranslationError(`${file.path} has no configuration ${wanted}. It has ${all.join(", ")}.`);
  return chosen;
}

/** The values of `$(Name)`, whose case does not matter. */
export class Properties {
  readonly #values = new Map<string, string>();

  constructor(path: string, configuration: string, { solutionFolder }: Surroundings) {
    const [name = "", platform = "Win32"] = configuration.split("|");
    const folder = dirname(path);
    const known = {
      Configuration: name,
      ConfigurationName: name,
      Platform: platform,
      PlatformName: platform,
      ProjectName: stemOf(path),
      ProjectDir: `${folder}/`,
      MSBuildProjectDirectory: folder,
      SolutionDir: `${solutionFolder ?? folder}/`,
    };
    for (const [key, value] of Object.entries(known)) this.set(key, value);
  }

  get(name: string): string {
    return this.#values.get(name.toLowerCase()) ?? "";
  }

  set(name: string, value: string): void {
    this.#values.set(name.toLowerCase(), value);
  }

  expand(text: string): string {
    let length = text.length;
    return text.replace(/\$\((\w+)\)/g, (_, name: string) => {
      const value = this.get(name);
      if ((length += value.length) <= limits.fileBytes) return value;
      throw new TranslationError(`The project's property ${name} grows past ${limits.fileBytes} characters.`);
    });
  }
}

/** The items of a list. A separator inside quotes is text. */
export function splitList(text: string, separators = ";"): string[] {
  const items = text.match(new RegExp(`(?:"[^"]*"|[^${separators}\\n])+`, "g")) ?? [];
  return items
    .map((item) =>
      item
        .trim()
        .replace(/^"([^"]*)"$/, "$1")
        .replaceAll('\\"', '"'),
    )
    .filter((item) => item !== "");
}

/** The `/D`, `/I` and `/FI` among a compiler's additional options. */
export function settingsInOptions(options: string): CompilerSettings {
  const valuesOf = (flag: string): string[] =>
    [...options.matchAll(new RegExp(`(?:^|\\s)[/-]${flag}\\s*(?:"([^"]*)"|(\\S+))`, "g"))].map(
      ([, quoted, plain]) => quoted ?? plain ?? "",
    );
  return { defines: valuesOf("D"), includeFolders: valuesOf("I"), forcedIncludes: valuesOf("FI") };
}

export function joinSettings(...all: Partial<CompilerSettings>[]): CompilerSettings {
  return {
    defines: all.flatMap(({ defines = [] }) => defines),
    includeFolders: all.flatMap(({ includeFolders = [] }) => includeFolders),
    forcedIncludes: all.flatMap(({ forcedIncludes = [] }) => forcedIncludes),
  };
}

export const characterSetDefines = { unicode: ["UNICODE", "_UNICODE"], multiByte: ["_MBCS"] };
