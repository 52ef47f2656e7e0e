import { IEnumerator as GenericEnumerator } from "./Collections/Generic/IEnumerator.js";
import type { IEnumerator } from "./Collections/IEnumerator.js";
import { ICloneable } from "./ICloneable.js";
import type { IDisposable } from "./IDisposable.js";
import { implement } from "./internal/types/declarations.js";
import { InvalidOperationException } from "./InvalidOperationException.js";
import { Object as SystemObject } from "./Object.js";
import { fullName, inspect } from "./internal/runtime/symbols.js";

/** A cursor over the UTF-16 units of a string. `for…of` on the string itself would keep surrogate pairs together. */
export class CharEnumerator extends SystemObject implements IEnumerator<string>, ICloneable, IDisposable {
  static override [fullName] = "System.CharEnumerator";

  static {
    implement(this, ICloneable, GenericEnumerator);
  }

  #text: string;
  #index = -1;

  /** @internal */
  constructor(text: string) {
    super();
    this.#text = text;
  }

  /**
   * The character at the cursor.
   * @throws {@link InvalidOperationException} before the first `MoveNext`, and after the last.
   */
  get Current(): string {
    const char = this.#text[this.#index];
    if (char !== undefined) return char;
    throw new InvalidOperationException(
      `There is no current character: the cursor is ${this.#index < 0 ? "before the first" : "past the last"}.`,
    );
  }

  /** Moves to the next character, and returns whether there is one. */
  MoveNext(): boolean {
    this.#index = Math.min(this.#index + 1, this.#text.length);
    return this.#index < this.#text.length;
  }

  /** Moves back to before the first character. */
  Reset(): void {
    this.#index = -1;
  }

  /** Another cursor at the same place. */
  Clone(): CharEnumerator {
    const copy = new CharEnumerator(this.#text);
    copy.#index = this.#index;
    return copy;
  }

  /** Lets go of the string. */
  Dispose(): void {
    this.#text = "";
  }

  /** Calls `Dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  /** The characters after the cursor, which moves along. */
  *[Symbol.iterator](): Iterator<string> {
    while (this.MoveNext()) yield this.Current;
  }

  [inspect](): string {
    return `CharEnumerator at ${this.#index} of ${this.#text.length}`;
  }
}
