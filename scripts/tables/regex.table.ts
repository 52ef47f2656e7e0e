// The named blocks and the case equivalences of regular expressions, found by matching every UTF-16 unit in .NET.
import { askDotnet } from "../../test/conformance/harness/dotnet.js";
import { writeRows } from "./generated.js";

const BLOCKS = `BasicLatin Latin-1Supplement LatinExtended-A LatinExtended-B IPAExtensions SpacingModifierLetters
  CombiningDiacriticalMarks Greek GreekandCoptic Cyrillic CyrillicSupplement Armenian Hebrew Arabic Syriac Thaana
  Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Georgian
  HangulJamo Ethiopic Cherokee UnifiedCanadianAboriginalSyllabics Ogham Runic Tagalog Hanunoo Buhid Tagbanwa Khmer
  Mongolian Limbu TaiLe KhmerSymbols PhoneticExtensions LatinExtendedAdditional GreekExtended GeneralPunctuation
  SuperscriptsandSubscripts CurrencySymbols CombiningDiacriticalMarksforSymbols CombiningMarksforSymbols
  LetterlikeSymbols NumberForms Arrows MathematicalOperators MiscellaneousTechnical ControlPictures
  OpticalCharacterRecognition EnclosedAlphanumerics BoxDrawing BlockElements GeometricShapes MiscellaneousSymbols
  Dingbats MiscellaneousMathematicalSymbols-A SupplementalArrows-A BraillePatterns SupplementalArrows-B
  MiscellaneousMathematicalSymbols-B SupplementalMathematicalOperators MiscellaneousSymbolsandArrows
  CJKRadicalsSupplement KangxiRadicals IdeographicDescriptionCharacters CJKSymbolsandPunctuation Hiragana Katakana
  Bopomofo HangulCompatibilityJamo Kanbun BopomofoExtended KatakanaPhoneticExtensions EnclosedCJKLettersandMonths
  CJKCompatibility CJKUnifiedIdeographsExtensionA YijingHexagramSymbols CJKUnifiedIdeographs YiSyllables YiRadicals
  HangulSyllables HighSurrogates HighPrivateUseSurrogates LowSurrogates PrivateUse PrivateUseArea
  CJKCompatibilityIdeographs AlphabeticPresentationForms ArabicPresentationForms-A VariationSelectors
  CombiningHalfMarks CJKCompatibilityForms SmallFormVariants ArabicPresentationForms-B HalfwidthandFullwidthForms
  Specials`;

/** The character classes of XML Schema, which `\p` accepts as it does blocks. */
const XML_CLASSES = ["_xmlC", "_xmlD", "_xmlI", "_xmlW"];

const declarations = "static readonly string All = new(Enumerable.Range(0, 0x10000).Select(i => (char)i).ToArray());";
const names = [...BLOCKS.split(/\s+/).map((name) => `Is${name}`), ...XML_CLASSES];

const [blocks, [equivalences]] = askDotnet([
  {
    lambda: String.raw`(string name) =>
      Seq(name, Regex.Matches(All, @"\p{" + name + "}+").SelectMany(m => new[] { m.Index, m.Index + m.Length }))`,
    declarations,
    cases: names.map((name) => [name]),
  },
  {
    lambda: String.raw`() => string.Join(' ', All
      .Select(c => new Regex($@"\u{(int)c:x4}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant).Matches(All))
      .Where(matches => matches.Count > 1).Select(matches => string.Concat(matches)).Distinct())`,
    declarations,
    cases: [[]],
  },
]) as [unknown[], [string]];

const unknown = names.filter((_, i) => !Array.isArray(blocks[i]));
if (unknown.length > 0) throw new Error(`.NET does not know ${unknown.join(", ")}.`);

const folder = "src/System/Text/RegularExpressions/internal/characters";
writeRows(`${folder}/blocks.generated.ts`, blocks);
writeRows(`${folder}/cases.generated.ts`, [equivalences]);
