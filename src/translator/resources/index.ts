// Extracts the entries of .resx files into the folder where ResourceManager looks. They are read as data, never run.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { ResourceEntry } from "../../System/Resources/internal/entries.js";
import type { Resource } from "../project/index.js";
import { childrenNamed, parseXml, type Element } from "../project/xml.js";
import type { Problem } from "../source/problem.js";
import { TranslationError } from "../source/translation-error.js";
import type { OutputFile } from "../translation.js";
import { imagesOfList } from "./image-list.js";
import { readSerialized, UnreadableResource } from "./serialized.js";

/** The types whose values are short texts, which ResourceManager can read. */
const TEXT_TYPES =
  /^System\.(Boolean|Int32|Single|Double|Char|Drawing\.(PointF?|SizeF?|Rectangle|Color|Font|ContentAlignment)|Windows\.Forms\.\w+)$/;
/** What the designer keeps for itself, and no program asks for. */
const DESIGNERS_OWN = /^>>|\.(Locked|(Default)?Modifiers|SnapToGrid|DrawGrid|GridSize|Language|Localizable|Tray\w+)$/;

export interface Extracted {
  readonly files: OutputFile[];
  readonly problems: Problem[];
}

export function extractResources(resources: readonly Resource[]): Extracted {
  const extracted: Extracted = { files: [], problems: [] };
  for (const resource of resources) {
    const file = { path: resource.path, text: readFileSync(resource.location, "utf8").replace(/^\ufeff/, "") };
    try {
      extractFile(parseXml(file), resource.location, extracted);
    } catch (error) {
      if (!(error instanceof TranslationError)) throw error;
      extracted.problems.push({ cause: "syntax", message: error.message, span: { file, start: 0, end: 0 } });
    }
  }
  return extracted;
}

function extractFile(root: Element, location: string, { files, problems }: Extracted): void {
  const base = safeName(basename(location).replace(/\.resx$/i, ""));
  const entries = new Map<string, ResourceEntry>();
  for (const data of childrenNamed(root, "data").filter(
    ({ attributes }) => !DESIGNERS_OWN.test(attributes.name ?? ">>"),
  )) {
    const name = data.attributes.name ?? "";
    const keep = (content: Uint8Array, suffix = ""): string => {
      const path = `${base}/${entries.size + 1}-${safeName(name)}${suffix}.${extensionOf(content)}`;
      files.push({ path: `resources/${path}`, content });
      return path;
    };
    try {
      entries.set(name, entryOf(data, dirname(location), keep));
    } catch (error) {
      // A Buffer throws RangeError when a stored length reaches past its end.
      if (!(error instanceof UnreadableResource || error instanceof RangeError)) throw error;
      const reason = error.name === "RangeError" ? "its data is cut short" : error.message;
      problems.push({
        cause: "unsupported",
        message: `The resource ${name} was not extracted: ${reason}.`,
        span: data.span,
      });
    }
  }
  // Also when it is empty: designer code may ask it for what the designer left out, and expects null.
  files.push({
    path: `resources/${base}.json`,
    content: `${JSON.stringify(Object.fromEntries(entries), undefined, 2)}\n`,
  });
}

/** `keep` writes a file, and returns its path. */
function entryOf(data: Element, folder: string, keep: (content: Uint8Array, suffix?: string) => string): ResourceEntry {
  const text = childrenNamed(data, "value")[0]?.text ?? data.text;
  const [declared = "System.String"] = data.attributes.type?.split(",") ?? [];
  const { mimetype = "" } = data.attributes;
  if (declared === "System.Resources.ResXNullRef") return null;
  if (mimetype === "" && declared === "System.String") return text;
  if (mimetype === "" && TEXT_TYPES.test(declared)) return { type: declared, text };

  const { type, bytes } =
    declared === "System.Resources.ResXFileRef"
      ? linkedFile(text, folder)
      : mimetype.endsWith(".binary.base64")
        ? readSerialized(Buffer.from(text, "base64"))
        : { type: declared, bytes: Buffer.from(text, "base64") };
  if (type === "System.String") return bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8").replace(/^\ufeff/, "");
  if (type === "System.Windows.Forms.ImageListStreamer")
    return { type, files: imagesOfList(bytes).map((png, i) => keep(png, `-${i}`)) };
  if (["System.Drawing.Bitmap", "System.Drawing.Icon", "System.Byte[]", "System.IO.MemoryStream"].includes(type))
    return { type, files: [keep(bytes)] };
  throw new UnreadableResource(`it has the type ${type}`);
}

/** Reads `path;type, assembly`. Only a file in or beside the project's folder is taken. */
function linkedFile(reference: string, folder: string): { type: string; bytes: Buffer } {
  const [written = "", type = ""] = reference.split(";");
  const relative = written.trim().replaceAll("\\", "/");
  if (
    /^(\/|\w:)/.test(relative) ||
    relative
      .replace(/^\.\.\//, "")
      .split("/")
      .includes("..")
  )
    throw new UnreadableResource(`its file ${written} is outside the project`);
  if (!existsSync(join(folder, relative))) throw new UnreadableResource(`its file ${written} was not found`);
  return { type: type.split(",")[0]?.trim() ?? "", bytes: readFileSync(join(folder, relative)) };
}

const safeName = (name: string): string =>
  name
    .replace(/[^\p{L}\p{N}._-]/gu, "")
    .replace(/^\.+/, "")
    .slice(0, 80);

const EXTENSIONS = { png: "89504e47", jpg: "ffd8ff", gif: "47494638", bmp: "424d", ico: "00000100" };

function extensionOf(content: Uint8Array): string {
  const start = Buffer.from(content.subarray(0, 4)).toString("hex");
  return Object.entries(EXTENSIONS).find(([, signature]) => start.startsWith(signature))?.[0] ?? "bin";
}
