import { wrongType } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { Capture } from "./Capture.js";
import { CaptureCollection } from "./CaptureCollection.js";
import type { Hit } from "./internal/matching/engine.js";
import { _captures, _hit, _search, _slot } from "./internal/matching/fields.js";
import type { Search } from "./internal/matching/search.js";

/** The slot of the group that stands in for one that the pattern does not have. */
export const NO_SLOT = -1;

/**
 * What one group of a pattern matched. As a Capture it is the group's last one, or empty at index 0 if there is none.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Regex } from "tscorlib/System/Text/RegularExpressions";
 *
 * const step = Regex.Match("/usr/local/bin", "(?:/(?<step>\\w+))+").Groups.get_Item("step");
 * Console.WriteLine("{0} at {1}", step.Value, step.Index); // bin at 11
 * Console.WriteLine([...step.Captures].join(" ")); // usr local bin
 * ```
 */
export class Group extends Capture {
  static override [fullName] = "System.Text.RegularExpressions.Group";

  /** @internal */
  declare [_search]: Search | null;
  /** @internal Null when the group captured nothing. */
  declare [_hit]: Hit | null;
  /** @internal */
  declare [_slot]: number;
  /** @internal */
  declare [_captures]: CaptureCollection | undefined;

  /** @internal */
  constructor(search: Search | null, hit: Hit | null, slot: number) {
    const value = hit?.textOf(slot);
    super(value ?? "", 0);
    this[_search] = search;
    this[_hit] = value === undefined ? null : hit;
    this[_slot] = slot;
    this[_captures] = undefined;
  }

  /** Returns `inner`, which is never shared between threads here. */
  static Synchronized(inner: Group): Group {
    if (!(inner instanceof Group)) throw wrongType(inner, "inner", "a Group");
    return inner;
  }

  /** Whether the group captured anything. */
  get Success(): boolean {
    return this[_hit] !== null;
  }

  /** The name of the group or, if it has none, its number. */
  get Name(): string {
    return this[_slot] === 0 ? "0" : (this[_search]?.pattern.groups.names[this[_slot]] ?? "");
  }

  /** Where the last capture starts in the input. */
  override get Index(): number {
    if (!this[_hit]) return 0;
    const start = this[_slot] === 0 ? this[_hit].index : (this[_hit].spansOf(this[_slot]).at(-2) as number);
    return (this[_search] as Search).offset + start;
  }

  /** Every capture of the group. In a loop, each round adds one. */
  get Captures(): CaptureCollection {
    if (this[_captures]) return this[_captures];
    const spans = this[_hit]?.spansOf(this[_slot]) ?? [];
    const count = spans.length / 2;
    return (this[_captures] = new CaptureCollection(count, (i) => {
      if (i === count - 1) return this;
      const { text, offset } = this[_search] as Search;
      return new Capture(text.slice(spans[2 * i], spans[2 * i + 1]), offset + (spans[2 * i] as number));
    }));
  }

  override [inspect](): string {
    const label = this[_slot] > 0 ? `Group ${this.Name}:` : this.GetType().Name;
    return `${label} ${this.Success ? `${JSON.stringify(this.Value)} at ${this.Index}` : "(failed)"}`;
  }
}
