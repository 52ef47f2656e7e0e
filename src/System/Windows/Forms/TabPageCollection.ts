import { IList } from "../../Collections/IList.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Control } from "./Control.js";
import type { ControlCollection } from "./ControlCollection.js";
import { stateOf } from "./internal/controls/state.js";
import { implement } from "../../internal/types/declarations.js";
import { admit, append, ItemCollection, itemsChanged } from "./ItemCollection.js";
import { TabPage } from "./TabPage.js";

/** The pages of a TabControl. They are its `Controls` too. */
export class TabPageCollection extends ItemCollection<TabPage> {
  static override [fullName] = "System.Windows.Forms.TabControl+TabPageCollection";

  static {
    implement(this, IList);
  }

  readonly #controls: ControlCollection;

  /** The pages of `owner`. */
  constructor(owner: Control) {
    super(stateOf(owner).children as TabPage[]);
    this.#controls = owner.Controls;
  }

  /** Adds a page, or makes one with a text. */
  Add(value: TabPage | string): void;
  /** Makes a page with a name, a text and perhaps an image. */
  Add(key: string, text: string, image?: number | string): void;
  Add(first: TabPage | string, text?: string, image: number | string = -1): void {
    const imageSetting = typeof image === "string" ? { ImageKey: image } : { ImageIndex: image };
    append(
      this,
      typeof first !== "string"
        ? first
        : Object.assign(new TabPage(text ?? first), { Name: text === undefined ? "" : first, ...imageSetting }),
    );
  }

  [admit](page: TabPage): void {
    this.#controls[admit](usable(page, TabPage, "value"));
  }

  [itemsChanged](added: readonly TabPage[], removed: readonly TabPage[]): void {
    this.#controls[itemsChanged](added, removed);
  }
}
