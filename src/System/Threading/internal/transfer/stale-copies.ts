// Makes a thread throw when it uses a copy that another thread has changed.
//
// Before a thread signals others or sleeps, it compares its copies with their snapshots, and records what has changed as
// bits in shared memory. After a thread has waited, it reads those bits, and traps the fields and collections that are
// out of date. So copies that nobody changes, and changes that nobody reads before Join, cost no exception.
import { Block } from "../memory/block.js";
import { hostContext } from "../memory/context.js";
import { Arena, CopyWord } from "../memory/layout.js";
import { syncHooks } from "../waiting/sync-hooks.js";
import { Items } from "./contents.js";
import type { Graph } from "./graph.js";
import { trapField, trapMembers, withoutTraps } from "./traps.js";
import type { Edit, Key, Node } from "./wire.js";

/** The caller made a call and holds the originals. The callee runs it, on copies. */
export type Side = "caller" | "callee";

/** The lower bits stand for an object's first 31 fields or elements, and this one for a change to the whole. */
const WHOLE = 1 << 31;

/** A trap slows an array down for good, so of a longer one only the length is watched. */
const LONGEST_WATCHED_ARRAY = 1024;

/** Nothing reports the end of a work item or a timer to its caller, so only the latest calls are watched. */
const MOST_CALLS = 256;

/** Comparing is rationed to a few percent of a thread's time. The unit is one value compared. */
const MOST_CREDIT = 200_000;
const CREDIT_PER_MILLISECOND = 500;
const OBJECT_COST = 10;

/** One thread's watch on one copied object. */
class Copy {
  /** How many of the watched calls include the object. */
  calls = 1;
  /** The bits that this thread has recorded. */
  #ownBits = 0;
  #trappedBits = 0;
  #removeTraps: (() => void)[] = [];

  constructor(
    readonly side: Side,
    readonly block: Block,
    private callId: number,
    private graph: Graph,
    private number: number,
  ) {}

