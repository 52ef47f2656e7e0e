// The projects of Visual Studio 2010 and later: as much of MSBuild as decides what is compiled, and how.
import { dirname, relative, sep } from "node:path";
import { limits } from "../source/limits.js";
import { TranslationError } from "../source/translation-error.js";
import {
  characterSetDefines,
  chooseConfiguration,
  type CompilerSettings,
  type Description,
  type Item,
  joinSettings,
  Properties,
  settingsInOptions,
  splitList,
  stemOf,
  type Surroundings,
} from "./description.js";
import type { Files } from "./files.js";
import { descendantsNamed, type Element, parseXml } from "./xml.js";

/** The settings of an item, by name. */
type Metadata = ReadonlyMap<string, string>;

export function readVcxproj(path: string, root: Element, files: Files, surroundings: Surroundings): Description {
  const names = descendantsNamed(root, "ProjectConfiguration").map(({ attributes }) => attributes.Include ?? "");
  const chosen = chooseConfiguration(names, surroundings.configuration, root.span.file);
  const properties = new Properties(path, chosen, surroundings);
  const evaluation = new Evaluation(dirname(path), files, properties);
  const groups = evaluation.groupsOf(root, dirname(path));
  const childrenOf = (name: string): Element[] =>
    groups
      .filter((group) => group.name === name && evaluation.applies(group))
      .flatMap((group) => evaluation.childrenOf(group));

  const defaults = childrenOf("ItemDefinitionGroup")
    .filter(({ name }) => name === "ClCompile")
    .reduce<Metadata>((inherited, element) => evaluation.metadataOf(element, inherited), new Map());
  const characterSet = properties.get("CharacterSet").toLowerCase();
  const { unicode, multiByte } = characterSetDefines;
  const defines = characterSet === "unicode" ? unicode : characterSet === "multibyte" ? multiByte : [];
  const includeFolders = splitList(properties.get("IncludePath"));

  let sources: (Item & CompilerSettings)[] = [];
  const otherFiles: Item[] = [];
  const references: Item[] = [];
  for (const element of childrenOf("ItemGroup")) {
    const { name, attributes, span } = element;
    const unwanted = evaluation.pathsOf(attributes.Remove ?? attributes.Exclude).map(comparable);
    const isWanted = (item: Item): boolean => !unwanted.includes(comparable(item.path));
    const items = evaluation
      .pathsOf(attributes.Include)
      .map((written) => ({ path: written, span }))
      .filter(isWanted);
    const metadata = evaluation.metadataOf(element, name === "ClCompile" ? defaults : new Map());
    if (metadata.get("ExcludedFromBuild")?.toLowerCase() === "true") continue;
    if (name === "ClCompile") {
      const settings = joinSettings({ defines }, settingsOf(metadata), { includeFolders });
      if (attributes.Remove !== undefined) sources = sources.filter(isWanted);
      for (const item of items) sources.push({ ...item, ...settings });
    } else if (name !== "Reference" && name !== "ProjectConfiguration") {
      for (const item of items) (name === "ProjectReference" ? references : otherFiles).push(item);
    }
  }

  const isLibrary = properties.get("ConfigurationType").toLowerCase().endsWith("library");
  return {
    name: properties.get("ProjectName") || stemOf(path),
    folder: dirname(path),
    isLibrary,
    sources,
    otherFiles,
    references,
  };
}

