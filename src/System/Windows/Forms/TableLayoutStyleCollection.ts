import { IList } from "../../Collections/IList.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import { layOut } from "./internal/controls/layout.js";
import { partOf } from "./internal/desktop/scene.js";
import { implement } from "../../internal/types/declarations.js";
import { admit, append, ItemCollection, itemsChanged } from "./ItemCollection.js";
import { TableLayoutStyle } from "./TableLayoutStyle.js";

/** The styles of a table's columns, or of its rows. */
export class TableLayoutStyleCollection<
  Style extends TableLayoutStyle = TableLayoutStyle,
> extends ItemCollection<Style> {
  static override [fullName] = "System.Windows.Forms.TableLayoutStyleCollection";

  static {
    implement(this, IList);
  }

  readonly #owner: Control;

  /** The styles of `owner`. */
  constructor(owner: Control) {
    super();
    this.#owner = owner;
  }

  /** Adds a style, and returns its position. */
  Add(style: Style): number {
    return append(this, style);
  }

  [admit](style: Style): void {
    usable(style, TableLayoutStyle, "style")[partOf] = this.#owner;
  }

  [itemsChanged](): void {
    layOut(this.#owner);
  }
}
