// Follows every way through the automaton at once, as threads in the order in which backtracking would try them. Of the
// threads that reach one state at one position only the first goes on, so each unit of the text costs a bounded time.
import { NO_START, StartFinder } from "../analysis/starts.js";
import { anchorHolds, isBoundary } from "../matching/assertions.js";
import type { Deadline } from "../matching/deadline.js";
import { Engine, RecordedHit, type Hit } from "../matching/engine.js";
import type { Syntax } from "../syntax/parse.js";
import type { NodeOf } from "../syntax/tree.js";
import { buildAutomaton, type State } from "./automaton.js";

/** Positions that a thread has noted. Threads share them, so they are copied to be changed. */
type Marks = readonly number[];

const UNSET = -1;
const STEPS_PER_CHECK = 1024;

/** A list of threads whose storage is used again at each position. */
class Threads {
  readonly states: State[] = [];
  readonly marks: Marks[] = [];
  /** The depth of the outermost loop whose round has consumed nothing yet, or 0. */
  readonly emptyDepths: number[] = [];
  count = 0;

  add(state: State, marks: Marks, emptyDepth: number): void {
    this.states[this.count] = state;
    this.marks[this.count] = marks;
    this.emptyDepths[this.count++] = emptyDepth;
  }
}

/** Matches in time linear in the text, and keeps each group's last capture. */
export class LinearEngine extends Engine {
  readonly #start: State;
  readonly #starts: StartFinder;
  readonly #groupCount: number;
  readonly #noMarks: Marks;
  /** By id, the last generation in which a thread was there. A generation is one position of one search. */
  readonly #visits: Float64Array;
  readonly #lists = [new Threads(), new Threads()] as const;
  readonly #pending = new Threads();
  #generation = 0;
  #fuel = STEPS_PER_CHECK;

  constructor({ root, groups }: Syntax) {
    super(false);
    const { start, idCount, markCount } = buildAutomaton(root, groups.count);
    this.#start = start;
    this.#starts = new StartFinder(root, false);
    this.#groupCount = groups.count;
    this.#noMarks = Array.from({ length: markCount }, () => UNSET);
    this.#visits = new Float64Array(idCount);
  }

  find(text: string, from: number, _searchStart: number, deadline: Deadline | null, needsGroups: boolean): Hit | null {
    let [current, next] = this.#lists;
    let best: Marks | null = null;
    let end = 0;
    let nextStart = this.#starts.next(text, from, from);
    current.count = 0;

    for (let position = from; current.count > 0 || (!best && nextStart !== NO_START); position++) {
      if (current.count === 0) {
        position = nextStart;
        this.#generation++;
      }
      if (!best && position === nextStart) {
        this.#follow(current, this.#start, needsGroups ? this.#noMarks.with(0, position) : [position], text, position);
        nextStart = position < text.length ? this.#starts.next(text, position + 1, from) : NO_START;
      }
      this.#generation++;
      next.count = 0;
      for (let i = 0; i < current.count; i++) {
        const state = current.states[i] as State;
        if (state.kind !== "consume") {
          // The threads behind this one could only find a match that is less preferred.
          best = current.marks[i] as Marks;
          end = position;
          break;
        }
        if (position < text.length && state.set.has(text.charCodeAt(position))) {
          this.#follow(next, state.next, current.marks[i] as Marks, text, position + 1);
        }
      }
      if (this.#fuel < 0) {
        this.#fuel = STEPS_PER_CHECK;
        deadline?.check();
      }
      const done = current;
      current = next;
      next = done;
    }
    return best && new RecordedHit(text, best[0] as number, end, needsGroups ? this.#spans(best) : []);
  }

  /** Adds to `threads` every state that consumes or accepts, and that `state` leads to without consuming. */
  #follow(threads: Threads, state: State, marks: Marks, text: string, position: number): void {
    const pending = this.#pending;
    const keepsGroups = marks.length > 1;
    for (let emptyDepth = 0; ; this.#fuel--) {
      let next: State | null = null;
      const id = state.kind === "consume" ? state.id : state.id + emptyDepth;
      if (this.#visits[id] !== this.#generation) {
        this.#visits[id] = this.#generation;
        switch (state.kind) {
          case "consume":
          case "accept":
            threads.add(state, marks, 0);
            break;
          case "fork":
            pending.add(state.otherwise, marks, emptyDepth);
            next = state.next;
            break;
          case "assert":
            if (holds(state.test, text, position)) next = state.next;
            break;
          case "open":
            if (keepsGroups) marks = marks.with(state.mark, position);
            next = state.next;
            break;
          case "close":
            if (keepsGroups) marks = withCapture(marks, state.slot, marks[state.mark] as number, position);
            next = state.next;
            break;
          case "enterRound":
            emptyDepth ||= state.depth;
            next = state.next;
            break;
          case "leaveRound":
            next = emptyDepth === 0 ? state.next : state.ifEmpty;
            if (emptyDepth === state.depth) emptyDepth = 0;
        }
      }
      if (next) state = next;
      else if (pending.count > 0) {
        state = pending.states[--pending.count] as State;
        marks = pending.marks[pending.count] as Marks;
        emptyDepth = pending.emptyDepths[pending.count] as number;
      } else break;
    }
    this.#fuel--;
  }

  #spans(marks: Marks): (Marks | undefined)[] {
    const spanOf = (slot: number): Marks | undefined =>
      marks[2 * slot] === UNSET ? undefined : marks.slice(2 * slot, 2 * slot + 2);
    return Array.from({ length: this.#groupCount }, (_, slot) => spanOf(slot));
  }
}

function holds(test: NodeOf<"anchor" | "boundary">, text: string, position: number): boolean {
  if (test.kind === "anchor") return anchorHolds(test.anchor, text, position, UNSET);
  return isBoundary(test.word, text, position) !== test.negated;
}

function withCapture(marks: Marks, slot: number, start: number, end: number): Marks {
  const changed = marks.slice();
  changed[2 * slot] = start;
  changed[2 * slot + 1] = end;
  return changed;
}
