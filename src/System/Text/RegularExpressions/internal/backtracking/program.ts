import type { Casing } from "../characters/casing.js";
import type { CharSet } from "../characters/char-set.js";
import type { Anchor } from "../syntax/tree.js";

/**
 * The instructions, each with its operands. `back` is 1 to match leftwards and 0 to match rightwards, a `guard` is an
 * offset in {@link Program.guards}, and a `target` is an offset in the code.
 */
export const enum Op {
  /** `back, unit`: consumes that unit. */
  Unit,
  /** `back, set`: consumes a member of the set. */
  Set,
  /** `back, set, min, max`: consumes as many members as it can, and notes where the first `min` of them end. */
  Run,
  /** `back, guard`: follows a Run, and gives its units back one by one when what comes after fails. */
  Shrink,
  /** `back, guard, set, most`: follows a Run, and takes up to `most` more one by one when what comes after fails. */
  Grow,
  /** `back, guard, first, second`: goes on at the first target and, if that fails, at the second. */
  Fork,
  /** `target` */
  Jump,
  /** `anchor`: fails unless it holds. */
  Anchor,
  /** `set, expected`: fails unless whether this is a word boundary is as expected. */
  Boundary,
  /** `register`: stores the position. */
  Mark,
  /** `register`: returns to the stored position. */
  Rewind,
  /** `register`: stores the number of open choices. */
  Fence,
  /** `register`: drops the choices made since the Fence. */
  Cut,
  /** `register`: starts a counted loop. The register holds its rounds, and the next one where the last round began. */
  Loop,
  /** `register, min, max, round, exit`: jumps if the count or an empty round decides what the loop does next. */
  Tally,
  /** `register`: starts a round of a counted loop. */
  Round,
  /** `slot, register, width`: captures back to the position in the register or, where that is NONE, by a fixed width. */
  Capture,
  /** `slot, register, width, popped`: drops a group's last capture, and captures what lies between that and this one. */
  Balance,
  /** `slot, target`: jumps unless the group has a capture. */
  IfUnset,
  /** `back, slot, casing`: consumes the text of the group's last capture. */
  Backreference,
  Fail,
  Accept,
}

/** An operand that is absent, or a register that holds nothing. */
export const NONE = -1;

/** The units below this are looked up in {@link Program.members}. */
export const TABULATED_UNITS = 256;

/** The bits of an entry in {@link Program.guards}. */
export const FIRST_MAY_MATCH = 1;
export const SECOND_MAY_MATCH = 2;

export interface Program {
  readonly code: Int32Array;
  /** The first registers, one for each group, point at the groups' last captures. */
  readonly registerCount: number;
  readonly groupCount: number;
  readonly sets: readonly CharSet[];
  /** For each set in turn, a 0 or 1 for each of the first units. */
  readonly members: Uint8Array;
  /** For each guard in turn, which ways forward can match at each symbol. */
  readonly guards: Uint8Array;
  readonly anchors: readonly Anchor[];
  readonly casings: readonly (Casing | null)[];
}
