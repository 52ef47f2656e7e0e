import { IList } from "../../Collections/IList.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { markChanged, partOf } from "./internal/desktop/scene.js";
import { implement } from "../../internal/types/declarations.js";
import { admit, append, ItemCollection, itemsChanged } from "./ItemCollection.js";
import { Link } from "./Link.js";

/** The links of a LinkLabel. At first it has one over the whole text, which the first that is added replaces. */
export class LinkCollection extends ItemCollection<Link> {
  static override [fullName] = "System.Windows.Forms.LinkLabel+LinkCollection";

  static {
    implement(this, IList);
  }

  readonly #owner: Control;

  /** The links of `owner`. */
  constructor(owner: Control) {
    super([Object.assign(new Link(), { [partOf]: owner })]);
    this.#owner = owner;
  }

  /** Adds a link, and returns its position. */
  Add(value: Link): number;
  /** Makes a link over a stretch of the text, and returns it. */
  Add(start: number, length: number, linkData?: unknown): Link;
  Add(first: Link | number, length?: number, linkData?: unknown): Link | number {
    if (this.Count === 1 && this.get_Item(0).Start === 0 && this.get_Item(0).Length === -1) this.Clear();
    return typeof first === "number"
      ? this.get_Item(append(this, new Link(first, length, linkData)))
      : append(this, first);
  }

  [admit](link: Link): void {
    usable(link, Link, "value")[partOf] = this.#owner;
  }

  [itemsChanged](): void {
    markChanged(this.#owner);
  }
}
