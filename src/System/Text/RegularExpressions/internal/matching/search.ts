import type { Deadline } from "./deadline.js";
import type { Engine, Hit } from "./engine.js";
import type { Pattern } from "./pattern.js";

/** One pattern applied to one input. */
export class Search {
  readonly engine: Engine;

  /**
   * @param text The part of the input that the engine sees. A hit's positions count from its start.
   * @param offset Where that part begins in the input.
   */
  constructor(
    readonly pattern: Pattern,
    readonly input: string,
    readsAll: boolean,
    readonly text = input,
    readonly offset = 0,
  ) {
    this.engine = pattern.engineFor(text, readsAll);
  }

  /** A search that is likely to go through every match from `from` on. */
  static throughout(pattern: Pattern, input: string, from: number): Search {
    return new Search(pattern, input, from === 0);
  }

  first(from: number, deadline: Deadline | null = this.pattern.deadline(this.input)): Hit | null {
    return this.engine.find(this.text, from, from, deadline, true);
  }

  after(hit: Hit, deadline: Deadline | null = this.pattern.deadline(this.input)): Hit | null {
    return this.engine.findNext(this.text, hit, deadline, true);
  }

  /** Visits up to `most` matches. One timeout covers them all, and the visits too. */
  forEach(from: number, most: number, visit: (hit: Hit) => void): void {
    const deadline = this.pattern.deadline(this.input);
    for (let hit = most > 0 ? this.first(from, deadline) : null; hit; hit = this.after(hit, deadline)) {
      visit(hit);
      if (--most === 0) return;
      deadline?.check();
    }
  }
}
