// Serialises a call for another thread, and its outcome for the caller.
import { hasStaticConstructor, runStaticConstructor } from "../../../../language/static-constructor.js";
import { ArgumentException } from "../../../ArgumentException.js";
import { Delegate } from "../../../Delegate.js";
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { checkFunction } from "../../../internal/runtime/guards.js";
import { TypeInitializationException } from "../../../TypeInitializationException.js";
import { callsOf, type Callable } from "../fibers/callables.js";
import { hostContext } from "../memory/context.js";
import { Arena } from "../memory/layout.js";
import { shareFields } from "../sharing/fields.js";
import { threadables } from "../sharing/registry.js";
import type { Edit, Key, Node, Origin, PackedCall, PackedOutcome } from "./wire.js";
import { whyUnloadable } from "../workers/modules.js";
import { codeNamed, nameOfCode } from "./code.js";
import type { Contents } from "./contents.js";
import { Graph, root } from "./graph.js";
import { classify, Refusal, shareState } from "./kinds.js";
import { inheritanceChain } from "./lineage.js";
import { CopyWatch, type Side } from "./stale-copies.js";
import { withoutTraps } from "./traps.js";

function whyNotCallable(target: object | null, method: object): string | undefined {
  const code = nameOfCode(method);
  if (!code)
    return `it needs ${([target ?? [], method].map(classify).find((kind) => kind instanceof Refusal) as Refusal).reason}`;
  if (code.isStatic !== false || target !== null) return whyUnloadable(code.file);
  const name = String(code.method);
  return `${name} is an instance method. Bind it to its object: new ThreadStart(target, target.${name}).`;
}

/** Requires a function or a delegate that another thread can run. */
export function checkCallable(callable: unknown, name: string): asserts callable is Callable {
  checkFunction(callable, name);
  for (const { Target, method } of callsOf(callable)) {
    const why = whyNotCallable(Target, method);
    if (why !== undefined) throw new ArgumentException(`Another thread cannot run this code: ${why}`, name);
  }
}

function classOfStatic(method: unknown): object | undefined {
  const code = typeof method === "function" && !(method instanceof Delegate) ? nameOfCode(method) : undefined;
  return code?.isStatic ? codeNamed({ key: code.key, file: code.file }) : undefined;
}

/** Makes a static method run on its class, as `Class.Method()` would. */
function bindStatic(value: unknown): unknown {
  const type = classOfStatic(value);
  return type ? (value as Callable).bind(type) : value;
}

/** The classes whose methods are to be called, with their bases. */
function classesCalled(values: readonly unknown[]): Set<object> {
  const calls = values.filter((value) => typeof value === "function").flatMap(callsOf);
  const classes = calls.flatMap(({ Target, method }): object[] => {
    const type = Target && typeof Target !== "function" ? Target.constructor : (Target ?? classOfStatic(method));
    return type ? inheritanceChain(type) : [];
  });
  return new Set(classes);
}

/** Any code can reach the statics of any threadable class, so they all go along. */
function writeAllStatics(graph: Graph, called: ReadonlySet<object>): void {
  for (const { value, file } of threadables.values()) {
    const isCalled = called.has(value);
    if ((Object.keys(value).length === 0 && !hasStaticConstructor(value)) || whyUnloadable(file) !== undefined)
      continue;
    try {
      runStaticConstructor(value as { prototype: unknown });
    } catch (error) {
      // The other thread runs it again if it uses that class, and fails in its turn.
      if (isCalled || !(error instanceof TypeInitializationException)) throw error;
      continue;
    }
    shareFields(value);
    graph.writeStatics(value, isCalled);
  }
}

/** One thread's view of a call: the objects that crossed, and how they were at that moment. */
export class Call {
  readonly #graph: Graph;
  readonly #contents: Contents[];
  /** Whoever holds the call stops it, once no more changes can come. */
  readonly watch: CopyWatch;

  private constructor(
    side: Side,
    graph: Graph,
    readonly packed: PackedCall,
  ) {
    this.#graph = graph;
    this.#contents = [...graph.tracked.values()];
    this.watch = new CopyWatch(side, packed.id, graph);
  }

