import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { ArgumentException } from "../../internal/exceptions/base.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { markChanged, partOf } from "./internal/desktop/scene.js";
import { admit, ItemCollection, itemsChanged } from "./ItemCollection.js";

/** The base of the collections whose items only have to tell their control of a change. .NET has no such class. */
export abstract class PartCollection<T extends object> extends ItemCollection<T> {
  static override [fullName] = "System.Windows.Forms.PartCollection";

  readonly #owner: object;
  readonly #type: { readonly prototype: T; readonly name: string };

  protected constructor(owner: object, type: { readonly prototype: T; readonly name: string }) {
    super();
    [this.#owner, this.#type] = [owner, type];
  }

  [admit](item: T): void {
    if (Reflect.get(usable(item, this.#type, "value"), partOf) !== null)
      throw new ArgumentException(
        `The ${this.#type.name} is in a collection already: remove it from there, or add a copy.`,
        "value",
      );
  }

  [itemsChanged](added: readonly T[], removed: readonly T[], _index: number): void {
    for (const item of removed) Reflect.set(item, partOf, null);
    for (const item of added) Reflect.set(item, partOf, this.#owner);
    markChanged(this.#owner);
  }
}
