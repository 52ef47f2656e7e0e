import { checkRange, checkString } from "../internal/runtime/guards.js";
import { hashString } from "../internal/runtime/hashing.js";
import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import { textElementEnd } from "./internal/collation/graphemes.js";
import { TextElementEnumerator } from "./TextElementEnumerator.js";

/**
 * Text as a series of text elements: characters as a reader sees them, each with its combining marks.
 *
 * @example
 * ```ts
 * import { Console } from "tscorlib/System";
 * import { StringInfo } from "tscorlib/System/Globalization";
 *
 * Console.WriteLine(new StringInfo("cafe\u0301").LengthInTextElements); // 4
 * ```
 */
export class StringInfo extends SystemObject {
  static override [fullName] = "System.Globalization.StringInfo";

  #text = "";
  #starts: number[] | undefined;

  /** Holds the text, which is empty unless given. */
  constructor(value = "") {
    super();
    this.String = value;
  }

  /** The text element that starts at `index`, or an empty string at the end. */
  static GetNextTextElement(str: string, index = 0): string {
    const length = StringInfo.GetNextTextElementLength(str, index);
    return str.slice(index, index + length);
  }

  /** How many UTF-16 units the text element at `index` takes. */
  static GetNextTextElementLength(str: string, index = 0): number {
    checkString(str, "str");
    checkRange(index, 0, str.length, "index");
    return index === str.length ? 0 : textElementEnd(str, index) - index;
  }

  /** A cursor over the text elements from `index` on. */
  static GetTextElementEnumerator(str: string, index = 0): TextElementEnumerator {
    checkString(str, "str");
    checkRange(index, 0, str.length, "index");
    return new TextElementEnumerator(str.slice(index));
  }

  /** The index at which each text element starts. */
  static ParseCombiningCharacters(str: string): number[] {
    checkString(str, "str");
    const starts: number[] = [];
    for (let at = 0; at < str.length; at = textElementEnd(str, at)) starts.push(at);
    return starts;
  }

  /** The text. */
  get String(): string {
    return this.#text;
  }

  set String(value: string) {
    checkString(value, "value");
    [this.#text, this.#starts] = [value, undefined];
  }

  /** The number of text elements. */
  get LengthInTextElements(): number {
    return this.#elementStarts.length;
  }

  /**
   * Some of the text elements: `lengthInTextElements` of them, or all from `startingTextElement` on.
   * @throws {@link ArgumentOutOfRangeException} when there are not so many.
   */
  SubstringByTextElements(startingTextElement: number, lengthInTextElements?: number): string {
    const starts = this.#elementStarts;
    checkRange(startingTextElement, 0, starts.length - 1, "startingTextElement");
    const left = starts.length - startingTextElement;
    checkRange((lengthInTextElements ??= left), 0, left, "lengthInTextElements");
    return this.#text.slice(starts[startingTextElement], starts[startingTextElement + lengthInTextElements]);
  }

  /** Whether `value` is a StringInfo with the same text. */
  override Equals(value: unknown): boolean {
    return value instanceof StringInfo && value.#text === this.#text;
  }

  /** The hash code of the text. */
  override GetHashCode(): number {
    return hashString(this.#text);
  }

  get #elementStarts(): number[] {
    return (this.#starts ??= StringInfo.ParseCombiningCharacters(this.#text));
  }
}
