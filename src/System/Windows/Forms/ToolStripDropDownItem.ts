// An item holds a collection, and the collection makes menu items, so these three are declared together.
import { ArgumentException } from "../../ArgumentException.js";
import type { Events } from "../../ComponentModel/Events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { Image } from "../../Drawing/Image.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import type { EventArgs } from "../../EventArgs.js";
import { checkString } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { defineCheck, type CheckProperties } from "./CheckProperties.js";
import { defineProperties } from "./internal/controls/properties.js";
import { markChanged, partOf } from "./internal/desktop/scene.js";
import type { ItemView } from "./internal/desktop/views.js";
import { menuEntry, shortcutText, type MenuEntry } from "./internal/menus/entries.js";
import { closeMenus } from "./internal/menus/tracking.js";
import { admit, append, isNamed, ItemCollection, items, itemsChanged } from "./ItemCollection.js";
import { Keys } from "./Keys.js";
import type { ToolStrip } from "./ToolStrip.js";
import type { ToolStripDropDown } from "./ToolStripDropDown.js";
import { itemLook, ToolStripItem } from "./ToolStripItem.js";
import type { ToolStripItemClickedEventArgs } from "./ToolStripItemClickedEventArgs.js";
import { ToolStripSeparator } from "./ToolStripSeparator.js";

export interface ToolStripDropDownItem extends Events<{
  /** Raised before its menu opens. */
  DropDownOpening: EventArgs;
  /** Raised when its menu opens. */
  DropDownOpened: EventArgs;
  /** Raised when its menu closes. */
  DropDownClosed: EventArgs;
  /** Raised when an item of its menu is chosen, before that item's Click. */
  DropDownItemClicked: ToolStripItemClickedEventArgs;
}> {
  /** A menu to open instead of `DropDownItems`, or null. */
  DropDown: ToolStripDropDown | null;
}

/** The base of the items that can open a menu. */
export abstract class ToolStripDropDownItem extends ToolStripItem {
  static override [fullName] = "System.Windows.Forms.ToolStripDropDownItem";

  static {
    defineEvents(this, "DropDownOpening", "DropDownOpened", "DropDownClosed", "DropDownItemClicked");
    defineProperties(this, { DropDown: null });
  }

  readonly #items = new ToolStripItemCollection(this);

  /** The items of its menu. */
  get DropDownItems(): ToolStripItemCollection {
    return this.DropDown?.Items ?? this.#items;
  }

  /** Whether its menu has items. */
  get HasDropDownItems(): boolean {
    return this.DropDownItems.Count > 0;
  }

  /** Closes the open menus. */
  HideDropDown(): void {
    closeMenus();
  }

  override get [menuEntry](): MenuEntry {
    return {
      ...super[menuEntry],
      entries: () => this.DropDownItems[items].map((item) => item[menuEntry]),
      open: () => {
        fire(this, "DropDownOpening");
        fire(this, "DropDownOpened");
        return true;
      },
      close: () => fire(this, "DropDownClosed"),
    };
  }
}

export interface ToolStripMenuItem extends CheckProperties {
  /** The keys that choose it. */
  ShortcutKeys: Keys;
  /** Whether the shortcut is shown. */
  ShowShortcutKeys: boolean;
  /** What is shown for the shortcut, instead of the names of its keys. */
  ShortcutKeyDisplayString: string;
}

/** A command or a submenu of a MenuStrip or a ContextMenuStrip. */
export class ToolStripMenuItem extends ToolStripDropDownItem {
  static override [fullName] = "System.Windows.Forms.ToolStripMenuItem";

  static {
    defineCheck(this);
    defineProperties(this, { ShortcutKeys: Keys.None, ShowShortcutKeys: true, ShortcutKeyDisplayString: "" });
  }

