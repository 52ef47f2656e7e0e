// Writes the public signatures of each entry to api/, so that a change to the API shows in a diff.
import ts from "typescript";
import { exportsOf, program } from "./declarations.js";
import { publish } from "./generated-files.js";
import { entries } from "./inventory.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Members that users cannot reach: private ones, and those under a symbol of ours. */
const UNREACHABLE = /^\s+(#private;|private |(static |readonly |get |abstract )*\[(?!Symbol\.)\w+\])/;

function print(declaration: ts.Node): string {
  const lines = printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile()).split("\n");
  return lines
    .filter((line) => !UNREACHABLE.test(line))
    .join("\n")
    .replace(/^(export )?(declare )?/, "");
}

function signatures(path: string): string[] {
  const exported = exportsOf(path).flatMap((symbol) => symbol.declarations ?? []);
  // An entry that exports nothing has its surface in the global and module augmentations of its folder.
  const augmentations = program
    .getSourceFiles()
    .filter(({ fileName }) => exported.length === 0 && fileName.includes(`dist/types/${path}/`))
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1))
    .flatMap(({ statements }) => statements.filter((node) => !ts.isImportDeclaration(node)))
    .filter((node) => ts.isModuleDeclaration(node) || ts.isInterfaceDeclaration(node));
  return [...exported, ...augmentations].map(print);
}

const files = entries.map(({ path }) => [`api/${path.replaceAll("/", ".")}.txt`, signatures(path).join("\n") + "\n"]);
publish(new Map(files as [string, string][]), "npm run build && npm run surface");
