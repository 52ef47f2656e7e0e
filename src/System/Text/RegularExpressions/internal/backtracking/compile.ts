// Turns a tree into a program. Each node is compiled knowing the outlook of what follows it, which lets a choice be
// settled by one unit of lookahead wherever that is enough.
import { INT32_MAX } from "../../../../internal/runtime/guards.js";
import { ANYTHING, Forecast, outlookOfSet, SYMBOLS, tabulate, type Outlook } from "../analysis/outlook.js";
import type { Casing } from "../characters/casing.js";
import type { CharSet } from "../characters/char-set.js";
import type { Anchor, Node, NodeOf } from "../syntax/tree.js";
import { FIRST_MAY_MATCH, NONE, Op, SECOND_MAY_MATCH, TABULATED_UNITS, type Program } from "./program.js";

export function compile(root: Node, groupCount: number, rightToLeft: boolean): Program {
  return new Compiler(groupCount, rightToLeft).compile(root);
}

/** A place in the code, which may be referred to before it is known. */
class Label {
  offset = NONE;
}

/** Numbers distinct values in the order in which they are first seen. */
class Pool<T> {
  readonly values: T[] = [];
  readonly #indexes = new Map<unknown, number>();

  indexOf(value: T, key: unknown = value): number {
    if (!this.#indexes.has(key)) this.#indexes.set(key, this.values.push(value) - 1);
    return this.#indexes.get(key) as number;
  }
}

const capped = (count: number): number => Math.min(count, INT32_MAX);

class Compiler {
  readonly #code: (number | Label)[] = [];
  readonly #sets = new Pool<CharSet>();
  readonly #guards = new Pool<[first: Outlook, second: Outlook]>();
  readonly #anchors = new Pool<Anchor>();
  readonly #casings = new Pool<Casing | null>();
  readonly #ahead = new Forecast(false);
  readonly #behind = new Forecast(true);
  readonly #groupCount: number;
  #registerCount: number;
  #forecast: Forecast;

  constructor(groupCount: number, rightToLeft: boolean) {
    this.#groupCount = this.#registerCount = groupCount;
    this.#forecast = rightToLeft ? this.#behind : this.#ahead;
  }

  compile(root: Node): Program {
    this.#node(root, ANYTHING);
    this.#emit(Op.Accept);
    return {
      code: Int32Array.from(this.#code, (word) => (word instanceof Label ? word.offset : word)),
      registerCount: this.#registerCount,
      groupCount: this.#groupCount,
      sets: this.#sets.values,
      members: tabulateSets(this.#sets.values),
      guards: tabulateGuards(this.#guards.values),
      anchors: this.#anchors.values,
      casings: this.#casings.values,
    };
  }

  get #back(): number {
    return Number(this.#forecast.backward);
  }

  #emit(...words: (number | Label)[]): void {
    this.#code.push(...words);
  }

  #place(label = new Label()): Label {
    label.offset = this.#code.length;
    return label;
  }

  /** Emits an instruction that writes a new register, and returns that register. */
  #store(op: Op.Mark | Op.Fence): number {
    this.#emit(op, this.#registerCount);
    return this.#registerCount++;
  }

  /** A small set is pooled by its members. A large one is mostly a shared class, and so is pooled by identity. */
  #set(set: CharSet): number {
    return this.#sets.indexOf(set, set.bounds.length > 16 ? set : set.bounds.join());
  }

