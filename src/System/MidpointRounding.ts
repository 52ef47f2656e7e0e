import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** How `Math.Round` and `Decimal.Round` choose between two neighbours. */
export class MidpointRounding extends Enum<"MidpointRounding"> {
  static override [fullName] = "System.MidpointRounding";

  /** To the nearest, and a tie to the even one. This is the default. */
  static readonly ToEven = new MidpointRounding(0);
  /** To the nearest, and a tie away from zero. */
  static readonly AwayFromZero = new MidpointRounding(1);
  /** Towards zero, tie or not. */
  static readonly ToZero = new MidpointRounding(2);
  /** Down, tie or not. */
  static readonly ToNegativeInfinity = new MidpointRounding(3);
  /** Up, tie or not. */
  static readonly ToPositiveInfinity = new MidpointRounding(4);
}
