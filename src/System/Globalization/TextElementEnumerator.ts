import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { Object as SystemObject } from "../Object.js";
import { textElementEnd } from "./internal/collation/graphemes.js";
import { IEnumerator } from "../Collections/IEnumerator.js";
import { implement } from "../internal/types/declarations.js";

/** A cursor over the text elements of a string. While it is on none, reading throws {@link InvalidOperationException}. */
export class TextElementEnumerator extends SystemObject {
  static override [fullName] = "System.Globalization.TextElementEnumerator";

  static {
    implement(this, IEnumerator);
  }

  readonly #text: string;
  #start = 0;
  #end = 0;

  /** @internal */
  constructor(text: string) {
    super();
    this.#text = text;
  }

  /** The text element. */
  get Current(): string {
    return this.GetTextElement();
  }

  /** Where the text element starts, counted from where the cursor began. */
  get ElementIndex(): number {
    if (this.#start === this.#end)
      throw new InvalidOperationException(
        "There is no current text element: MoveNext has not been called, or returned false.",
      );
    return this.#start;
  }

  /** The text element. */
  GetTextElement(): string {
    return this.#text.slice(this.ElementIndex, this.#end);
  }

  /** Goes to the next text element, and returns whether there is one. */
  MoveNext(): boolean {
    this.#start = this.#end;
    if (this.#start < this.#text.length) this.#end = textElementEnd(this.#text, this.#start);
    return this.#start < this.#end;
  }

  /** Goes back to before the first. */
  Reset(): void {
    this.#start = this.#end = 0;
  }
}
