// The one way to the disk. Every path is checked here, both as it is spelled and after its links are followed.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { DirectoryNotFoundException } from "../../../System/IO/DirectoryNotFoundException.js";
import { FileNotFoundException } from "../../../System/IO/FileNotFoundException.js";
import { isMissing } from "../../../System/IO/internal/files/errors.js";
import { describe } from "../../../System/internal/runtime/describe.js";
import { wrongType } from "../../../System/internal/runtime/guards.js";
import { UnauthorizedAccessException } from "../../../System/UnauthorizedAccessException.js";
import { Snapshot } from "./snapshot.js";

export const isPagePath = (path: string): boolean => /\.srf$/i.test(path);

export class Root {
  readonly path: string;

  constructor(root: unknown) {
    if (typeof root !== "string" && !(root instanceof URL && root.protocol === "file:"))
      throw wrongType(root, "root", "a path or a file URL");
    this.path = resolve(typeof root === "string" ? root : fileURLToPath(root));
    if (!existsSync(this.path) || !statSync(this.path).isDirectory())
      throw new DirectoryNotFoundException(`The root of the site, "${this.path}", is not a directory.`);
  }

  /** The full path that an include in `folder` means. A leading slash starts at the root, unless it spells the root out. */
  resolve(folder: string, path: string): string {
    const isFull = isAbsolute(path) && contains(this.path, path);
    const full = isFull ? resolve(path) : join(path.startsWith("/") ? this.path : folder, path);
    const namesDrive = !isFull && /^([a-z]:|\/\/)/i.test(path);
    if (namesDrive || !contains(this.path, full)) throw outside(path);
    return full;
  }

  /**
   * Reads a file whose path matches in any case, as it did on Windows.
   * @throws FileNotFoundException when there is none.
   * @throws UnauthorizedAccessException when a link leads out of the root, or shows a page under another extension.
   */
  read(full: string): Snapshot {
    const name = relative(this.path, full);
    const path = this.#spelling(name);
    if (path === undefined || !statSync(path).isFile())
      throw new FileNotFoundException(`There is no file ${describe(name)} in the root.`, full);
    const real = realpathSync.native(path);
    if (!contains(realpathSync.native(this.path), real)) throw outside(name);
    if (isPagePath(real) && !isPagePath(path))
      throw new UnauthorizedAccessException(`${describe(name)} leads to a page, whose source is never served.`);
    return new Snapshot(path, real);
  }

  #spelling(relativePath: string): string | undefined {
    let path = this.path;
    for (const name of relativePath.split(sep)) {
      const match = existsSync(join(path, name)) ? name : soleMatch(path, name.toLowerCase());
      if (match === undefined) return undefined;
      path = join(path, match);
    }
    return existsSync(path) ? path : undefined;
  }
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function soleMatch(folder: string, lowerCaseName: string): string | undefined {
  try {
    const matches = readdirSync(folder).filter((name) => name.toLowerCase() === lowerCaseName);
    return matches.length === 1 ? matches[0] : undefined;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

const outside = (path: string): Error =>
  new UnauthorizedAccessException(`${describe(path)} leads outside the root of the site.`);
