import { checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { XmlNameTable } from "./XmlNameTable.js";

/** The usual {@link XmlNameTable}. */
export class NameTable extends XmlNameTable {
  static override [fullName] = "System.Xml.NameTable";

  readonly #names = new Set([""]);

  /** Adds a name if it is missing, and returns it. */
  Add(key: string): string {
    checkString(key, "key");
    this.#names.add(key);
    return key;
  }

  /** The name if it has been added, or else null. */
  Get(value: string): string | null {
    checkString(value, "value");
    return this.#names.has(value) ? value : null;
  }
}
