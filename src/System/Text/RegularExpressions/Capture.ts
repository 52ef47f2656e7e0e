import { Object as SystemObject } from "../../Object.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { _index, _value } from "./internal/matching/fields.js";

/** A piece of the input that a group matched. */
export class Capture extends SystemObject {
  static override [fullName] = "System.Text.RegularExpressions.Capture";

  /** @internal */
  declare [_value]: string;
  /** @internal */
  declare [_index]: number;

  /** @internal */
  constructor(value: string, index: number) {
    super();
    this[_value] = value;
    this[_index] = index;
  }

  /** The text. */
  get Value(): string {
    return this[_value];
  }

  /** Where the text starts in the input. */
  get Index(): number {
    return this[_index];
  }

  /** The length of the text, in UTF-16 units. */
  get Length(): number {
    return this[_value].length;
  }

  /** The text. */
  override ToString(): string {
    return this[_value];
  }

  /** The text. */
  toJSON(): string {
    return this[_value];
  }

  [inspect](): string {
    return `${this.GetType().Name} ${JSON.stringify(this.Value)} at ${this.Index}`;
  }
}
