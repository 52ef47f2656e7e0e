// Decides which functions become generators, for threads on one heap, and which loops give up their turn.
import type { Span } from "../../source/source-file.js";
import { isOwn, SPECIAL, type FunctionSymbol } from "../../typed/symbols.js";
import { childrenOf, type Node } from "../../typed/walk.js";
import { append, closure, overriddenBy, type Inventory } from "../analysis/inventory.js";
import type { Entry } from "./entries.js";
import { isBlocking } from "./library.js";
import { changedBy, isLoop, Loops, waitsEachTurn, type Loop } from "./loops.js";
import { nodesOf, type Reach } from "./reach.js";

export interface Generators {
  readonly functions: ReadonlySet<FunctionSymbol>;
  /** The calls in the generators' own code, where `yield*` may stand. A span outlasts lowering's copies of its node. */
  readonly yieldPoints: ReadonlySet<Span>;
  /** The bodies of the loops that check `shouldYield` on each turn, whether or not they are in a generator. */
  readonly yieldingLoops: ReadonlySet<Node>;
}

const CALLS: readonly Node["kind"][] = ["call", "construct", "invoke", "property"];

const SPECIAL_NAMES: readonly string[] = Object.values(SPECIAL);

/** The node and all below it, but for lambdas and what is thrown, which may be written as plain functions. */
function ownNodes(node: Node | undefined): Node[] {
  return !node || node.kind === "lambda" || node.kind === "throw" ? [] : [node, ...childrenOf(node).flatMap(ownNodes)];
}

/** The loops that no other loop holds. */
function outermostLoops(node: Node | undefined): Loop[] {
  return !node || node.kind === "lambda" ? [] : isLoop(node) ? [node] : childrenOf(node).flatMap(outermostLoops);
}

export function findGenerators(
  inventory: Inventory,
  reach: Reach,
  entries: readonly Entry[],
  main: FunctionSymbol | undefined,
): Generators {
  // A method and its overrides are called in one way, so all are generators or none is.
  const relativesOf = (symbol: FunctionSymbol): FunctionSymbol[] => [
    ...overriddenBy(symbol),
    ...inventory.overridersOf(symbol),
  ];
  const pointedTo = new Set<FunctionSymbol>();
  inventory.walk((node) => {
    if (node.kind === "function" || node.kind === "lambda") pointedTo.add(node.function);
  });
  /** Constructors, operators, virtual accessors and overrides of .NET's methods are called where no `yield*` can stand. */
  const mayYield = (symbol: FunctionSymbol): boolean =>
    [...closure([symbol], relativesOf)].every(
      (each) =>
        isOwn(each) &&
        each !== main &&
        (!each.accessorOf || (each.body !== undefined && !each.isVirtual)) &&
        !SPECIAL_NAMES.includes(each.name) &&
        !each.name.startsWith("op_") &&
        !pointedTo.has(each),
    );

  const starts = entries.flatMap(({ functions }) => functions);
  const onThreads = reach.from(starts);
  const candidates = closure(starts.filter(mayYield), (each) =>
    [...reach.calleesOf(each), ...relativesOf(each)].filter(mayYield),
  );
  const loops = new Loops(reach);
  const changedByAny = changedBy(inventory.functions);
  const changedByThreads = changedBy(reach.from([...starts, ...reach.libraryCallbacks]));

  const yieldingLoops = new Set<Node>();
  for (const symbol of inventory.functions) {
    const isOnThread = onThreads.has(symbol);
    for (const loop of nodesOf(symbol).filter(isLoop)) {
      const needsYield = isOnThread
        ? loops.polls(loop, changedByAny) || loops.isLong(loop)
        : loops.polls(loop, changedByThreads);
      if (needsYield && !waitsEachTurn(loop)) yieldingLoops.add(loop.body);
    }
  }

  const callers = new Map<FunctionSymbol, FunctionSymbol[]>();
  for (const caller of candidates) {
    for (const node of ownNodes(caller.body))
      for (const callee of reach.targetsOf(node)) append(callers, callee, caller);
  }
  const mustYield = (symbol: FunctionSymbol): boolean =>
    ownNodes(symbol.body).some((node) => isBlocking(node) || (isLoop(node) && yieldingLoops.has(node.body)));
  const chosenByKind = entries.flatMap(({ kind, functions }) => (kind === "either" ? functions : []));
  // A thread that begins in a loop is there to run it.
  const hasLongLoop = (symbol: FunctionSymbol): boolean =>
    outermostLoops(symbol.body).some((loop) => !loops.isShort(loop));
  const seeds = [...chosenByKind, ...starts.filter(hasLongLoop), ...[...candidates].filter(mustYield)].filter(mayYield);
  const functions = closure(seeds, (each) => [...(callers.get(each) ?? []), ...relativesOf(each)]);

  // In a function that is a generator anyway, the check costs next to nothing.
  for (const { body } of functions)
    for (const loop of outermostLoops(body))
      if (!loops.isShort(loop) && !waitsEachTurn(loop)) yieldingLoops.add(loop.body);
  const calls = [...functions].flatMap(({ body }) => ownNodes(body)).filter(({ kind }) => CALLS.includes(kind));
  return { functions, yieldPoints: new Set(calls.map(({ span }) => span)), yieldingLoops };
}
