// The built declarations, as the compiler of a user sees them.
import ts from "typescript";
import { entries } from "./inventory.js";

const indexOf = (path: string): string => `dist/types/${path}/index.d.ts`;

export const program = ts.createProgram(
  entries.map(({ path }) => indexOf(path)),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
);
export const checker = program.getTypeChecker();

export function exportsOf(path: string): ts.Symbol[] {
  const file = program.getSourceFile(indexOf(path));
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${indexOf(path)} is missing. Run \`npm run build\` first.`);
  return checker
    .getExportsOfModule(module)
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
}