  #guard(first: Outlook, second: Outlook = 0n): number {
    return SYMBOLS * this.#guards.indexOf([first, second], `${first.toString(16)} ${second.toString(16)}`);
  }

  /** Goes on here and, if that fails, at `otherwise`; or the other way round when `lazy`. */
  #fork(here: Outlook, otherwise: Label, there: Outlook, lazy = false): void {
    const next = new Label();
    if (lazy) this.#emit(Op.Fork, this.#back, this.#guard(there, here), otherwise, next);
    else this.#emit(Op.Fork, this.#back, this.#guard(here, there), next, otherwise);
    this.#place(next);
  }

  #node(node: Node, after: Outlook): void {
    switch (node.kind) {
      case "set":
        if (node.set.single === undefined) this.#emit(Op.Set, this.#back, this.#set(node.set));
        else this.#emit(Op.Unit, this.#back, node.set.single);
        break;
      case "sequence":
        this.#sequence(this.#forecast.backward ? node.items.toReversed() : node.items, after);
        break;
      case "choice":
        this.#choice(node.branches, after);
        break;
      case "repeat":
        if (node.body.kind === "set") this.#run(node, node.body.set, after);
        else this.#loop(node, after);
        break;
      case "capture":
        this.#emit(Op.Capture, node.slot, ...this.#measured(node.body, after));
        break;
      case "balance":
        this.#emit(Op.Balance, node.slot ?? NONE, ...this.#measured(node.body, after), node.popped);
        break;
      case "atomic":
        this.#atomic(node.body);
        break;
      case "look":
        this.#look(node);
        break;
      case "anchor":
        this.#emit(Op.Anchor, this.#anchors.indexOf(node.anchor));
        break;
      case "boundary":
        this.#emit(Op.Boundary, this.#set(node.word), Number(!node.negated));
        break;
      case "backreference":
        this.#backreference(node);
        break;
      case "ifCaptured":
      case "ifMatches":
        this.#conditional(node, after);
    }
  }

  #sequence(items: readonly Node[], after: Outlook): void {
    const outlooks = [after];
    for (const item of items.slice(1).reverse()) outlooks.push(this.#forecast.before(item, outlooks.at(-1) as Outlook));
    for (const item of items) this.#node(item, outlooks.pop() as Outlook);
  }

  #choice(branches: readonly Node[], after: Outlook): void {
    const outlooks = branches.map((branch) => this.#forecast.before(branch, after));
    const remainders = [0n];
    for (const outlook of outlooks.slice(1).reverse()) remainders.push(outlook | (remainders.at(-1) as Outlook));
    const end = new Label();
    for (let i = 0; i < branches.length - 1; i++) {
      const otherwise = new Label();
      this.#fork(outlooks[i] as Outlook, otherwise, remainders.pop() as Outlook);
      this.#node(branches[i] as Node, after);
      this.#emit(Op.Jump, end);
      this.#place(otherwise);
    }
    this.#node(branches.at(-1) as Node, after);
    this.#place(end);
  }

  /** A loop over one set needs only one open choice, and none if what follows cannot start with a member. */
  #run({ min, max, lazy }: NodeOf<"repeat">, members: CharSet, after: Outlook): void {
    const set = this.#set(members);
    const isSettled = min === max || (outlookOfSet(members) & after) === 0n;
    this.#emit(Op.Run, this.#back, set, capped(min), capped(lazy && !isSettled ? min : max));
    if (isSettled) return;
    if (lazy) this.#emit(Op.Grow, this.#back, this.#guard(after), set, capped(max - min));
    else this.#emit(Op.Shrink, this.#back, this.#guard(after));
  }

  #loop({ body, min, max, lazy }: NodeOf<"repeat">, after: Outlook): void {
    const afterRound = max === 1 ? after : after | this.#forecast.before(body, 0n);
    const isCounted = max > 1 && (min > 1 || max !== Infinity || body.shortest === 0);
    const register = this.#registerCount;
    const [round, exit] = [new Label(), new Label()];
    if (isCounted) {
      this.#registerCount += 2;
      this.#emit(Op.Loop, register);
    } else if (min === 1) this.#emit(Op.Jump, round);
    const top = this.#place();
    if (isCounted) this.#emit(Op.Tally, register, capped(min), capped(max), round, exit);
    this.#fork(this.#forecast.before(body, afterRound), exit, after, lazy);
    this.#place(round);
    if (isCounted) this.#emit(Op.Round, register);
    this.#node(body, afterRound);
    if (max > 1) this.#emit(Op.Jump, top);
    this.#place(exit);
  }

  /** Compiles a group's body, and returns the operands that say where it began. */
  #measured(body: Node, after: Outlook): [register: number, width: number] {
    const isFixed = body.shortest === body.longest;
    const register = isFixed ? NONE : this.#store(Op.Mark);
    this.#node(body, after);
    return [register, isFixed ? capped(body.shortest) * (this.#forecast.backward ? -1 : 1) : 0];
  }

  /** What follows must not guide the body, since its first match stands whether or not that fails. */
  #atomic(body: Node): void {
    const fence = this.#store(Op.Fence);
    this.#node(body, ANYTHING);
    this.#emit(Op.Cut, fence);
  }

  /** Matches the body once, in place, and goes to `otherwise` if it fails. */
  #probe(body: Node, otherwise: Label | null): void {
    const [fence, mark] = [this.#store(Op.Fence), this.#store(Op.Mark)];
    if (otherwise) this.#fork(this.#forecast.before(body, ANYTHING), otherwise, ANYTHING);
    this.#node(body, ANYTHING);
    this.#emit(Op.Cut, fence, Op.Rewind, mark);
  }

  #look({ body, behind, negated }: NodeOf<"look">): void {
    const outer = this.#forecast;
    this.#forecast = behind ? this.#behind : this.#ahead;
    const absent = negated ? new Label() : null;
    this.#probe(body, absent);
    this.#forecast = outer;
    if (!absent) return;
    this.#emit(Op.Fail);
    this.#place(absent);
  }

  #backreference({ slot, casing, matchesWhenUnset }: NodeOf<"backreference">): void {
    const end = new Label();
    if (matchesWhenUnset) this.#emit(Op.IfUnset, slot, end);
    this.#emit(Op.Backreference, this.#back, slot, this.#casings.indexOf(casing));
    this.#place(end);
  }

  #conditional(node: NodeOf<"ifCaptured" | "ifMatches">, after: Outlook): void {
    const [otherwise, end] = [new Label(), new Label()];
    if (node.kind === "ifCaptured") this.#emit(Op.IfUnset, node.slot, otherwise);
    else this.#probe(node.test, otherwise);
    this.#node(node.yes, after);
    this.#emit(Op.Jump, end);
    this.#place(otherwise);
    this.#node(node.no, after);
    this.#place(end);
  }
}

function tabulateSets(sets: readonly CharSet[]): Uint8Array {
  const table = new Uint8Array(sets.length * TABULATED_UNITS);
  sets.forEach((set, index) => {
    const base = index * TABULATED_UNITS;
    for (const [start, end] of set.below(TABULATED_UNITS).ranges()) table.fill(1, base + start, base + end);
  });
  return table;
}

function tabulateGuards(guards: readonly [first: Outlook, second: Outlook][]): Uint8Array {
  const table = new Uint8Array(guards.length * SYMBOLS);
  guards.forEach(([first, second], index) => {
    const seconds = tabulate(second);
    const entries = tabulate(first).map((bit, i) => bit * FIRST_MAY_MATCH + (seconds[i] as number) * SECOND_MAY_MATCH);
    table.set(entries, index * SYMBOLS);
  });
  return table;
}
