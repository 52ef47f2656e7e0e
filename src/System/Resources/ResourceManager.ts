import { CultureInfo } from "../Globalization/CultureInfo.js";
import { InvalidOperationException } from "../internal/exceptions/base.js";
import { describe } from "../internal/runtime/describe.js";
import { checkNotNull, checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { File } from "../IO/File.js";
import { Path } from "../IO/Path.js";
import { Object as SystemObject } from "../Object.js";
import type { Type } from "../Type.js";
import { valueOfEntry, type ResourceEntry } from "./internal/entries.js";
import { MissingManifestResourceException } from "./MissingManifestResourceException.js";

/** The method that gives every entry for a culture, with the folder that their paths start from. */
export const entriesFor = Symbol("entriesFor");

/**
 * Reads a program's texts, pictures and icons. They are in `resources/NAME.json`, in the folder of the program's main
 * module or one above it, where the translator puts what it extracts from `NAME.resx`. Those for a culture are in
 * `NAME.de.json` or `NAME.de-AT.json`.
 */
export class ResourceManager extends SystemObject {
  static override [fullName] = "System.Resources.ResourceManager";

  /** The name of the resources. Of a name with dots, the file may have only the last parts. */
  readonly BaseName: string;
  /** Whether names match in any case. */
  IgnoreCase = false;

  readonly #byCulture = new Map<string, { entries: Map<string, ResourceEntry>; folder: string }>();

  /** The resources of a class, such as a form. */
  constructor(resourceSource: Type);
  /** The resources of that name. The assembly makes no difference. */
  constructor(baseName: string, assembly?: unknown);
  constructor(source: Type | string) {
    super();
    checkNotNull(source, "resourceSource");
    this.BaseName = typeof source === "string" ? source : source.Name;
  }

  /**
   * A resource for a culture, by default that of the user interface; or null. An image is a new one each time.
   * @throws {@link MissingManifestResourceException} when there is no file of resources.
   */
  GetObject(name: string, culture?: CultureInfo | null): unknown {
    checkString(name, "name");
    const { entries, folder } = this[entriesFor](culture);
    const key = this.IgnoreCase ? [...entries.keys()].find((each) => each.toUpperCase() === name.toUpperCase()) : name;
    return valueOfEntry(entries.get(key ?? name) ?? null, folder);
  }

  /**
   * A text. As in .NET, the answer for a name that has no resource is null, which the declaration leaves out.
   * @throws {@link InvalidOperationException} when the resource is no text.
   */
  GetString(name: string, culture?: CultureInfo | null): string {
    const value = this.GetObject(name, culture);
    if (value !== null && typeof value !== "string")
      throw new InvalidOperationException(`The resource ${describe(name)} is no text: use GetObject.`);
    return value as string;
  }

  /** Forgets the files that have been read. */
  ReleaseAllResources(): void {
    this.#byCulture.clear();
  }

  /** @internal */
  [entriesFor](culture?: CultureInfo | null): { entries: Map<string, ResourceEntry>; folder: string } {
    const { Name } = culture ?? CultureInfo.CurrentUICulture;
    const known = this.#byCulture.get(Name);
    if (known) return known;
    const stem = this.#findStem();
    const files = ["", `.${Name.split("-")[0] ?? ""}`, `.${Name}`]
      .map((suffix) => `${stem}${suffix}.json`)
      .filter((path) => File.Exists(path));
    const all = files.flatMap((path) =>
      Object.entries(JSON.parse(File.ReadAllText(path)) as Record<string, ResourceEntry>),
    );
    const found = { entries: new Map(all), folder: Path.GetDirectoryName(stem) ?? "" };
    this.#byCulture.set(Name, found);
    return found;
  }

  /** The path of the neutral file, without its extension. */
  #findStem(): string {
    const names = this.BaseName.split(".").map((_, i, parts) => parts.slice(i).join("."));
    for (
      let folder = Path.GetDirectoryName(Path.GetFullPath(process.argv[1] ?? "main"));
      folder;
      folder = Path.GetDirectoryName(folder)
    ) {
      const resources = Path.Combine(folder, "resources");
      const name = names.find((each) => File.Exists(Path.Combine(resources, `${each}.json`)));
      if (name !== undefined) return Path.Combine(resources, name);
    }
    throw new MissingManifestResourceException(
      `There is no resources/${this.BaseName}.json beside the program, or in a folder above it.`,
    );
  }
}
