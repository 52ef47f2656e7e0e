import { Delegate } from "../../Delegate.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Match } from "./Match.js";

/**
 * A method that gives the replacement for a match, where null counts as an empty string. Wherever one is expected, a
 * plain function will do too.
 */
export class MatchEvaluator extends Delegate<[match: Match], string | null | undefined> {
  static override [fullName] = "System.Text.RegularExpressions.MatchEvaluator";
}
