// A translated program as JavaScript files that Node, and each worker thread, loads with no help.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Sucrase from "sucrase";
import { requireInstalled } from "../../System/internal/runtime/installed.js";
import { TranslationError } from "../source/translation-error.js";
import type { Translation } from "../translation.js";
import { writeFiles } from "./folder.js";
import { ownFolder } from "./own-package.js";

export interface Runnable {
  readonly main: string;
  readonly remove: () => void;
}

/** Writes the program into a temporary folder. */
export function stageRunnable({ report, modules, assets, entry }: Translation): Runnable {
  if (entry !== "main.ts") throw new TranslationError(`${report.name} has no main function, so it cannot be run.`);
  const scripts = modules.map(({ path, text }) => ({
    path: `src/${path.slice(0, -3)}.js`,
    content: javaScriptOf(text),
  }));
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tscorlib-")));
  const remove = (): void => {
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    writeFiles(folder, [{ path: "package.json", content: '{ "type": "module" }' }, ...scripts, ...assets]);
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ownFolder(), join(folder, "node_modules", "tscorlib"), "junction");
  } catch (error) {
    remove();
    throw error;
  }
  return { main: join(folder, "src", "main.js"), remove };
}

/** An import of another module of the program. No quote precedes it on its line, so it is not inside a string. */
const relativeImport = /^(import |[^"'`\n]* from )"(\.[^"\n]*)\.ts"/gm;

/** Each line stays where it was. */
function javaScriptOf(typeScript: string): string {
  const { transform } = requireInstalled("sucrase") as typeof Sucrase;
  const options: Sucrase.Options = { transforms: ["typescript"], disableESTransforms: true, keepUnusedImports: true };
  return transform(typeScript.replace(relativeImport, '$1"$2.js"'), options).code;
}
