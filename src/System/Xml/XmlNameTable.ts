import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";

/** A set of names. Strings compare by value here, so readers and documents carry one but put nothing in it. */
export abstract class XmlNameTable extends SystemObject {
  static override [fullName] = "System.Xml.XmlNameTable";

  /** Adds a name if it is missing, and returns it. */
  abstract Add(array: string): string;

  /** The name if it has been added, or else null. */
  abstract Get(array: string): string | null;
}
