import { checkString, wrongType } from "../System/internal/runtime/guards.js";
import { fullName, inspect } from "../System/internal/runtime/symbols.js";
import { CValidateObject } from "./CValidateObject.js";

/** The values of a query or a form. Names are case-sensitive, and the last of several values with one name wins. */
export class CHttpRequestParams extends CValidateObject {
  static override [fullName] = "ATL.CHttpRequestParams";

  readonly #values: ReadonlyMap<string, string>;

  /** From URL-encoded text such as `a=1&b=2`, or from names and values. */
  constructor(values: string | Iterable<readonly [name: string, value: string]> = "") {
    super();
    if (!(Symbol.iterator in Object(values))) throw wrongType(values, "values", "a query, or names and values");
    if (typeof values === "string") this.#values = new Map(values === "" ? null : new URLSearchParams(values));
    else this.#values = new Map(values);
  }

  /** The value with a name, or null. */
  Lookup(name: string): string | null {
    checkString(name, "name");
    return this.#values.get(name) ?? null;
  }

  /** The number of names. */
  GetCount(): number {
    return this.#values.size;
  }

  /** Each name with its value. */
  [Symbol.iterator](): IterableIterator<[name: string, value: string]> {
    return this.#values.entries();
  }

  /** The values, URL-encoded. */
  override ToString(): string {
    return new URLSearchParams([...this]).toString();
  }

  /** The values by name. */
  toJSON(): Record<string, string> {
    return Object.fromEntries(this);
  }

  [inspect](): string {
    return `CHttpRequestParams ${JSON.stringify(this)}`;
  }
}
