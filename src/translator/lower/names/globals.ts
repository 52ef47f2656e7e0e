// Names what stands at the top of modules. Namespaces and nesting are gone there, so each name is made unique.
import type { Declared, VariableSymbol } from "../../typed/symbols.js";
import { append, type Definition, type Inventory } from "../analysis/inventory.js";
import { asIdentifier, capitalised, firstFree, functionCandidates, instanceSuffix, uncapitalised } from "./words.js";

type Named = Exclude<Definition, { kind: "gap" | "comments" }>;

function ownerPrefix({ owner, namespace = "" }: Declared): string {
  if (owner) return owner.name + (owner.instanceOf ? instanceSuffix(owner.instanceOf.arguments) : "");
  return namespace.slice(namespace.lastIndexOf(".") + 1);
}

export class GlobalNames {
  /** The static locals of each function. They live beside it. */
  readonly staticLocals = new Map<Declared, VariableSymbol[]>();
  readonly #names = new Map<Declared, string>();
  readonly #symbols = new Map<string, Declared & { kind?: string }>();

  constructor(inventory: Inventory) {
    const named = inventory.definitions.filter(
      (each): each is Named => each.kind !== "gap" && each.kind !== "comments",
    );
    // By name, and then by the namespace or the class that they are in.
    const namesakes = new Map<string, Map<string, Named[]>>();
    for (const symbol of named) {
      const homes = namesakes.get(symbol.name) ?? new Map<string, Named[]>();
      namesakes.set(symbol.name, homes);
      append(homes, ownerPrefix(symbol), symbol);
    }
    for (const symbol of named) {
      if (symbol.kind === "enum" && symbol.isAnonymous)
        for (const each of symbol.enumerators) this.#claim(each, [each.name, ownerPrefix(symbol) + each.name]);
      else
        this.#claim(
          symbol,
          candidatesFor(symbol, namesakes.get(symbol.name) ?? new Map()),
          symbol.kind === "class" || symbol.kind === "enum",
        );
    }
    inventory.walk((node, { of }) => {
      if (node.kind !== "declare" || node.variable.storage !== "staticLocal") return;
      const { name } = node.variable;
      append(this.staticLocals, of, node.variable);
      this.#claim(node.variable, [name, uncapitalised(of.name) + capitalised(name)]);
    });
  }

  #claim(symbol: Declared, candidates: readonly string[], isType = false): void {
    const name = firstFree(
      candidates.map((each) => asIdentifier(each, isType)),
      (each) => this.#symbols.has(each),
    );
    this.#names.set(symbol, name);
    this.#symbols.set(name, symbol);
  }

  /** Undefined for what the program declares and never defines. */
  of(symbol: Declared): string | undefined {
    return this.#names.get(symbol);
  }

  symbolNamed(name: string): (Declared & { kind?: string }) | undefined {
    return this.#symbols.get(name);
  }
}

function candidatesFor(symbol: Named, namesakes: ReadonlyMap<string, readonly Named[]>): string[] {
  const prefix = ownerPrefix(symbol);
  const first = namesakes.get(prefix)?.find((each) => each.kind === "function");
  let own = [symbol.name];
  if (symbol.kind === "function") own = functionCandidates(symbol, first);
  if (symbol.kind === "class" && symbol.instanceOf && symbol.instanceOf.template.instances.length > 1)
    own = [symbol.name + instanceSuffix(symbol.instanceOf.arguments)];
  const prefixed = own.map((name) => (prefix === "" ? name : prefix + capitalised(name)));
  return namesakes.size > 1 ? prefixed : own;
}
