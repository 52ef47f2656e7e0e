// tscorlib's own package, as it is installed.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import type { OutputFile } from "../translation.js";

export interface Manifest {
  readonly version: string;
  readonly engines: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
  readonly peerDependencies: Readonly<Record<string, string>>;
}

export const ownFolder = (): string => dirname(createRequire(import.meta.url).resolve("tscorlib/package.json"));

export const ownManifest = (): Manifest =>
  JSON.parse(readFileSync(join(ownFolder(), "package.json"), "utf8")) as Manifest;

/** What a program needs of the package, in a fixed order: all but its sources and their maps. */
export function ownFiles(): OutputFile[] {
  const root = ownFolder();
  const below = (folder: string): string[] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? below(join(folder, entry.name)) : [join(folder, entry.name)],
    );
  const built = [...below(join(root, "bin")), ...below(join(root, "dist"))].filter((path) => !path.endsWith(".map"));
  const paths = [
    "package.json",
    "LICENSE",
    "NOTICE.md",
    ...built.map((path) => relative(root, path).replaceAll(sep, "/")),
  ];
  return paths.sort().map((path) => ({ path, content: readFileSync(join(root, path)) }));
}
