import type { Deadline } from "./deadline.js";

/** A match as an engine reports it. Groups are known by slot, and slot 0 is the whole match. */
export interface Hit {
  readonly index: number;
  readonly end: number;
  /** The text of the group's last capture, or undefined when it has none. */
  textOf(slot: number): string | undefined;
  /** The start and the end of each of the group's captures in turn, oldest first. */
  spansOf(slot: number): readonly number[];
}

/** A hit whose captures were recorded as it was matched. */
export class RecordedHit implements Hit {
  constructor(
    private readonly text: string,
    readonly index: number,
    readonly end: number,
    private readonly spans: readonly (readonly number[] | undefined)[],
  ) {}

  textOf(slot: number): string | undefined {
    if (slot === 0) return this.text.slice(this.index, this.end);
    const spans = this.spans[slot];
    return spans && this.text.slice(spans[spans.length - 2], spans[spans.length - 1]);
  }

  spansOf(slot: number): readonly number[] {
    return slot === 0 ? [this.index, this.end] : (this.spans[slot] ?? []);
  }
}

/** A replacement as literal texts and group slots. */
export type Substitutions = readonly (string | number)[];

/** One way to search for one pattern. It keeps nothing between calls, so a MatchEvaluator may use it again. */
export abstract class Engine {
  constructor(readonly rightToLeft: boolean) {}

  /**
   * The first match that starts at `from` or beyond, in the direction of the search.
   * @param searchStart Where `\G` matches.
   * @param needsGroups False when only the index and the end will be read.
   */
  abstract find(
    text: string,
    from: number,
    searchStart: number,
    deadline: Deadline | null,
    needsGroups: boolean,
  ): Hit | null;

  /** The match after `hit`. After an empty match the search moves on by one unit, but `\G` does not. */
  findNext(text: string, hit: Hit, deadline: Deadline | null, needsGroups: boolean): Hit | null {
    const reached = this.rightToLeft ? hit.index : hit.end;
    const from = hit.index < hit.end ? reached : reached + (this.rightToLeft ? -1 : 1);
    return from < 0 || from > text.length ? null : this.find(text, from, reached, deadline, needsGroups);
  }

  test(text: string, from: number, deadline: Deadline | null): boolean {
    return this.find(text, from, from, deadline, false) !== null;
  }

  count(text: string, from: number, deadline: Deadline | null): number {
    let count = 0;
    let hit = this.find(text, from, from, deadline, false);
    for (; hit; hit = this.findNext(text, hit, deadline, false)) count++;
    return count;
  }

  /** Replaces every match in one step. Returns undefined when the engine has no such shortcut for this case. */
  replaceAll?(text: string, substitutions: Substitutions): string | undefined;
}
