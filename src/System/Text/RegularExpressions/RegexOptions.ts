import { nameFlags } from "../../internal/types/declarations.js";

/** How a pattern is read and matched. Combine them with `|`. */
export enum RegexOptions {
  /** The default rules. */
  None = 0,
  /** Letters match in either case, by the culture that is current when the Regex is made. Inline: `(?i)`. */
  IgnoreCase = 1,
  /** `^` and `$` match at the ends of each line. Only `\n` ends a line. Inline: `(?m)`. */
  Multiline = 2,
  /** Plain parentheses do not capture. Inline: `(?n)`. */
  ExplicitCapture = 4,
  /** Changes nothing, since the fastest engine that is exact is always chosen. */
  Compiled = 8,
  /** `.` matches `\n` too. Inline: `(?s)`. */
  Singleline = 16,
  /** Outside brackets, white space in the pattern is skipped and `#` starts a comment. Inline: `(?x)`. */
  IgnorePatternWhitespace = 32,
  /** The search starts at the end of the input, and moves left. */
  RightToLeft = 64,
  /**
   * `\d`, `\s`, `\w` and `\b` keep to ASCII, and a backreference to an unset group matches nothing rather than fails.
   * It combines only with IgnoreCase, Multiline, Compiled and CultureInvariant.
   */
  ECMAScript = 256,
  /** IgnoreCase follows the invariant culture. */
  CultureInvariant = 512,
  /**
   * A search takes time linear in the input, and a group keeps only its last capture. It refuses backreferences,
   * lookarounds, conditionals, atomic and balancing groups, and `\G`.
   */
  NonBacktracking = 1024,
}

nameFlags(RegexOptions, "System.Text.RegularExpressions.RegexOptions");
