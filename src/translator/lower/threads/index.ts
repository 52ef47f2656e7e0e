// Decides how a program's threads run: on workers where they share only what workers can, and otherwise on one heap.
import type { Problem } from "../../source/problem.js";
import type { FunctionSymbol, PropertySymbol } from "../../typed/symbols.js";
import type { TypedProgram } from "../../typed/tree.js";
import type { Node } from "../../typed/walk.js";
import type { Inventory } from "../analysis/inventory.js";
import { findEntries, type Entry } from "./entries.js";
import { findGenerators, type Generators } from "./generators.js";
import { libraryNameOf } from "./library.js";
import { Reach } from "./reach.js";
import { Obstacle, planWorkers, type WorkerPlan } from "./workers.js";

const NO_GENERATORS: Generators = { functions: new Set(), yieldPoints: new Set(), yieldingLoops: new Set() };

export class Threads {
  /** Absent unless the threads run on workers. */
  readonly workers: WorkerPlan | undefined;
  readonly generators = NO_GENERATORS;
  /** For the report: which kind of thread was chosen, and why. */
  readonly notes: Problem[] = [];
  /** The functions that a thread may be in when it is aborted. */
  readonly abortable: ReadonlySet<FunctionSymbol> = new Set();
  readonly #entries: ReadonlyMap<Node, Entry>;
  readonly #reach: Reach | undefined;

  constructor(program: TypedProgram, inventory: Inventory) {
    const entries = findEntries(inventory);
    this.#entries = new Map(entries.map((entry) => [entry.node, entry]));
    const span = entries[0]?.node.span;
    if (!span) return;
    const reach = (this.#reach = new Reach(inventory));
    try {
      this.workers = planWorkers(program, inventory, reach, entries);
      const message =
        "The threads run in parallel, on workers, because they share only numbers, constants and synchronisation objects.";
      this.notes.push({ cause: "note", message, span });
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      this.generators = findGenerators(inventory, reach, entries, program.main);
      this.notes.push({
        cause: "note",
        message: `The threads take turns on one heap, as generators, because ${error.message}.`,
        span,
      });
    }
    let aborts = false as boolean;
    inventory.walk((node) => (aborts ||= libraryNameOf(node) === "System.Threading.Thread.Abort"));
    if (aborts) this.abortable = reach.from(entries.flatMap(({ functions }) => functions));
  }

  isGenerator(symbol: FunctionSymbol | undefined): boolean {
    return symbol !== undefined && this.generators.functions.has(symbol);
  }

  /** Whether the property has an accessor that yields, and so is written as the methods `get_X` and `set_X`. */
  isMethodPair({ get, set }: PropertySymbol): boolean {
    return this.isGenerator(get) || this.isGenerator(set);
  }

  /** How the delegate starts a thread on one heap, if it does. */
  entryKindOf(delegate: Node): Entry["kind"] | undefined {
    return this.workers ? undefined : this.#entries.get(delegate)?.kind;
  }

  /** Whether a call through a delegate may come to a generator. */
  mayInvokeGenerator(invoke: Node): boolean {
    return this.#reach?.targetsOf(invoke).some((target) => this.isGenerator(target)) ?? false;
  }
}