const comparable = (path: string): string => path.toLowerCase().replaceAll("\\", "/").replace(/^\.\//, "");

/** MSBuild writes its special characters as `%3B` and the like. */
const unescape = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function settingsOf(metadata: Metadata): CompilerSettings {
  const list = (name: string): string[] => splitList(metadata.get(name) ?? "").map(unescape);
  const own = {
    defines: list("PreprocessorDefinitions"),
    includeFolders: list("AdditionalIncludeDirectories"),
    forcedIncludes: list("ForcedIncludeFiles"),
  };
  return joinSettings(own, settingsInOptions(metadata.get("AdditionalOptions") ?? ""));
}

class Evaluation {
  readonly #imported = new Set<string>();

  constructor(
    readonly folder: string,
    readonly files: Files,
    readonly properties: Properties,
  ) {}

  /** Sets the properties in order, and gives the other groups, with those of imported files in their place. */
  groupsOf(parent: Element, from: string): Element[] {
    return parent.children.flatMap((element) => {
      this.properties.set("MSBuildThisFileDirectory", `${from}/`);
      if (!["PropertyGroup", "ImportGroup", "Import"].includes(element.name)) return [element];
      if (!this.applies(element)) return [];
      if (element.name === "ImportGroup") return this.groupsOf(element, from);
      if (element.name === "Import") return this.#import(element, from);
      for (const property of element.children) {
        if (this.applies(property)) this.properties.set(property.name, this.properties.expand(property.text.trim()));
      }
      return [];
    });
  }

  /** The files of Visual Studio itself are absent, and say nothing that matters here. */
  #import({ attributes }: Element, from: string): Element[] {
    const path = this.files.locateFile(from, this.properties.expand(attributes.Project ?? ""));
    if (path === undefined || this.#imported.has(path)) return [];
    this.#imported.add(path);
    return this.groupsOf(parseXml(this.files.read(path)), dirname(path));
  }

  childrenOf(parent: Element): Element[] {
    return parent.children.filter((child) => this.applies(child));
  }

  /** Knows comparisons and `Exists`, joined by `and` and `or`. Any other condition is taken as false. */
  applies({ attributes }: Element): boolean {
    const condition = attributes.Condition?.trim();
    if (!condition) return true;
    const holds = (term: string): boolean => {
      const text = this.properties.expand(term).trim();
      const [, not, path] = /^(!?)\s*exists\s*\(\s*'([^']*)'\s*\)$/i.exec(text) ?? [];
      if (path !== undefined) return (this.files.locate(this.folder, path) === undefined) === (not === "!");
      const [left, operator, right] = text.toLowerCase().split(/([=!]=)/);
      const value = (side = ""): string => side.trim().replace(/^\(?\s*'?|'?\s?\)?$/g, "");
      return operator === undefined ? value(left) === "true" : (value(left) === value(right)) === (operator === "==");
    };
    return condition.split(/\sor\s/i).some((alternative) => alternative.split(/\sand\s/i).every(holds));
  }

  /** `%(Name)` stands for the inherited value. */
  metadataOf(element: Element, inherited: Metadata): Metadata {
    const metadata = new Map(inherited);
    for (const { name, text } of this.childrenOf(element)) {
      const parts = this.properties.expand(text.trim()).split(`%(${name})`);
      const previous = metadata.get(name) ?? "";
      if (parts.length * previous.length > limits.fileBytes) {
        throw new TranslationError(`The project's setting ${name} grows past ${limits.fileBytes} characters.`);
      }
      metadata.set(name, parts.join(previous));
    }
    return metadata;
  }

  pathsOf(list: string | undefined): string[] {
    return splitList(this.properties.expand(list ?? "")).flatMap((written) =>
      written.includes("*") ? this.#matching(written.replaceAll("\\", "/")) : [unescape(written)],
    );
  }

  #matching(pattern: string): string[] {
    const split = pattern.lastIndexOf("/", pattern.indexOf("*")) + 1;
    const base = this.files.locate(this.folder, pattern.slice(0, split));
    if (base === undefined) return [];
    const source = pattern
      .slice(split)
      .replace(/\*{2,}\/|\*+|[^\w/]/g, (part) =>
        part.endsWith("*/") ? "(?:.*/)?" : part.startsWith("*") ? "[^/]*" : `\\${part}`,
      );
    const matcher = new RegExp(`^${source}$`, "i");
    const matches = this.files.below(base).filter((path) => matcher.test(relative(base, path).replaceAll(sep, "/")));
    return matches.map((path) => relative(this.folder, path));
  }
}
