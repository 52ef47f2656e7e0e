import { Object as SystemObject } from "../../Object.js";
import { fullName, inspect } from "../../runtime/symbols.js";

/** A piece of the input that a group matched. */
export class Capture extends SystemObject {
  static override [fullName] = "System.Text.RegularExpressions.Capture";

  readonly #value: string;
  readonly #index: number;

  /** @internal */
  constructor(value: string, index: number) {
    super();
    this.#value = value;
    this.#index = index;
  }

  /** The text. */
  get Value(): string {
    return this.#value;
  }

  /** Where the text starts in the input. */
  get Index(): number {
    return this.#index;
  }

  /** The length of the text, in UTF-16 units. */
  get Length(): number {
    return this.#value.length;
  }

  /** The text. */
  override ToString(): string {
    return this.#value;
  }

  /** The text. */
  toJSON(): string {
    return this.#value;
  }

  [inspect](): string {
    return `${this.GetType().Name} ${JSON.stringify(this.Value)} at ${this.Index}`;
  }
}