  get #node(): Node {
    return this.graph.nodes[this.number] as Node;
  }

  /** Compares with a later call's snapshot from now on: a caller may well change an object between two calls. */
  moveTo(callId: number, graph: Graph, number: number): void {
    [this.callId, this.graph, this.number, this.#ownBits] = [callId, graph, number, 0];
    this.calls++;
  }

  bitsOf(edit: Edit | null): number {
    if (!edit?.keys) return edit ? WHOLE : 0;
    const fields = this.#node.edit?.keys;
    let bits = 0;
    for (const key of [...edit.keys, ...(edit.removed ?? [])]) {
      const index = fields ? fields.indexOf(key) : (key as number);
      if (index >= 0 && index < 31) bits |= 1 << index;
    }
    return bits;
  }

  get hasPublished(): boolean {
    return this.#ownBits !== 0;
  }

  /** Records what this thread has changed. Returns the cost. */
  publish(): number {
    const contents = this.graph.tracked.get(this.number);
    const size = this.#node.edit?.values.length ?? 0;
    const isLong = contents instanceof Items && size > LONGEST_WATCHED_ARRAY;
    const bits = isLong ? (contents.hasNewLength ? WHOLE : 0) : this.bitsOf(contents?.changes() ?? null);
    if (bits !== this.#ownBits) {
      if (this.side === "callee") this.block.update(CopyWord.calleeChanges, (all) => (all & ~this.#ownBits) | bits);
      else {
        this.block.store(CopyWord.callerChanges, bits);
        this.block.store(CopyWord.callerChangesSince, this.callId);
      }
      this.#ownBits = bits;
      Atomics.add(hostContext().arena, Arena.copyChanges, 1);
    }
    return OBJECT_COST + (isLong ? 0 : size);
  }

  /** Traps what other threads have changed, and nothing else. */
  refresh(): void {
    const byCallees = this.block.load(CopyWord.calleeChanges);
    if (this.side === "caller") this.trap(byCallees);
    else {
      const isSinceThisCall = ((this.block.load(CopyWord.callerChangesSince) - this.callId) | 0) >= 0;
      this.trap((byCallees | (isSinceThisCall ? this.block.load(CopyWord.callerChanges) : 0)) & ~this.#ownBits);
    }
  }

  trap(bits: number): void {
    if (bits === this.#trappedBits) return;
    this.#trappedBits = bits;
    for (const remove of this.#removeTraps.splice(0)) remove();
    const { graph, number: parent } = this;
    const [node, object] = [this.#node, graph.objectAt(parent)];
    if ((bits & WHOLE) !== 0) {
      const place = graph.pathOf(node);
      this.#removeTraps.push(trapMembers(object, place));
      // An array's length cannot be trapped, but the field that leads to the array can.
      if (Array.isArray(object) && node.parent >= 0 && node.key !== null)
        this.#removeTraps.push(trapField(graph.objectAt(node.parent), node.key, place));
    }
    for (let index = 0; index < 31; index++) {
      const key: Key = node.edit?.keys?.[index] ?? index;
      if ((bits & (1 << index)) !== 0) this.#removeTraps.push(trapField(object, key, graph.pathOf({ parent, key })));
    }
  }
}

const copies = { caller: new Map<object, Copy>(), callee: new Map<object, Copy>() };
const watches = new Set<CopyWatch>();

/** The count of changes at the last refresh. */
let changesSeen: number | undefined;
let credit = MOST_CREDIT;
let creditedAt = 0;

function publishChanges(): void {
  if (credit <= 0) {
    const now = performance.now();
    credit = Math.min(credit + (now - creditedAt) * CREDIT_PER_MILLISECOND, MOST_CREDIT);
    creditedAt = now;
    if (credit <= 0) return;
  }
  withoutTraps(() => {
    for (const side of [copies.caller, copies.callee]) for (const copy of side.values()) credit -= copy.publish();
  });
}

function refreshTraps(): void {
  const changes = Atomics.load(hostContext().arena, Arena.copyChanges);
  if (changes === changesSeen) return;
  changesSeen = changes;
  withoutTraps(() => {
    for (const side of [copies.caller, copies.callee]) for (const copy of side.values()) copy.refresh();
  });
}

/** Watches the copied objects of one call, on one side, until it is stopped. */
export class CopyWatch {
  readonly #copies = new Map<number, [object, Copy]>();

  constructor(side: Side, callId: number, graph: Graph) {
    for (const number of graph.tracked.keys()) {
      const [object, { monitor }] = [graph.objectAt(number), graph.nodes[number] as Node];
      if (!monitor || ArrayBuffer.isView(object)) continue;
      let copy = copies[side].get(object);
      if (copy) copy.moveTo(callId, graph, number);
      else {
        copies[side].set(object, (copy = new Copy(side, Block.at(monitor), callId, graph, number)));
        // What earlier callees changed and nobody merged is no concern of this call.
        if (side === "caller" && !copies.callee.has(object)) copy.block.store(CopyWord.calleeChanges, 0);
      }
      this.#copies.set(number, [object, copy]);
    }
    if (this.#copies.size === 0) return;
    watches.add(this);
    if (watches.size > MOST_CALLS) watches.values().next().value?.stop();
    changesSeen = undefined;
    syncHooks.beforeRelease = publishChanges;
    syncHooks.afterAcquire = refreshTraps;
  }

  /** On the callee's side, records the final changes: all of them, or only to objects that it had reported. */
  publishFinal(which: "all" | "reported"): void {
    withoutTraps(() => {
      for (const [, copy] of this.#copies.values()) if (which === "all" || copy.hasPublished) copy.publish();
    });
  }

  /** On the caller's side, notes that the originals are about to get these changes. */
  merge(edits: readonly (readonly [number, Edit])[]): void {
    for (const [number, edit] of edits) {
      const [, copy] = this.#copies.get(number) ?? [];
      copy?.block.update(CopyWord.calleeChanges, (all) => all & ~copy.bitsOf(edit));
    }
    // Other threads' changes are trapped again after the next wait.
    for (const [, copy] of this.#copies.values()) copy.trap(0);
    changesSeen = undefined;
  }

  stop(): void {
    for (const [object, copy] of this.#copies.values()) {
      if (--copy.calls > 0) continue;
      copy.trap(0);
      copies[copy.side].delete(object);
    }
    this.#copies.clear();
    watches.delete(this);
    if (watches.size === 0) syncHooks.beforeRelease = syncHooks.afterAcquire = undefined;
  }
}
