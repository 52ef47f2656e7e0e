// Formats digits by a custom format.
import type { CustomFormat, Section } from "./custom-syntax.js";
import { roundDigits, type Digits } from "./digits.js";
import { exponentText, groupDigits } from "./layout.js";
import type { NumberSymbols } from "./symbols.js";

/** Stands for the group separator while the whole digits are dealt out to their places. */
const GROUP_MARK = ",";

export function formatCustom(
  number: Digits,
  format: CustomFormat,
  symbols: NumberSymbols,
  signedZero: boolean,
): string {
  let section = number.negative ? format.negative : format.positive;
  const rounded = roundFor(section, number);
  if (rounded.text === "") section = format.zero;
  const text = render(section, rounded, symbols);
  // The other sections spell out their own sign.
  const isSigned = number.negative && section === format.positive && (signedZero || rounded.text !== "");
  return isSigned && (text !== "" || rounded.scale !== 0) ? symbols.NegativeSign + text : text;
}

function roundFor(section: Section, number: Digits): Digits {
  if (number.text === "") return number;
  const scale = number.scale + section.shift;
  const count = (section.isScientific ? section.wholePlaces : scale) + section.decimalPlaces;
  return roundDigits({ negative: number.negative, text: number.text, scale }, count);
}

function render(section: Section, { text, scale }: Digits, symbols: NumberSymbols): string {
  const point = section.isScientific ? section.wholePlaces : scale;
  const significant = point > 0 ? text.slice(0, point).padEnd(point, "0") : "";
  const whole = significant.padStart(section.minWholeDigits, "0");
  const decimals = (point < 0 ? "0".repeat(-point) + text : text.slice(point)).padEnd(section.minDecimals, "0");
  const marked = section.isGrouped ? groupDigits(whole, symbols.NumberGroupSizes, GROUP_MARK) : whole;

  let [output, written, placesLeft] = ["", 0, section.wholePlaces];
  let digitsLeft = whole.length;
  let decimalsWritten = 0;
  let isPointPending = section.decimalPlaces > 0 && decimals !== "";
  /** Writes whole digits until there is only one for each place still to come. */
  const writeWhole = (): void => {
    for (; digitsLeft > placesLeft; digitsLeft--) {
      output += marked.charAt(written++);
      if (marked.charAt(written) !== GROUP_MARK) continue;
      output += symbols.NumberGroupSeparator;
      written++;
    }
  };

  for (const token of section.tokens) {
    switch (token.is) {
      case "digit":
        if (placesLeft === 0) output += decimals.charAt(decimalsWritten++);
        else placesLeft--;
        writeWhole();
        break;
      case "point":
        writeWhole();
        if (isPointPending) output += symbols.NumberDecimalSeparator;
        isPointPending = false;
        break;
      case "percent":
        output += symbols.PercentSymbol;
        break;
      case "permille":
        output += symbols.PerMilleSymbol;
        break;
      case "exponent":
        output += exponentText(
          token.letter,
          text === "" ? 0 : scale - point,
          token.minDigits,
          token.showsPlus,
          symbols,
        );
        break;
      case "literal":
        output += token.text;
    }
  }
  return output;
}
