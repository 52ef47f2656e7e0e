import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What is wrong with a pattern. */
export class RegexParseError extends Enum<"RegexParseError"> {
  static override [fullName] = "System.Text.RegularExpressions.RegexParseError";

  /** No other value applies: the pattern nests too deeply. */
  static readonly Unknown = new RegexParseError(0);
  /** A conditional has more than two branches: `(?(1)a|b|c)`. */
  static readonly AlternationHasTooManyConditions = new RegexParseError(1);
  /** A conditional has no condition. */
  static readonly AlternationHasMalformedCondition = new RegexParseError(2);
  /** `\p` is cut short, or its name is not closed: `\p{L`. */
  static readonly InvalidUnicodePropertyEscape = new RegexParseError(3);
  /** `\p` is not followed by a brace: `\p(L)`. */
  static readonly MalformedUnicodePropertyEscape = new RegexParseError(4);
  /** A backslash comes before a letter that has no meaning: `\q`. */
  static readonly UnrecognizedEscape = new RegexParseError(5);
  /** `\c` is followed by something that names no control character: `\c1`. */
  static readonly UnrecognizedControlCharacter = new RegexParseError(6);
  /** The pattern ends in `\c`. */
  static readonly MissingControlCharacter = new RegexParseError(7);
  /** `\x` lacks its two hexadecimal digits, or `\u` its four. */
  static readonly InsufficientOrInvalidHexDigits = new RegexParseError(8);
  /** A count or a group number does not fit an Int32. */
  static readonly QuantifierOrCaptureGroupOutOfRange = new RegexParseError(9);
  /** No group has the name that is referred to. */
  static readonly UndefinedNamedReference = new RegexParseError(10);
  /** No group has the number that is referred to. */
  static readonly UndefinedNumberedReference = new RegexParseError(11);
  /** `\k` is not followed by `<name>` or `'name'`. */
  static readonly MalformedNamedReference = new RegexParseError(12);
  /** The pattern ends in a backslash. */
  static readonly UnescapedEndingBackslash = new RegexParseError(13);
  /** `(?#` is never closed. */
  static readonly UnterminatedComment = new RegexParseError(14);
  /** `(?` starts no known kind of group. */
  static readonly InvalidGroupingConstruct = new RegexParseError(15);
  /** The condition of a conditional is a named group. */
  static readonly AlternationHasNamedCapture = new RegexParseError(16);
  /** The condition of a conditional is a comment. */
  static readonly AlternationHasComment = new RegexParseError(17);
  /** The group number in a conditional is not followed by `)`. */
  static readonly AlternationHasMalformedReference = new RegexParseError(18);
  /** A conditional tests a group number that does not exist. */
  static readonly AlternationHasUndefinedReference = new RegexParseError(19);
  /** A group's name is neither a number nor a word. */
  static readonly CaptureGroupNameInvalid = new RegexParseError(20);
  /** A group is numbered 0, which stands for the whole match. */
  static readonly CaptureGroupOfZero = new RegexParseError(21);
  /** `[` is never closed. */
  static readonly UnterminatedBracket = new RegexParseError(22);
  /** Something follows the subtraction in a class: `[a-z-[b]c]`. */
  static readonly ExclusionGroupNotLast = new RegexParseError(23);
  /** A range ends before it starts: `[z-a]`. */
  static readonly ReversedCharacterRange = new RegexParseError(24);
  /** A range ends in a class: `[a-\d]`. */
  static readonly ShorthandClassInCharacterRange = new RegexParseError(25);
  /** `(` is never closed. */
  static readonly InsufficientClosingParentheses = new RegexParseError(26);
  /** A quantifier's minimum is above its maximum: `a{2,1}`. */
  static readonly ReversedQuantifierRange = new RegexParseError(27);
  /** One quantifier directly follows another: `a**`. */
  static readonly NestedQuantifiersNotParenthesized = new RegexParseError(28);
  /** A quantifier has nothing to repeat: `*a`. */
  static readonly QuantifierAfterNothing = new RegexParseError(29);
  /** `)` closes nothing. */
  static readonly InsufficientOpeningParentheses = new RegexParseError(30);
  /** `\p` names no category or block. */
  static readonly UnrecognizedUnicodeProperty = new RegexParseError(31);
}
