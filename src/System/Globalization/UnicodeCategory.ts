import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** The kind of a character: Unicode's general category. */
export class UnicodeCategory extends Enum<"UnicodeCategory"> {
  static override [fullName] = "System.Globalization.UnicodeCategory";

  /** `Lu`: a capital letter. */
  static readonly UppercaseLetter = new UnicodeCategory(0);
  /** `Ll`: a small letter. */
  static readonly LowercaseLetter = new UnicodeCategory(1);
  /** `Lt`: a digraph whose first part is a capital. */
  static readonly TitlecaseLetter = new UnicodeCategory(2);
  /** `Lm`: a letter that modifies its neighbour. */
  static readonly ModifierLetter = new UnicodeCategory(3);
  /** `Lo`: a letter without case, or an ideograph. */
  static readonly OtherLetter = new UnicodeCategory(4);
  /** `Mn`: an accent that takes no room. */
  static readonly NonSpacingMark = new UnicodeCategory(5);
  /** `Mc`: a mark that takes room, such as an Indic vowel sign. */
  static readonly SpacingCombiningMark = new UnicodeCategory(6);
  /** `Me`: a mark that surrounds its base. */
  static readonly EnclosingMark = new UnicodeCategory(7);
  /** `Nd`: a decimal digit of any script. */
  static readonly DecimalDigitNumber = new UnicodeCategory(8);
  /** `Nl`: a numeral made of letters, such as a Roman one. */
  static readonly LetterNumber = new UnicodeCategory(9);
  /** `No`: a fraction, a superscript or another numeral. */
  static readonly OtherNumber = new UnicodeCategory(10);
  /** `Zs`: a space. */
  static readonly SpaceSeparator = new UnicodeCategory(11);
  /** `Zl`: U+2028. */
  static readonly LineSeparator = new UnicodeCategory(12);
  /** `Zp`: U+2029. */
  static readonly ParagraphSeparator = new UnicodeCategory(13);
  /** `Cc`: a control character, such as tab. */
  static readonly Control = new UnicodeCategory(14);
  /** `Cf`: an invisible hint, such as a soft hyphen. */
  // It hides the method `Enum.Format`, which the compiler allows only if it has that type too.
  static override readonly Format = new UnicodeCategory(15) as UnicodeCategory & typeof Enum.Format;
  /** `Cs`: half of a surrogate pair. */
  static readonly Surrogate = new UnicodeCategory(16);
  /** `Co`: a character whose meaning is private. */
  static readonly PrivateUse = new UnicodeCategory(17);
  /** `Pc`: an underscore or its like. */
  static readonly ConnectorPunctuation = new UnicodeCategory(18);
  /** `Pd`: a hyphen or a dash. */
  static readonly DashPunctuation = new UnicodeCategory(19);
  /** `Ps`: an opening bracket. */
  static readonly OpenPunctuation = new UnicodeCategory(20);
  /** `Pe`: a closing bracket. */
  static readonly ClosePunctuation = new UnicodeCategory(21);
  /** `Pi`: an opening quotation mark. */
  static readonly InitialQuotePunctuation = new UnicodeCategory(22);
  /** `Pf`: a closing quotation mark. */
  static readonly FinalQuotePunctuation = new UnicodeCategory(23);
  /** `Po`: any other punctuation. */
  static readonly OtherPunctuation = new UnicodeCategory(24);
  /** `Sm`: a mathematical sign. */
  static readonly MathSymbol = new UnicodeCategory(25);
  /** `Sc`: a currency sign. */
  static readonly CurrencySymbol = new UnicodeCategory(26);
  /** `Sk`: an accent that stands alone. */
  static readonly ModifierSymbol = new UnicodeCategory(27);
  /** `So`: any other symbol. */
  static readonly OtherSymbol = new UnicodeCategory(28);
  /** `Cn`: a code point with no character. */
  static readonly OtherNotAssigned = new UnicodeCategory(29);
}
