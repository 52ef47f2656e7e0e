// Writes files into a folder: all of them or none, and nothing outside it.
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TranslationError } from "../source/translation-error.js";
import type { OutputFile } from "../translation.js";

export function checkOutputFolder(folder: string, force: boolean): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) throw new TranslationError(`${folder} is a file, not a folder.`);
  if (!force && readdirSync(folder).length > 0) {
    throw new TranslationError(`${folder} is not empty. Name another folder, or write over its files with --force.`);
  }
}

/** Files of the same names are replaced, and all others are left alone. */
export function writeFolder(folder: string, files: readonly OutputFile[]): void {
  for (const { path } of files) checkTarget(folder, path);
  const created = mkdirSync(folder, { recursive: true });
  let staging: string | undefined;
  try {
    // Writing is what can fail, so it is finished before anything is moved into place.
    staging = mkdtempSync(join(folder, ".partial-"));
    writeFiles(staging, files);
    for (const { path } of files) mkdirSync(dirname(join(folder, path)), { recursive: true });
    for (const { path } of files) renameSync(join(staging, path), join(folder, path));
  } catch (error) {
    if (created !== undefined) rmSync(created, { recursive: true, force: true });
    throw error;
  } finally {
    if (staging !== undefined) rmSync(staging, { recursive: true, force: true });
  }
}

/** Writes into a folder that this process has just made. */
export function writeFiles(folder: string, files: readonly OutputFile[]): void {
  for (const { path, content } of files) {
    const target = join(folder, ...partsOf(path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content, { flag: "wx" });
  }
}

function partsOf(path: string): string[] {
  const parts = path.split("/");
  if (parts.some((part) => part === "" || part === ".." || /[\\:\0]/.test(part))) {
    throw new TranslationError(`The name ${JSON.stringify(path)} cannot be written inside the output folder.`);
  }
  return parts;
}

function checkTarget(folder: string, path: string): void {
  const parts = partsOf(path);
  for (let length = 1; length <= parts.length; length++) {
    const target = join(folder, ...parts.slice(0, length));
    const stats = lstatSync(target, { throwIfNoEntry: false });
    if (!stats) return;
    // A link to a folder would lead outside. A link in a file's place is replaced, not followed.
    if (stats.isDirectory() !== length < parts.length)
      throw new TranslationError(`${target} is in the way of ${path}.`);
  }
}
