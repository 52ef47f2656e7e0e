// One module of the output, while it is being written: what it holds, and what it imports.
import { atom, type Code } from "../print/code.js";
import type { Import } from "../print/module.js";
import type { Line } from "../print/statements.js";
import type { Declared } from "../typed/symbols.js";
import type { Definition } from "./analysis/inventory.js";
import { firstFree } from "./names/words.js";

export const LANGUAGE = "tscorlib/language";
export const SYSTEM = "tscorlib/System";

/** What a definition became. Whether it is exported is only known once all modules are written. */
export interface Section {
  readonly lines: (isExported: (symbol: Declared) => boolean) => Line[];
}

export class Module {
  readonly definitions: Definition[] = [];
  readonly sections: Section[] = [];
  /** The names of its locals. An import must not go by one of them. */
  readonly localNames = new Set<string>();
  readonly libraryImports: Import[] = [];
  readonly ownImports = new Map<Declared, { readonly from: Module; readonly name: string; isType: boolean }>();
  /** The modules whose values it uses as it loads. */
  readonly loadsAfter = new Set<Module>();
  /** Whether code of the program's runs as it loads. */
  hasEffects = false;

  /** `path` is relative to src/, and has no extension. */
  constructor(
    public path: string,
    private readonly isGlobalName: (name: string) => boolean,
  ) {}

  importLibrary(from: string, name: string, isType = false): Code {
    let known = this.libraryImports.find((each) => each.from === from && each.name === name);
    if (!known) {
      const isTaken = (local: string): boolean =>
        this.isGlobalName(local) ||
        this.localNames.has(local) ||
        this.libraryImports.some((each) => each.local === local);
      const alias = /^[A-Z]/.test(name) ? from.slice(from.lastIndexOf("/") + 1) + name : `${name}_`;
      this.libraryImports.push((known = { from, name, local: firstFree([name, alias], isTaken), isType }));
    }
    known.isType &&= isType;
    return atom(known.local);
  }

  importOwn(symbol: Declared, name: string, from: Module, isType: boolean): void {
    const known = this.ownImports.get(symbol) ?? { from, name, isType };
    known.isType &&= isType;
    this.ownImports.set(symbol, known);
  }

  /** Runs the work, and takes back the imports that it added if it throws. */
  tentatively<T>(work: () => T): T {
    const [library, own] = [this.libraryImports.length, this.ownImports.size];
    try {
      return work();
    } catch (error) {
      this.libraryImports.length = library;
      for (const symbol of [...this.ownImports.keys()].slice(own)) this.ownImports.delete(symbol);
      throw error;
    }
  }
}
