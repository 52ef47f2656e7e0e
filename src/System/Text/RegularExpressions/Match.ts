import { NotSupportedException } from "../../NotSupportedException.js";
import { checkString, wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Group } from "./Group.js";
import { GroupCollection } from "./GroupCollection.js";
import type { Hit } from "./internal/matching/engine.js";
import { _groups, _hit, _search } from "./internal/matching/fields.js";
import type { Search } from "./internal/matching/search.js";
import { expand } from "./internal/replacement/template.js";

let empty: Match | undefined;

/**
 * The outcome of one search. Test `Success`: a search that finds nothing returns {@link Match.Empty}, never null.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { Regex } from "tscorlib/System/Text/RegularExpressions";
 *
 * for (let m = Regex.Match("w=80 h=25", "(\\w)=(\\d+)"); m.Success; m = m.NextMatch()) {
 *   Console.WriteLine(m.Result("$2 is $1"));
 * }
 * ```
 *
 * ```text
 * 80 is w
 * 25 is h
 * ```
 */
export class Match extends Group {
  static override [fullName] = "System.Text.RegularExpressions.Match";

  /** @internal */
  declare [_groups]: GroupCollection | undefined;

  /** @internal */
  constructor(search: Search | null, hit: Hit | null) {
    super(search, hit, 0);
    this[_groups] = undefined;
  }

  /** The match that every failed search returns. */
  static get Empty(): Match {
    return (empty ??= new Match(null, null));
  }

  /** Returns `inner`, which is never shared between threads here. */
  static override Synchronized(inner: Match): Match {
    if (!(inner instanceof Match)) throw wrongType(inner, "inner", "a Match");
    return inner;
  }

  /** The groups, by number or by name. */
  get Groups(): GroupCollection {
    return (this[_groups] ??= new GroupCollection(this, this[_search], this[_hit]));
  }

  /**
   * The next match in the same input, from where this one ended.
   * @throws {@link RegexMatchTimeoutException} when the search runs out of time.
   */
  NextMatch(): Match {
    return this[_search] && this[_hit] ? matchOf(this[_search], this[_search].after(this[_hit])) : this;
  }

  /**
   * Fills in the `$` substitutions of a replacement, as {@link Regex.Replace} does.
   * @throws {@link NotSupportedException} when this match failed.
   */
  Result(replacement: string): string {
    checkString(replacement, "replacement");
    if (!this[_search] || !this[_hit]) {
      throw new NotSupportedException("Cannot fill in a replacement: the match failed. Test Success first.");
    }
    return expand(this[_search].pattern.template(replacement), this[_search], this[_hit]);
  }
}

export function matchOf(search: Search, hit: Hit | null): Match {
  return hit ? new Match(search, hit) : Match.Empty;
}
