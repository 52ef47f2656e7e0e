// The projects of Visual Studio 2002 to 2008.
import { dirname } from "node:path";
import {
  characterSetDefines,
  chooseConfiguration,
  type CompilerSettings,
  type Description,
  isSource,
  type Item,
  joinSettings,
  Properties,
  settingsInOptions,
  splitList,
  stemOf,
  type Surroundings,
} from "./description.js";
import type { Files } from "./files.js";
import { childrenNamed, descendantsNamed, type Element, parseXml } from "./xml.js";

/** `_MSC_VER` by the file's version. */
const compilers: Partial<Record<string, number>> = { "7.00": 1300, "7.10": 1310, "8.00": 1400, "9.00": 1500 };
const characterSets: Partial<Record<string, string[]>> = {
  1: characterSetDefines.unicode,
  2: characterSetDefines.multiByte,
};

export function readVcproj(path: string, root: Element, files: Files, surroundings: Surroundings): Description {
  const configurations = childrenNamed(childrenNamed(root, "Configurations")[0], "Configuration");
  const names = configurations.map(({ attributes }) => attributes.Name ?? "");
  const chosen = chooseConfiguration(names, surroundings.configuration, root.span.file);
  const configuration = configurations[names.indexOf(chosen)];
  const properties = new Properties(path, chosen, surroundings);

  const settingsOf = (holder: Element | undefined): CompilerSettings => {
    const tool = childrenNamed(holder, "Tool").find(({ attributes }) => attributes.Name === "VCCLCompilerTool");
    const value = (name: string): string => properties.expand(tool?.attributes[name] ?? "");
    const own = {
      defines: splitList(value("PreprocessorDefinitions"), ";,"),
      includeFolders: splitList(value("AdditionalIncludeDirectories"), ";,"),
      forcedIncludes: splitList(value("ForcedIncludeFiles"), ";,"),
    };
    return joinSettings(own, settingsInOptions(value("AdditionalOptions")));
  };

  const sheets = propertySheets(configuration, dirname(path), files, properties);
  // The version has a decimal comma where the machine's culture had one.
  const compiler = compilers[(root.attributes.Version ?? "").replace(",", ".")];
  const common = joinSettings(
    { defines: compiler ? [`_MSC_VER=${compiler}`] : [] },
    { defines: characterSets[configuration?.attributes.CharacterSet ?? ""] },
    ...[...sheets, configuration].map(settingsOf),
  );

  const sources: (Item & CompilerSettings)[] = [];
  const otherFiles: Item[] = [];
  for (const file of descendantsNamed(root, "File")) {
    const item = { path: properties.expand(file.attributes.RelativePath ?? ""), span: file.span };
    const own = childrenNamed(file, "FileConfiguration").find(({ attributes }) => attributes.Name === chosen);
    if (own?.attributes.ExcludedFromBuild?.toLowerCase() === "true") continue;
    if (isSource(item.path)) sources.push({ ...item, ...joinSettings(common, settingsOf(own)) });
    else otherFiles.push(item);
  }

  return {
    name: root.attributes.Name ?? stemOf(path),
    folder: dirname(path),
    isLibrary: (configuration?.attributes.ConfigurationType ?? "1") !== "1",
    sources,
    otherFiles,
    references: descendantsNamed(root, "ProjectReference").map(({ attributes, span }) => ({
      path: attributes.RelativePathToProject ?? attributes.Name ?? "",
      guid: attributes.ReferencedProjectIdentifier,
      span,
    })),
  };
}

/** The .vsprops files that a configuration inherits from, farthest first. Those of Visual Studio itself are absent. */
function propertySheets(
  configuration: Element | undefined,
  folder: string,
  files: Files,
  properties: Properties,
): Element[] {
  const seen = new Set<string>();
  const inheritedBy = (holder: Element | undefined, from: string): Element[] =>
    splitList(properties.expand(holder?.attributes.InheritedPropertySheets ?? "")).flatMap((written) => {
      const path = files.locateFile(from, written);
      if (path === undefined || seen.has(path)) return [];
      seen.add(path);
      const sheet = parseXml(files.read(path));
      const inherited = inheritedBy(sheet, dirname(path));
      for (const { attributes } of childrenNamed(sheet, "UserMacro")) {
        properties.set(attributes.Name ?? "", properties.expand(attributes.Value ?? ""));
      }
      return [...inherited, sheet];
    });
  return inheritedBy(configuration, folder);
}
