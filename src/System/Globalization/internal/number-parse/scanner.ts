// Reads the text of a decimal number, by a set of NumberStyles and a culture's symbols.
import type { NumberSymbols } from "../number-format/symbols.js";
import { NumberStyles } from "../../NumberStyles.js";

/** The number `digits` × 10^`exponent`. The digits are as written, zeros included, since a Decimal keeps its scale. */
export interface Scanned {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  readonly hasPoint: boolean;
}

/** Far beyond every type's range, and still a small integer. */
const MAX_EXPONENT = 1e9;
/** The value of NumberNegativePattern that puts a space after the sign. */
const SPACED_SIGN = 2;

/** The look-alikes of a hyphen. A culture whose minus sign is one of them accepts the hyphen too. */
const DASHES = /^[\u2012\u207b\u208b\u2212\u2796\ufe63\uff0d]$/;

export const acceptsHyphen = (symbols: NumberSymbols): boolean => DASHES.test(symbols.NegativeSign);

const isSpace = (code: number): boolean => code === 0x20 || code === 0xa0 || code === 0x202f;

class Scanner {
  readonly #text: string;
  readonly #styles: NumberStyles;
  readonly #symbols: NumberSymbols;
  #position = 0;
  #negative = false;
  #hasSign = false;
  #hasCurrency = false;
  #inParentheses = false;

  constructor(text: string, styles: NumberStyles, symbols: NumberSymbols) {
    this.#text = text;
    this.#styles = styles;
    this.#symbols = symbols;
  }

  scan(): Scanned | null {
    while (this.#takeLeading());
    let digits = this.#takeDigits();
    let hasPoint = this.#takePoint();
    while (!hasPoint && digits !== "" && this.#takeGroupSeparator()) {
      digits += this.#takeDigits();
      hasPoint = this.#takePoint();
    }
    const decimals = hasPoint ? this.#takeDigits() : "";
    if (digits === "" && decimals === "") return null;
    const exponent = this.#takeExponent() - decimals.length;
    while (this.#takeTrailing());
    while (this.#take("\0")); // The padding of a fixed-size C string.
    if (this.#inParentheses || this.#position < this.#text.length) return null;
    return { negative: this.#negative, digits: digits + decimals, exponent, hasPoint };
  }

  #allows(style: NumberStyles): boolean {
    return (this.#styles & style) !== 0;
  }

  #takeLeading(): boolean {
    const isSpacedSign = this.#symbols.NumberNegativePattern === SPACED_SIGN && this.#styles > NumberStyles.Integer;
    const mayBeWhite = !this.#hasSign || this.#hasCurrency || isSpacedSign;
    if (mayBeWhite && this.#allows(NumberStyles.AllowLeadingWhite) && this.#takeWhite()) return true;
    if (this.#allows(NumberStyles.AllowLeadingSign) && this.#takeSign()) return true;
    if (this.#allows(NumberStyles.AllowParentheses) && !this.#hasSign && this.#take("(")) {
      return (this.#inParentheses = this.#hasSign = this.#negative = true);
    }
    return this.#takeCurrency();
  }

  #takeTrailing(): boolean {
    if (this.#allows(NumberStyles.AllowTrailingWhite) && this.#takeWhite()) return true;
    if (this.#allows(NumberStyles.AllowTrailingSign) && this.#takeSign()) return true;
    if (!this.#inParentheses || !this.#take(")")) return this.#takeCurrency();
    this.#inParentheses = false;
    return true;
  }

  #takeWhite(): boolean {
    const code = this.#text.charCodeAt(this.#position);
    if (code !== 0x20 && !(code >= 0x09 && code <= 0x0d)) return false;
    this.#position++;
    return true;
  }

  #takeSign(): boolean {
    if (this.#hasSign) return false;
    return (this.#hasSign = this.#take(this.#symbols.PositiveSign) || (this.#negative = this.#takeMinus()));
  }

  #takeMinus(): boolean {
    return this.#take(this.#symbols.NegativeSign) || (acceptsHyphen(this.#symbols) && this.#take("-"));
  }

  #takeCurrency(): boolean {
    if (this.#hasCurrency || !this.#allows(NumberStyles.AllowCurrencySymbol)) return false;
    return (this.#hasCurrency = this.#take(this.#symbols.CurrencySymbol));
  }

  #takePoint(): boolean {
    const { CurrencyDecimalSeparator, NumberDecimalSeparator } = this.#symbols;
    return (
      this.#allows(NumberStyles.AllowDecimalPoint) &&
      this.#takeSeparator(CurrencyDecimalSeparator, NumberDecimalSeparator)
    );
  }

  #takeGroupSeparator(): boolean {
    const { CurrencyGroupSeparator, NumberGroupSeparator } = this.#symbols;
    return (
      this.#allows(NumberStyles.AllowThousands) && this.#takeSeparator(CurrencyGroupSeparator, NumberGroupSeparator)
    );
  }

  /** An amount may use either separator, until a currency symbol has shown it to be one. */
  #takeSeparator(ofCurrency: string, ofNumber: string): boolean {
    return (
      (this.#allows(NumberStyles.AllowCurrencySymbol) && this.#take(ofCurrency)) ||
      (!this.#hasCurrency && this.#take(ofNumber))
    );
  }

  #takeDigits(): string {
    const start = this.#position;
    for (let code; (code = this.#text.charCodeAt(this.#position)) >= 0x30 && code <= 0x39;) this.#position++;
    return this.#text.slice(start, this.#position);
  }

  #takeExponent(): number {
    const start = this.#position;
    if (!this.#allows(NumberStyles.AllowExponent) || !(this.#take("E") || this.#take("e"))) return 0;
    const sign = !this.#take(this.#symbols.PositiveSign) && this.#takeMinus() ? -1 : 1;
    const digits = this.#takeDigits();
    if (digits === "") this.#position = start; // The E may begin a currency symbol.
    return sign * Math.min(Number(digits), MAX_EXPONENT);
  }

  /** Consumes the symbol if it comes next. Nobody types a no-break space, so a plain one stands for it. */
  #take(symbol: string): boolean {
    for (let i = 0; i < symbol.length; i++) {
      const [wanted, found] = [symbol.charCodeAt(i), this.#text.charCodeAt(this.#position + i)];
      if (found !== wanted && !(found === 0x20 && isSpace(wanted))) return false;
    }
    this.#position += symbol.length;
    return symbol !== "";
  }
}

/** Null when the text is not a number in those styles. It takes time linear in the text. */
export function scanNumber(text: string, styles: NumberStyles, symbols: NumberSymbols): Scanned | null {
  return new Scanner(text, styles, symbols).scan();
}
