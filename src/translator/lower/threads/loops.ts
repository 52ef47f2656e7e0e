// Tells the loops that would keep the other threads on their heap from running: those that poll, and those that run long.
import { constantOf } from "../../typed/constants.js";
import { isOwn, SPECIAL, type Declared, type FunctionSymbol, type VariableSymbol } from "../../typed/symbols.js";
import type { Expression, Statement, StatementOf } from "../../typed/tree.js";
import { BOOL } from "../../typed/types.js";
import { contains, mentions, type Node } from "../../typed/walk.js";
import { isBlocking } from "./library.js";
import { nodesIn, nodesOf, type Reach } from "./reach.js";

export type Loop = StatementOf<"for" | "do" | "forEach">;

/** A loop that counts to a constant is short up to the first number, and long from the second. */
const SHORT_COUNT = 10_000;
const LONG_COUNT = 1_000_000;

export const isLoop = (node: Node): node is Loop =>
  node.kind === "for" || node.kind === "do" || node.kind === "forEach";

const isLocal = ({ storage }: VariableSymbol): boolean => storage === "local" || storage === "parameter";

/** The local variable that an assignment steps from its own value, as in `i++` and `p = p->next`. */
function steppedBy(node: Node): VariableSymbol | undefined {
  if (node.kind !== "assign" || node.target.kind !== "variable" || !isLocal(node.target.variable)) return undefined;
  const { variable } = node.target;
  return contains(node.value, ({ kind }) => kind === "current") || mentions(node.value, variable)
    ? variable
    : undefined;
}

const partsOf = (loop: Loop): Node[] =>
  nodesIn(
    loop.kind === "forEach" ? [loop.body] : [loop.condition, loop.body, loop.kind === "for" ? loop.step : undefined],
  );

/** Whether the loop walks a collection, or its condition tests a variable that it steps. */
function isCounted(loop: Loop): boolean {
  if (loop.kind === "forEach") return true;
  const stepped = partsOf(loop).flatMap((node) => steppedBy(node) ?? []);
  const bounds = (condition: Expression | undefined): boolean => {
    if (condition?.kind !== "logical") return stepped.some((variable) => mentions(condition, variable));
    return condition.operator === "&&"
      ? bounds(condition.left) || bounds(condition.right)
      : bounds(condition.left) && bounds(condition.right);
  };
  return bounds(loop.condition);
}

/** How many turns a loop takes, judged by the constant that it counts up to or down from. */
function countOf(loop: Loop): number | undefined {
  if (loop.kind !== "for" || loop.condition?.kind !== "compare" || !isCounted(loop)) return undefined;
  const [start] = loop.start;
  const first =
    start?.kind === "declare"
      ? start.variable.initializer
      : start?.kind === "expression" && start.expression.kind === "assign"
        ? start.expression.value
        : undefined;
  const [from, to] = [first && constantOf(first), constantOf(loop.condition.right)];
  return from === undefined || to === undefined ? undefined : Math.abs(Number(to) - Number(from));
}

/** Whether each turn of the loop makes a blocking call, which lets other threads run. */
export function waitsEachTurn(loop: Loop): boolean {
  const waits = (statement: Statement): boolean => {
    if (statement.kind === "expression" || statement.kind === "declare") return contains(statement, isBlocking);
    if (statement.kind !== "block" && statement.kind !== "try") return false;
    const statements = statement.kind === "try" ? statement.body.statements : statement.statements;
    const skip = statements.findIndex((each) => contains(each, ({ kind }) => kind === "continue" || kind === "goto"));
    return statements.slice(0, skip < 0 ? undefined : skip).some(waits);
  };
  return (loop.kind !== "forEach" && contains(loop.condition, isBlocking)) || waits(loop.body);
}

/** A field, a static, a library class whose objects have state, or `items` for all arrays and all that pointers lead to. */
type State = Declared | "items";

function placeOf(node: Node): State | undefined {
  if (node.kind === "field") return node.field;
  if (node.kind === "variable")
    return isLocal(node.variable) && node.variable.type.kind !== "reference"
      ? undefined
      : isLocal(node.variable)
        ? "items"
        : node.variable;
  if (node.kind === "property" && isOwn(node.property)) return node.property;
  if (node.kind === "dereference") return node.type.kind === "class" ? undefined : "items";
  return node.kind === "element" || node.kind === "subscript" ? "items" : undefined;
}

