// Writes the public signatures of each entry to api/, so that a change to the API shows in a diff.
import ts from "typescript";
import { publish } from "./generated-files.js";
import { entries } from "./inventory.js";

const indexOf = (path: string): string => `dist/types/${path}/index.d.ts`;
const program = ts.createProgram(
  entries.map(({ path }) => indexOf(path)),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();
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
  const file = program.getSourceFile(indexOf(path));
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${indexOf(path)} is missing. Run \`npm run build\` first.`);
  const exported = checker
    .getExportsOfModule(module)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
    .flatMap((symbol) => symbol.declarations ?? []);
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
