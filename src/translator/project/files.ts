// Finds and reads files as Windows would: backslashes separate folders, and the case of letters does not matter.
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { limits } from "../source/limits.js";
import type { Problem } from "../source/problem.js";
import type { SourceFile } from "../source/source-file.js";
import { TranslationError } from "../source/translation-error.js";
import { decode } from "./encodings.js";

/** Folders that hold build output or tools, and no sources. */
const ignoredFolders = /^(\..*|debug|release|x64|obj|ipch|node_modules|_UpgradeReport_Files|backup\d*)$/i;

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    // A name that the file system refuses names no file.
    return undefined;
  }
}

export class Files {
  /** Encodings that were guessed, and files that could not be read. */
  readonly problems: Problem[] = [];
  /** The code page that a project file declared. */
  likelyEncoding: string | undefined;
  readonly #listings = new Map<string, readonly string[]>();
  readonly #read = new Map<string, SourceFile>();
  readonly #locations = new Map<SourceFile, string>();
  readonly #encoding: string | undefined;

  /** @param root The folder that the paths of source files are relative to. */
  constructor(
    readonly root: string,
    encoding?: string,
  ) {
    this.#encoding = encoding;
  }

  /** The names in a folder, sorted, so that no result depends on the file system's order. */
  list(folder: string): readonly string[] {
    let names = this.#listings.get(folder);
    if (!names) {
      try {
        names = readdirSync(folder).sort();
      } catch {
        names = [];
      }
      this.#listings.set(folder, names);
    }
    return names;
  }

  /** The files under a folder, those at the top first. Links to folders are not followed. */
  below(folder: string): string[] {
    const found: string[] = [];
    const folders = [folder];
    for (const current of folders) {
      for (const name of this.list(current)) {
        const path = join(current, name);
        const stats = statOf(path);
        if (stats?.isFile()) found.push(path);
        else if (stats?.isDirectory() && !ignoredFolders.test(name) && !isLink(path)) folders.push(path);
      }
    }
    return found;
  }

  /** The path on disk of a file or folder that a project or a source names. */
  locate(folder: string, written: string): string | undefined {
    let found = resolve(folder, written.replaceAll("\\", "/"));
    const missing: string[] = [];
    for (; !statOf(found) && dirname(found) !== found; found = dirname(found)) missing.unshift(basename(found));
    const folded = (name: string): string => name.normalize().toLowerCase();
    for (const name of missing) {
      const match = this.list(found).find((candidate) => folded(candidate) === folded(name));
      if (match === undefined) return undefined;
      found = join(found, match);
    }
    return found;
  }

  /** The same for a regular file only, so that nothing reads from a device or a pipe. */
  locateFile(folder: string, written: string): string | undefined {
    const path = this.locate(folder, written);
    return path !== undefined && statOf(path)?.isFile() ? path : undefined;
  }

  locationOf(file: SourceFile): string | undefined {
    return this.#locations.get(file);
  }

  relative(path: string): string {
    return relative(this.root, path).replaceAll(sep, "/");
  }

  /** The same file always gives the same object. One that cannot be read is reported, and comes back empty. */
  read(path: string): SourceFile {
    const identity = realpathSync.native(path);
    let file = this.#read.get(identity);
    if (!file) {
      this.#read.set(identity, (file = this.#load(path)));
      this.#locations.set(file, path);
    }
    return file;
  }

  /** Like `read`, for a file without which nothing can be done. */
  require(path: string): SourceFile {
    const file = this.read(path);
    const refusal = this.problems.find(({ span }) => span.file === file);
    if (refusal) throw new TranslationError(`${file.path}:1:1: ${refusal.message}`);
    return file;
  }

  #load(path: string): SourceFile {
    const empty = { path: this.relative(path), text: "" };
    const refuse = (cause: Problem["cause"], message: string): SourceFile => {
      this.problems.push({ cause, message, span: { file: empty, start: 0, end: 0 } });
      return empty;
    };
    let bytes: Buffer;
    try {
      if (statSync(path).size > limits.fileBytes)
        return refuse("limit", `This file is larger than ${limits.fileBytes} bytes.`);
      bytes = readFileSync(path);
    } catch (error) {
      return refuse("missing-file", `This file cannot be read (${(error as NodeJS.ErrnoException).code ?? "error"}).`);
    }

    // A project file names its own encoding.
    const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString("latin1", 0, 100))?.[1];
    if (declared !== undefined && !/^utf/i.test(declared)) this.likelyEncoding ??= declared;
    const isProject = /\.(sln|vcx?proj|v?s?props)$/i.test(path);
    const { text, guessed } = decode(bytes, isProject ? undefined : this.#encoding, this.likelyEncoding);
    if (isBinary(text)) return refuse("syntax", "This file is binary, not text.");

    const codePage = Number(/^(?:windows|cp)-?(125\d|874)$/i.exec(guessed ?? this.#encoding ?? "")?.[1]);
    const file = { path: empty.path, text, ...(codePage ? { codePage } : {}) };
    const note = (message: string, pattern: RegExp): void => {
      const start = text.search(pattern);
      const remedy = "If that is wrong, name the encoding with --encoding.";
      if (start >= 0 && !isProject)
        this.problems.push({ cause: "note", message, remedy, span: { file, start, end: start + 1 } });
    };
    if (guessed !== undefined) note(`This file is not valid UTF-8, and was read as ${guessed}.`, /[^\0-\x7f]/);
    else if (!bytes.includes("\ufffd")) note("This file holds bytes that are not valid in its encoding.", /\ufffd/);
    return file;
  }
}

const isLink = (path: string): boolean => realpathSync(path) !== join(realpathSync(dirname(path)), basename(path));

/** Text may hold a stray control character, but not a NUL, and not many. */
function isBinary(text: string): boolean {
  let controls = 0;
  for (let index = 0; index < Math.min(text.length, 8192); index++) {
    const unit = text.charCodeAt(index);
    if (unit < 9 || (unit > 13 && unit < 26)) controls++;
  }
  return text.includes("\0") || controls > 8 + Math.min(text.length, 8192) / 50;
}