/** The library class of the object that a member is used on, if such an object can change. */
function libraryObjectOf(node: Node): State | undefined {
  const member = node.kind === "call" ? node.function : node.kind === "property" ? node.property : undefined;
  if (!member || member.isStatic || isOwn(member) || member.owner?.category === "value") return undefined;
  return member.owner?.catalog?.fullName === "System.String" ? undefined : member.owner;
}

const readsAny = (node: Node, states: ReadonlySet<State>): boolean =>
  [placeOf(node), libraryObjectOf(node)].some((state) => state !== undefined && states.has(state));

function writtenBy(node: Node): State | undefined {
  if (node.kind === "assign") return placeOf(node.target) ?? libraryObjectOf(node.target);
  return node.kind === "addressOf" ? placeOf(node.operand) : node.kind === "call" ? libraryObjectOf(node) : undefined;
}

/** What these functions may change, once their objects have been constructed. */
export function changedBy(functions: Iterable<FunctionSymbol>): Set<State> {
  const changed = new Set<State>();
  for (const each of functions) {
    if (each.name === SPECIAL.constructor || each.name === SPECIAL.staticConstructor) continue;
    for (const state of nodesOf(each).map(writtenBy)) if (state) changed.add(state);
  }
  return changed;
}

export class Loops {
  readonly #reach: Reach;
  readonly #isHeavy = new Map<FunctionSymbol, boolean>();

  constructor(reach: Reach) {
    this.#reach = reach;
  }

  /** Whether the loop may go on until another thread has changed some of this state. */
  polls(loop: Loop, changed: ReadonlySet<State>): boolean {
    if (loop.kind === "forEach") return false;
    // `for (i = 0; i < limit && !isDone; i++)` waits for a flag, with a bound.
    if (isCounted(loop))
      return (
        loop.condition?.kind === "logical" &&
        nodesIn([loop.condition]).some((node) => "type" in node && node.type === BOOL && readsAny(node, changed))
      );
    const parts = partsOf(loop);
    const leaves = (node: Node): boolean => ["break", "return", "goto", "throw"].includes(node.kind);
    const tests = [
      loop.condition,
      ...parts.map((node) =>
        node.kind === "if" && contains(node, leaves)
          ? node.condition
          : node.kind === "switch"
            ? node.subject
            : undefined,
      ),
    ];
    // What a tested local was given counts as tested.
    const sources = parts.map((node) => {
      const [variable, value] =
        node.kind === "declare"
          ? [node.variable, node.variable.initializer]
          : node.kind === "assign" && node.target.kind === "variable"
            ? [node.target.variable, node.value]
            : [];
      return variable && tests.some((test) => mentions(test, variable)) ? value : undefined;
    });
    const own = nodesIn([...tests, ...sources]);
    const called = [...this.#reach.from(own.flatMap((node) => this.#reach.targetsOf(node)))].flatMap(nodesOf);
    return [...own, ...called].some((node) => readsAny(node, changed));
  }

  /** Whether the loop is surely over soon. */
  isShort(loop: Loop): boolean {
    return (countOf(loop) ?? Infinity) <= SHORT_COUNT && !this.#holdsWork(loop);
  }

  /** Whether the loop may run so long that its function is worth making a generator. A lone counted loop is not. */
  isLong(loop: Loop): boolean {
    const isEndless =
      loop.kind !== "forEach" &&
      (!loop.condition || constantOf(loop.condition) !== undefined) &&
      !contains(loop.body, ({ kind }) => kind === "break" || kind === "return");
    const count = countOf(loop);
    return isEndless || (count ?? 0) >= LONG_COUNT || this.#holdsWork(loop);
  }

  /** Whether each turn runs a loop that is not short, or a recursion. */
  #holdsWork(loop: Loop): boolean {
    return partsOf(loop).some((node) => this.#isWork(node));
  }

  #isWork(node: Node): boolean {
    return isLoop(node) ? !this.isShort(node) : this.#reach.targetsOf(node).some((target) => this.#takesLong(target));
  }

  #takesLong(symbol: FunctionSymbol): boolean {
    // Met again while it is being judged, a function is recursive.
    if (!this.#isHeavy.has(symbol)) {
      this.#isHeavy.set(symbol, true);
      this.#isHeavy.set(
        symbol,
        nodesOf(symbol).some((node) => this.#isWork(node)),
      );
    }
    return this.#isHeavy.get(symbol) === true;
  }
}
