import { nameFlags } from "./internal/types/declarations.js";

/** The keys that were held down with another. Test them with `&`. */
export enum ConsoleModifiers {
  /** None of them. */
  None = 0,
  /** Alt. */
  Alt = 1,
  /** Shift. */
  Shift = 2,
  /** Ctrl. */
  Control = 4,
}

nameFlags(ConsoleModifiers, "System.ConsoleModifiers");
