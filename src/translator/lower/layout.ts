// Decides which module holds each definition, and in which order modules load.
import { posix } from "node:path";
import { isOwn, type Declared } from "../typed/symbols.js";
import { walk } from "../typed/walk.js";
import { closure, type Definition } from "./analysis/inventory.js";
import type { Lowering } from "./context.js";
import { Module } from "./module.js";
import { localsIn } from "./names/locals.js";
import { firstFree } from "./names/words.js";

/** A path that stays inside src/, whatever the project has called the file. */
const safePath = (path: string): string =>
  path
    .replace(/\.\w*$/, "")
    .split("/")
    .filter((part) => /[^.]/.test(part))
    .map((part) => part.replace(/[^\p{L}\p{N}_.+ -]/gu, "_").replace(/\.d$/, "_d"))
    .join("/") || "program";

export class Layout {
  readonly modules: Module[] = [];

  constructor(private readonly lowering: Lowering) {
    const byStem = new Map<string, Module>();
    const { inventory, homes, globals } = lowering;
    for (const definition of basesFirst(inventory.definitions)) {
      // A header and a source file of one name are one module.
      const path = safePath(definition.span?.file.path ?? "");
      const stem = posix.basename(path).toLowerCase();
      const module = byStem.get(stem) ?? this.add(path);
      byStem.set(stem, module);
      module.definitions.push(definition);
      if (definition.kind === "gap" || definition.kind === "comments") continue;
      for (const each of [definition, ...(definition.kind === "enum" ? definition.enumerators : [])])
        homes.set(each, module);
    }
    for (const { of, code } of inventory.bodies) {
      const module = homes.get(of.owner ?? of) as Module;
      for (const each of globals.staticLocals.get(of) ?? []) homes.set(each, module);
      for (const { name } of of.kind === "function" ? of.parameters : []) module.localNames.add(name);
      for (const root of code) {
        walk(root, (node) => {
          for (const { name } of localsIn(node)) module.localNames.add(name);
          const global = node.kind === "assign" && node.target.kind === "variable" ? node.target.variable : undefined;
          if (global?.storage === "static" && !global.owner && isOwn(global) && homes.get(global) !== module)
            lowering.sharedGlobals.add(global);
        });
      }
    }
  }

  freePath(wanted: readonly string[]): string {
    return firstFree(wanted, (path) => this.modules.some((each) => each.path.toLowerCase() === path.toLowerCase()));
  }

  add(wanted: string): Module {
    const module = new Module(this.freePath([wanted]), (name) => this.lowering.globals.symbolNamed(name) !== undefined);
    this.modules.push(module);
    return module;
  }

  /**
   * The sets of modules that import each other in a circle, and use each other as they load. Each is in an order in which
   * it can load.
   */
  knots(): Module[][] {
    const reach = new Map(this.modules.map((module) => [module, closure([module], valueImportsOf)]));
    const seen = new Set<Module>();
    return this.modules.flatMap((module) => {
      const circle = seen.has(module)
        ? []
        : this.modules.filter((other) => reach.get(module)?.has(other) && reach.get(other)?.has(module));
      for (const each of circle) seen.add(each);
      const isKnot = circle.some(({ loadsAfter }) => circle.some((other) => loadsAfter.has(other)));
      return isKnot ? [inOrder(circle, ({ loadsAfter }) => loadsAfter)] : [];
    });
  }
}

export const valueImportsOf = (module: Module): Module[] =>
  [...module.ownImports.values()].flatMap(({ from, isType }) => (isType ? [] : [from]));

/** The items as they are, but that each comes after those that it needs. */
function inOrder<T>(items: readonly T[], needs: (item: T) => Iterable<T>): T[] {
  const [waiting, ordered] = [new Set(items), [] as T[]];
  const place = (item: T): void => {
    if (!waiting.delete(item)) return;
    for (const needed of needs(item)) place(needed);
    ordered.push(item);
  };
  items.forEach(place);
  return ordered;
}

/** A template's instance stands where the template does, which may be above its base class. */
const basesFirst = (definitions: readonly Definition[]): Definition[] =>
  inOrder<Definition & Partial<Declared>>(definitions, (each) =>
    each.kind === "class" && each.base ? [each.base.symbol] : [],
  );
