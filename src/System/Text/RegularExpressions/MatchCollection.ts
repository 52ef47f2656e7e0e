import { ArgumentOutOfRangeException } from "../../ArgumentOutOfRangeException.js";
import { IList } from "../../Collections/Generic/IList.js";
import { IReadOnlyList } from "../../Collections/Generic/IReadOnlyList.js";
import { IList as ClassicList } from "../../Collections/IList.js";
import { checkNonNegative } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Match } from "./Match.js";
import type { Hit } from "./internal/matching/engine.js";
import { itemAt, ResultList } from "./internal/matching/result-list.js";
import type { Search } from "./internal/matching/search.js";

/**
 * The matches of a pattern in an input. Each is searched for when it is first needed, so it is reading the collection
 * that can throw {@link RegexMatchTimeoutException}.
 */
export class MatchCollection extends ResultList<Match> implements IReadOnlyList<Match> {
  static override [fullName] = "System.Text.RegularExpressions.MatchCollection";

  static {
    implement(this, ClassicList, IList, IReadOnlyList);
  }

  readonly #search: Search;
  readonly #from: number;
  readonly #matches: Match[] = [];
  /** Undefined before the first search, and null after the last. */
  #latest: Hit | null | undefined;

  /** @internal */
  constructor(search: Search, from: number) {
    super();
    this.#search = search;
    this.#from = from;
  }

  /** The number of matches, for which all of them must be found. */
  get Count(): number {
    this.#findUpTo(Infinity);
    return this.#matches.length;
  }

  /**
   * The match at an index.
   * @throws {@link ArgumentOutOfRangeException} when there is none.
   */
  get_Item(i: number): Match {
    checkNonNegative(i, "i");
    const match = this[itemAt](i);
    if (!match) throw new ArgumentOutOfRangeException("i", `i is ${i}, but the number of matches is ${this.Count}.`);
    return match;
  }

  [itemAt](index: number): Match | undefined {
    this.#findUpTo(index);
    return this.#matches[index];
  }

  #findUpTo(index: number): void {
    while (this.#latest !== null && this.#matches.length <= index) {
      this.#latest = this.#latest ? this.#search.after(this.#latest) : this.#search.first(this.#from);
      if (this.#latest) this.#matches.push(new Match(this.#search, this.#latest));
    }
  }
}
