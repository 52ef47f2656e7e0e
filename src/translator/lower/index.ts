// Lowering: from the typed tree to the modules of a TypeScript project.
import { posix } from "node:path";
import { stringLiteral } from "../print/code.js";
import { printModule, type Import } from "../print/module.js";
import { simple, type Line } from "../print/statements.js";
import type { Problem } from "../source/problem.js";
import type { Declared } from "../typed/symbols.js";
import type { TypedProgram } from "../typed/tree.js";
import { closure } from "./analysis/inventory.js";
import { Context, Lowering, type Options } from "./context.js";
import { lowerDefinition } from "./declarations/index.js";
import { profileLines, startLines } from "./entry.js";
import { Layout, valueImportsOf } from "./layout.js";
import type { Module } from "./module.js";
import { onMainThread } from "./threads/statements.js";

export interface Output {
  /** Paths are relative to src/. The text is not formatted yet. */
  readonly modules: readonly { readonly path: string; readonly text: string }[];
  readonly entry: "main.ts" | "index.ts";
  readonly problems: readonly Problem[];
  readonly statements: { readonly total: number; readonly translated: number };
  /** The entries of tscorlib that the modules import. */
  readonly imports: ReadonlySet<string>;
}

function specifier(from: Module, to: Module): string {
  const path = posix.relative(posix.dirname(`/${from.path}`), `/${to.path}`);
  return `${path.startsWith("../") ? "" : "./"}${path}.ts`;
}

const hasCode = ({ definitions }: Module): boolean => definitions.some(({ kind }) => kind !== "comments");

const section = (lines: Line[]): Module["sections"][number] => ({ lines: () => lines });

/** The module of `main` starts the program itself, unless others import it. */
function entryOf(layout: Layout, lowering: Lowering): Module {
  const { main } = lowering.program;
  const home = main && lowering.homes.get(main);
  const name = main ? "main" : "index";
  const modules = layout.modules.filter(hasCode);
  const isFit =
    home &&
    (modules.length === 1 || home.path.toLowerCase() === name) &&
    !modules.some((each) => valueImportsOf(each).includes(home));
  for (const module of layout.modules)
    if (module.path.toLowerCase() === name && !(isFit && module === home)) module.path = layout.freePath(["program"]);
  return isFit ? Object.assign(home, { path: name }) : layout.add(name);
}

export function lowerProgram(program: TypedProgram, options: Options): Output {
  const lowering = new Lowering(program, options);
  const layout = new Layout(lowering);
  for (const module of layout.modules)
    module.sections.push(...module.definitions.map((definition) => lowerDefinition(definition, module, lowering)));
  const translated = layout.modules.filter(hasCode);
  const entry = entryOf(layout, lowering);

  // A circle is imported through one module that lists it in order, so that it does not matter who asks first.
  const gates = new Map<Module, Module>();
  for (const knot of layout.knots()) {
    const gate = layout.add(`${knot[0]?.path}.circle`);
    gate.sections.push(
      section(knot.map((each) => simple(`export * from ${stringLiteral(specifier(gate, each)).text}`))),
    );
    for (const each of knot) gates.set(each, gate);
  }
  const gateOf = (module: Module): Module => gates.get(module) ?? module;

  const effects: Module[] = [];
  const hasOthers = translated.some((each) => each !== entry);
  const configured = hasOthers ? layout.add("profile") : entry;
  if (program.main) {
    const lines = profileLines(new Context(lowering, configured));
    configured.sections.splice(
      configured.definitions.findIndex(({ kind }) => kind !== "comments") >>> 0,
      0,
      section(lines),
    );
    const start = new Context(lowering, entry);
    entry.sections.push(section(onMainThread(startLines(program.main, start), start)));
    const reached = closure([entry], valueImportsOf);
    effects.push(
      ...(hasOthers ? [configured] : []),
      ...translated.filter((each) => each.hasEffects && !reached.has(each)).map(gateOf),
    );
  } else if (hasOthers) {
    entry.sections.push(
      section(
        [...new Set(translated.map(gateOf))].map((each) =>
          simple(`export * from ${stringLiteral(specifier(entry, each)).text}`),
        ),
      ),
    );
  }

  const imported = new Set(layout.modules.flatMap(({ ownImports }) => [...ownImports.keys()]));
  const isExported = (symbol: Declared & { kind?: string }): boolean =>
    !program.main || imported.has(symbol) || symbol.kind === "class" || symbol.kind === "enum";
  const kept = layout.modules.filter(
    (each) =>
      each === entry || translated.includes(each) || (each.definitions.length === 0 && each.sections.length > 0),
  );
  const modules = kept.map((module) => {
    const own = [...module.ownImports.values()].map(({ from, name, isType }): Import => ({
      from: specifier(module, isType ? from : gateOf(from)),
      name,
      local: name,
      isType,
    }));
    const parts = module.sections.map(({ lines }) => lines(isExported));
    const headingCount = Math.max(
      module.definitions.findIndex(({ kind }) => kind !== "comments"),
      0,
    );
    const body = parts.slice(headingCount).flat();
    const isScript =
      own.length + module.libraryImports.length === 0 &&
      !body.some((line) => ("text" in line ? line.text : "head" in line ? line.head : "").startsWith("export "));
    const first = module === entry ? effects.map((each) => specifier(module, each)) : [];
    return {
      path: `${module.path}.ts`,
      text: printModule(
        parts.slice(0, headingCount).flat(),
        first,
        [...module.libraryImports, ...own],
        isScript ? [...body, simple("export {}")] : body,
      ),
    };
  });
  const imports = new Set(
    kept.flatMap(({ libraryImports }) => libraryImports.flatMap(({ from, isType }) => (isType ? [] : [from]))),
  );
  return {
    modules,
    entry: program.main ? "main.ts" : "index.ts",
    problems: lowering.problems,
    statements: lowering.statements,
    imports,
  };
}
