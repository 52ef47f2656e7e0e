// Translates programs, checks the types of the result, and runs it.
import { join } from "node:path";
import ts from "typescript";
import { onTestFinished } from "vitest";
import { stageRunnable } from "../../src/translator/output/runnable.js";
import { translationOf, type Options, type Translation } from "../../src/translator/translation.js";
import { ROOT, runNode } from "../programs.js";
import { folderWith } from "./scratch.js";

export const translated = (source: string, options: Options = {}): Translation =>
  translationOf(folderWith({ "main.cpp": source }), options);

/** Its output, with LF line ends. It must write no error. */
export function outputOf(translation: Translation, input = ""): string {
  const { main, remove } = stageRunnable(translation);
  onTestFinished(remove);
  const { stdout, stderr } = runNode([main], {
    input,
    cwd: folderWith(),
    env: { LANG: "en_US.UTF-8", LC_ALL: "en_US.UTF-8", TZ: "UTC" },
  });
  if (stderr !== "") throw new Error(stderr);
  return stdout.replaceAll("\r\n", "\n");
}

/** What `tsc --strict` says of the translations. They are checked together, since the library is the costly part. */
export function typeErrorsIn(translations: Record<string, Translation>): string[] {
  // Inside the package, the modules find tscorlib by its name. They are never written there.
  const home = join(ROOT, "translated").replaceAll("\\", "/");
  const files = new Map(
    Object.entries(translations).flatMap(([name, { modules }]) =>
      modules.map(({ path, text }) => [`${home}/${name}/${path}`, text] as const),
    ),
  );
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
    types: [],
    strict: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(home) || ts.sys.directoryExists(path);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
