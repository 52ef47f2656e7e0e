import { fullName } from "../../internal/runtime/symbols.js";
import { ReadOnlyCollection } from "../ObjectModel/ReadOnlyCollection.js";

/** A live view of the names of a {@link NameObjectCollectionBase}. In .NET it is nested in that class. */
export class KeysCollection extends ReadOnlyCollection<string | null> {
  static override [fullName] = "System.Collections.Specialized.NameObjectCollectionBase+KeysCollection";

  /** The name at an index. */
  Get(index: number): string | null {
    return this.get_Item(index);
  }
}