  /** @throws {@link NotSupportedException} when something cannot cross. */
  static pack(callable: Callable, args: readonly unknown[]): Call {
    return withoutTraps(() => Call.#pack(callable, args));
  }

  static #pack(callable: Callable, args: readonly unknown[]): Call {
    const [graph, values] = [new Graph(), [callable, ...args]];
    // First of all, since a target may also be reached by another way.
    for (const value of values)
      for (const state of typeof value === "function" ? callsOf(value).map(({ Target }) => Target) : [value])
        shareState(state);
    const roots = values.map((value, index) => graph.write(value, root(index === 0 ? "the delegate" : "the argument")));
    writeAllStatics(graph, classesCalled(values));
    for (const file of graph.files) {
      const why = whyUnloadable(file);
      if (why !== undefined) throw new NotSupportedException(`Cannot pass this object to another thread: ${why}`);
    }
    const id = Atomics.add(hostContext().arena, Arena.serials, 1);
    return new Call("caller", graph, { id, files: [...graph.files], nodes: graph.nodes, roots });
  }

  /** The modules that it names must have been loaded. */
  static unpack(packed: PackedCall): Call {
    const graph = new Graph();
    graph.read(packed.nodes);
    return new Call("callee", graph, packed);
  }

  /** The function, then its arguments. */
  get values(): [(...args: unknown[]) => unknown, ...unknown[]] {
    return this.packed.roots.map((wire) => bindStatic(this.#graph.readValue(wire))) as Call["values"];
  }

  /** Whether anything was copied, rather than shared. */
  get hasCopies(): boolean {
    return this.#contents.length > 0;
  }

  /** Whether any of the copied objects has changed in this thread. */
  get hasChanged(): boolean {
    return this.hasCopies && withoutTraps(() => this.#contents.some((contents) => contents.hasChanged()));
  }

  /** What has changed in this thread, by the number of the object. */
  changes(): (readonly [number, Edit])[] {
    return [...this.#graph.tracked].flatMap(([node, contents]) => {
      const edit = withoutTraps(() => contents.changes());
      return edit ? [[node, edit] as const] : [];
    });
  }

  placeOf([parent, { keys, removed }]: readonly [number, Edit]): string {
    return this.#graph.pathOf({ parent, key: keys?.[0] ?? removed?.[0] ?? null });
  }

  /** @throws {@link NotSupportedException} when something cannot cross back. */
  packOutcome(value: unknown, threw: boolean): PackedOutcome {
    const graph = this.#graph;
    const size = graph.nodes.length;
    const edits = this.changes().map(
      ([node, edit]) => [node, withoutTraps(() => graph.writeEdit(edit, node))] as const,
    );
    const wire = withoutTraps(() => graph.write(value, root(threw ? "the exception" : "the result")));
    return { nodes: graph.nodes.slice(size), edits, value: wire, threw };
  }

  /**
   * Copies back what the other thread changed, and returns what it returned or threw.
   * @throws {@link InvalidOperationException} when a change collides with another thread's. Other objects are still merged.
   */
  merge(outcome: PackedOutcome): unknown {
    this.watch.merge(outcome.edits);
    return withoutTraps(() => this.#merge(outcome));
  }

  #merge({ nodes, edits, value }: PackedOutcome): unknown {
    const graph = nodes.length === 0 ? this.#graph : this.#graph.branch();
    graph.read(nodes);
    const collisions = edits.map(([node, edit]) => this.#collision(node, edit));
    edits.forEach(([node, edit], index) => {
      if (!collisions[index]) this.#graph.tracked.get(node)?.apply(graph.readEdit(edit));
    });
    const collision = collisions.find((place) => place !== undefined);
    if (!collision) return graph.readValue(value);
    throw new InvalidOperationException(
      `Two threads changed ${graph.pathOf(collision)}, of which each has its own copy, so one change would be lost. ` +
        "Give each thread its own field or array item and combine them after Join, or keep the data in number, " +
        "boolean and string fields, shared() cells or a ConcurrentQueue.",
    );
  }

  #collision(parent: number, { keys, removed = [] }: Edit): Origin | undefined {
    const graph = this.#graph;
    const contents = graph.tracked.get(parent) as Contents;
    // Either thread may have replaced the very object that the other changed.
    const origin = graph.nodes[parent] as Node;
    if (typeof origin.key === "string" && graph.tracked.get(origin.parent)?.hasChanged(origin.key)) return origin;
    if (!keys) return contents.hasChanged() ? { parent, key: null } : undefined;
    const isTaken = (key: Key): boolean =>
      contents.hasChanged(key) || graph.contentsOf(contents.baselineOf?.(key))?.hasChanged() === true;
    const key = keys.find(isTaken) ?? removed.find(isTaken);
    return key === undefined ? undefined : { parent, key };
  }
}
