import { leadingRun, NO_START, StartFinder } from "../analysis/starts.js";
import type { CharSet } from "../characters/char-set.js";
import type { Deadline } from "../matching/deadline.js";
import { Engine, RecordedHit, type Hit } from "../matching/engine.js";
import type { Syntax } from "../syntax/parse.js";
import { compile } from "./compile.js";
import { FAILED, Machine } from "./machine.js";

/** Matches any pattern, in either direction, and records every capture. */
export class BacktrackingEngine extends Engine {
  readonly #machine: Machine;
  readonly #starts: StartFinder;
  readonly #leadingRun: CharSet | null;

  constructor({ root, groups }: Syntax, rightToLeft: boolean) {
    super(rightToLeft);
    this.#machine = new Machine(compile(root, groups.count, rightToLeft));
    this.#starts = new StartFinder(root, rightToLeft);
    this.#leadingRun = leadingRun(root, rightToLeft);
  }

  find(text: string, from: number, searchStart: number, deadline: Deadline | null, needsGroups: boolean): Hit | null {
    const machine = this.#machine;
    try {
      while (from >= 0 && from <= text.length) {
        const start = this.#starts.next(text, from, searchStart);
        if (start === NO_START) break;
        const end = machine.run(text, start, searchStart, deadline);
        if (end !== FAILED) {
          return new RecordedHit(
            text,
            Math.min(start, end),
            Math.max(start, end),
            needsGroups ? machine.captures() : [],
          );
        }
        from = this.#afterFailure(text, start);
      }
      return null;
    } finally {
      machine.stacks.release();
    }
  }

  #afterFailure(text: string, start: number): number {
    const run = this.#leadingRun;
    if (this.rightToLeft) {
      if (run) while (start > 0 && run.has(text.charCodeAt(start - 1))) start--;
      return start - 1;
    }
    if (run) while (start < text.length && run.has(text.charCodeAt(start))) start++;
    return start + 1;
  }
}