  /** An item with, as far as they are given, a text, an image, a Click handler, and a name or a shortcut. */
  constructor(
    text?: string | null,
    image?: Image | null,
    onClick?: Handler | null,
    nameOrShortcut?: string | Keys | null,
  );
  /** An item that opens a menu of other items. */
  constructor(text: string | null, image: Image | null, dropDownItems: readonly ToolStripItem[]);
  constructor(
    text: string | null = null,
    image: Image | null = null,
    action: Handler | readonly ToolStripItem[] | null = null,
    last: string | Keys | null = null,
  ) {
    super(text, image, typeof action === "function" ? action : null, typeof last === "string" ? last : null);
    if (typeof last === "number") this.ShortcutKeys = last;
    if (typeof action === "object") this.DropDownItems.AddRange(action ?? []);
  }

  /** Changes the tick if `CheckOnClick` asks for that, then raises Click. */
  protected override OnClick(e: EventArgs): void {
    if (this.CheckOnClick) this.Checked = !this.Checked;
    super.OnClick(e);
  }

  override get [menuEntry](): MenuEntry {
    return { ...super[menuEntry], shortcut: this.ShortcutKeys };
  }

  [itemLook](isInMenu: boolean): Partial<ItemView> {
    const shortcut =
      isInMenu && this.ShowShortcutKeys ? this.ShortcutKeyDisplayString || shortcutText(this.ShortcutKeys) : "";
    return { role: "menuitem", checked: this.Checked, shortcut };
  }
}

/** The items of a strip or of a menu. */
export class ToolStripItemCollection extends ItemCollection<ToolStripItem> {
  static override [fullName] = "System.Windows.Forms.ToolStripItemCollection";

  readonly #owner: ToolStrip | ToolStripDropDownItem;

  /** The items of `owner`. */
  constructor(owner: ToolStrip | ToolStripDropDownItem) {
    super();
    this.#owner = owner;
  }

  /** Adds an item at the end, and returns its position. */
  Add(value: ToolStripItem): number;
  /** Makes an item of the kind that suits the owner, and returns it. `-` makes a separator. */
  Add(text: string | null, image?: Image | null, onClick?: Handler | null): ToolStripItem;
  /** Makes an item with an image, and returns it. */
  Add(image: Image): ToolStripItem;
  Add(
    first: ToolStripItem | Image | string | null,
    image: Image | null = null,
    onClick: Handler | null = null,
  ): ToolStripItem | number {
    if (first instanceof ToolStripItem) return append(this, first);
    const Kind = this.#owner instanceof ToolStripItem ? ToolStripMenuItem : this.#owner[defaultItem];
    const [text, picture] = first instanceof Image ? [null, first] : [first, image];
    return this.get_Item(append(this, text === "-" ? new ToolStripSeparator() : new Kind(text, picture, onClick)));
  }

  /** The items of that `Name`, in any case, or also those in their menus. */
  Find(key: string, searchAllChildren: boolean): ToolStripItem[] {
    checkString(key, "key");
    return this[items].flatMap((item) => [
      ...(isNamed(item, key) ? [item] : []),
      ...(searchAllChildren && item instanceof ToolStripDropDownItem ? item.DropDownItems.Find(key, true) : []),
    ]);
  }

  [admit](item: ToolStripItem): void {
    const above = usable(item, ToolStripItem, "value")[partOf];
    for (let outer: unknown = this.#owner; outer instanceof ToolStripItem; outer = outer[partOf])
      if (outer === item) throw new ArgumentException("An item cannot be put inside itself.", "value");
    if (above instanceof ToolStripDropDownItem) above.DropDownItems.Remove(item);
    else if (!(above instanceof ToolStripItem)) above?.Items.Remove(item);
  }

  [itemsChanged](added: readonly ToolStripItem[], removed: readonly ToolStripItem[]): void {
    for (const item of removed) item[partOf] = null;
    for (const item of added) item[partOf] = this.#owner;
    if (!(this.#owner instanceof ToolStripItem)) this.#owner[hostControls]();
    markChanged(this.#owner);
  }
}

/** A getter of a strip for the class of the items that are made from a text. */
export const defaultItem = Symbol("defaultItem");
/** A method of a strip that takes in the controls of its items. */
export const hostControls = Symbol("hostControls");
