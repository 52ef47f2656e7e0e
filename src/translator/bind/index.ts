// The binder: from the syntax tree to the typed tree.
import type { Program } from "../parse/syntax.js";
import type { FunctionSymbol } from "../typed/symbols.js";
import type { TypedProgram } from "../typed/tree.js";
import { declareAll } from "./declarations.js";
import { Binding } from "./scope.js";

const ENTRY_POINTS = ["main", "wmain", "_tmain", "WinMain", "wWinMain", "_tWinMain", "Main"];

export function bind(program: Program): TypedProgram {
  const binding = new Binding(program.absentHeaders);
  binding.usesWin32 = program.absentHeaders.has("windows.h");
  declareAll(program.declarations, binding.global);
  // Binding a body may ask for more.
  for (const work of binding.deferred) work();

  const functions = binding.items.filter((item): item is FunctionSymbol => item.kind === "function");
  const [main] = ENTRY_POINTS.flatMap((name) => functions.filter((each) => each.name === name));
  return { items: binding.items, main, problems: binding.problems };
}
