import { fail } from "../source/problem.js";
import type { Directive } from "./outline.js";
import type { Token } from "./token.js";

export interface Macro {
  readonly name: string;
  /** Absent where it takes no parentheses. The last of a variadic macro is `__VA_ARGS__`. */
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

export type MacroLookup = (name: string) => Macro | undefined;

export function macroOf({ operands, span }: Directive): Macro {
  const [name, open] = operands;
  if (!name?.isWord) fail("syntax", "#define needs a name.", span);
  if (open?.text !== "(" || open.spaceBefore) return { name: name.text, body: operands.slice(1) };
  const close = operands.findIndex((token) => token.text === ")");
  const list = operands.slice(2, close);
  const fits = (token: Token, index: number): boolean =>
    index % 2 ? token.text === "," : token.isWord || token.text === "...";
  if (close < 0 || !list.every(fits)) fail("syntax", `The parameters of the macro ${name.text} are not valid.`, span);
  const parameters = list.filter(({ text }) => text !== ",").map(({ text }) => (text === "..." ? "__VA_ARGS__" : text));
  return { name: name.text, parameters, body: operands.slice(close + 1) };
}

interface Entry {
  readonly macro: Macro | undefined;
  readonly version: number;
  readonly previous: Entry | undefined;
}

/** The macros of one source file. It keeps their history, so that text can be expanded after all directives have run. */
export class MacroTable {
  readonly #entries = new Map<string, Entry>();
  #version = 0;

  /** @param base The macros to start from. It must not change afterwards. */
  constructor(readonly base?: MacroTable) {}

  /** Grows with each change. */
  get version(): number {
    return this.#version;
  }

  get(name: string, version = this.#version): Macro | undefined {
    let entry = this.#entries.get(name);
    while (entry && entry.version > version) entry = entry.previous;
    return entry ? entry.macro : this.base?.get(name);
  }

  set(name: string, macro: Macro | undefined): void {
    if (this.get(name) === macro) return;
    this.#entries.set(name, { macro, version: ++this.#version, previous: this.#entries.get(name) });
  }

  /** The macros as they are now, whatever changes later. */
  snapshot(): MacroLookup {
    const version = this.#version;
    return (name) => this.get(name, version);
  }
}
