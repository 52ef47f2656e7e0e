// A translated program as JavaScript files that Node, and each worker thread, loads with no help.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Sucrase from "sucrase";
import { requireInstalled } from "../../System/internal/runtime/installed.js";
import { TranslationError } from "../source/translation-error.js";
import type { Translation } from "../translation.js";
import { writeFiles } from "./folder.js";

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
  } catch (error) {
    remove();
    throw error;
  }
  return { main: join(folder, "src", "main.js"), remove };
}

/** An import of the program's own or of tscorlib. No quote precedes it on its line, so it is not inside a string. */
const imports = /^(import |[^"'`\n]* from )"(\.[^"\n]*\.ts|tscorlib(?:\/[\w/-]+)?)"/gm;

/** The temporary folder has no node_modules, since not every file system can link to one. */
const located = (specifier: string): string =>
  specifier.startsWith(".") ? `${specifier.slice(0, -3)}.js` : import.meta.resolve(specifier);

/** Each line stays where it was. */
function javaScriptOf(typeScript: string): string {
  const { transform } = requireInstalled("sucrase") as typeof Sucrase;
  const options: Sucrase.Options = { transforms: ["typescript"], disableESTransforms: true, keepUnusedImports: true };
  const linked = typeScript.replace(imports, (_, head: string, from: string) => head + JSON.stringify(located(from)));
  return transform(linked, options).code;
}
