import { Enum } from "./Enum.js";
import { fullName } from "./internal/runtime/symbols.js";

/** The sixteen colours of a terminal. */
export class ConsoleColor extends Enum<"ConsoleColor"> {
  static override [fullName] = "System.ConsoleColor";

  /** Black. */
  static readonly Black = new ConsoleColor(0);
  /** Dark blue. */
  static readonly DarkBlue = new ConsoleColor(1);
  /** Dark green. */
  static readonly DarkGreen = new ConsoleColor(2);
  /** Dark cyan. */
  static readonly DarkCyan = new ConsoleColor(3);
  /** Dark red. */
  static readonly DarkRed = new ConsoleColor(4);
  /** Dark magenta. */
  static readonly DarkMagenta = new ConsoleColor(5);
  /** Dark yellow. */
  static readonly DarkYellow = new ConsoleColor(6);
  /** Gray. */
  static readonly Gray = new ConsoleColor(7);
  /** Dark gray. */
  static readonly DarkGray = new ConsoleColor(8);
  /** Blue. */
  static readonly Blue = new ConsoleColor(9);
  /** Green. */
  static readonly Green = new ConsoleColor(10);
  /** Cyan. */
  static readonly Cyan = new ConsoleColor(11);
  /** Red. */
  static readonly Red = new ConsoleColor(12);
  /** Magenta. */
  static readonly Magenta = new ConsoleColor(13);
  /** Yellow. */
  static readonly Yellow = new ConsoleColor(14);
  /** White. */
  static readonly White = new ConsoleColor(15);
}
