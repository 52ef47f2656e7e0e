import { ArgumentException } from "../../ArgumentException.js";
import { Component } from "../../ComponentModel/Component.js";
import type { Events } from "../../ComponentModel/Events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { defineEvents, fire, raise } from "../../ComponentModel/internal/events/events.js";
import { Font } from "../../Drawing/Font.js";
import { FontStyle } from "../../Drawing/FontStyle.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { Form } from "./Form.js";
import { textStyle } from "./internal/controls/appearance.js";
import { defineProperties } from "./internal/controls/properties.js";
import { stockFont } from "./internal/controls/style.js";
import { markChanged, partOf } from "./internal/desktop/scene.js";
import { menuEntry, shortcutText, type MenuEntry } from "./internal/menus/entries.js";
import { admit, append, ItemCollection, items, itemsChanged } from "./ItemCollection.js";
import { Keys } from "./Keys.js";
import { Shortcut } from "./Shortcut.js";

/** The base of MainMenu, ContextMenu and MenuItem: something that holds menu items. */
export abstract class Menu extends Component {
  static override [fullName] = "System.Windows.Forms.Menu";

  /** The items. */
  readonly MenuItems: MenuItemCollection = new MenuItemCollection(this);
  /** The name by which code finds it. */
  Name = "";
  /** Anything that the program wants to keep with it. */
  Tag: unknown = null;

  /** The menu above an item, or the form of a main menu. */
  [partOf]: Menu | Form | null = null;

  /** Whether it has items. */
  get IsParent(): boolean {
    return this.MenuItems.Count > 0;
  }

  /** Adds copies of another menu's items. */
  MergeMenu(menuSrc: Menu): void {
    this.MenuItems.AddRange([...usable(menuSrc, Menu, "menuSrc").MenuItems].map((item) => item.CloneMenu()));
  }

  get [menuEntry](): MenuEntry {
    return {
      isVisible: true,
      isUsable: true,
      text: "",
      shortcut: Keys.None,
      describe: () => ({ role: "menuitem", name: this.Name, text: "", enabled: true }),
      entries: () => this.MenuItems[items].map((item) => item[menuEntry]),
      choose: () => undefined,
      open: () => {
        fire(this, "Popup");
        return this.IsParent;
      },
      close: () => fire(this, "Collapse"),
    };
  }
}

export interface MenuItem extends Events<{
  /** Raised when the item is chosen. */
  Click: EventArgs;
  /** Raised before the item's own menu opens. */
  Popup: EventArgs;
}> {
  /** The caption. */
  get Text(): string;
  set Text(value: string | null);
  /** Whether it can be chosen. */
  Enabled: boolean;
  /** Whether it is shown. */
  Visible: boolean;
  /** Whether it has a tick. */
  Checked: boolean;
  /** The keys that choose it. */
  Shortcut: Shortcut;
  /** Whether the shortcut is shown. */
  ShowShortcut: boolean;
  /** Whether the caption is bold. */
  DefaultItem: boolean;
  /** Stored, with no effect: the mark is always a tick. */
  RadioCheck: boolean;
  /** Stored, with no effect. */
  MergeOrder: number;
  /** Stored, with no effect. */
  MdiList: boolean;
  /** Stored, with no effect. */
  Break: boolean;
  /** Stored, with no effect. */
  BarBreak: boolean;
}

// Declared here, with its collection, because a menu makes items and an item is a menu.
/** A command or a submenu. In its text, `&` marks an access key, and `-` alone makes a separator. */
export class MenuItem extends Menu {
  static override [fullName] = "System.Windows.Forms.MenuItem";

  static {
    defineEvents(this, "Click", "Popup");
    defineProperties(this, {
      Text: "",
      Enabled: true,
      Visible: true,
      Checked: false,
      Shortcut: Shortcut.None,
      ShowShortcut: true,
      DefaultItem: false,
      RadioCheck: false,
      MergeOrder: 0,
      MdiList: false,
      Break: false,
      BarBreak: false,
    });
  }

  /** An item with a text and, if given, a Click handler and a shortcut. */
  constructor(text?: string, onClick?: Handler | null, shortcut?: Shortcut);
  /** An item that opens a menu of other items. */
  constructor(text: string, items: readonly MenuItem[]);
  constructor(text = "", action: Handler | readonly MenuItem[] | null = null, shortcut = Shortcut.None) {
    super();
    this.Text = text;
    this.Shortcut = shortcut;
    if (typeof action === "function") this.add_Click(action);
    else if (action) this.MenuItems.AddRange(action);
  }

  /** The menu that holds it, or null. */
  get Parent(): Menu | null {
    return this[partOf] as Menu | null;
  }

  /** Its position in its parent, or -1. Setting it, as designer code does, moves the item. */
  get Index(): number {
    return this.Parent?.MenuItems.IndexOf(this) ?? -1;
  }

  set Index(value: number) {
    this.Parent?.MenuItems.Add(value, this);
  }

  /** Raises Click. */
  PerformClick(): void {
    this.OnClick(EventArgs.Empty);
  }

  /** A copy, with copies of its items. Choosing it raises Click on this item. */
  CloneMenu(): MenuItem {
    const copy = new MenuItem(this.Text, this.PerformClick.bind(this), this.Shortcut);
    copy.MergeMenu(this);
    return Object.assign(copy, { Enabled: this.Enabled, Visible: this.Visible, Checked: this.Checked });
  }

  /** Leaves its menu. An override that declares `disposing` gets true. */
  override Dispose(disposing?: boolean): void;
  override Dispose(): void {
    this.Parent?.MenuItems.Remove(this);
    super.Dispose();
  }

  /** Raises Click. */
  protected OnClick(e: EventArgs): void {
    raise(this, "Click", e);
  }

  /** Raises Popup. */
  protected OnPopup(e: EventArgs): void {
    raise(this, "Popup", e);
  }

  override get [menuEntry](): MenuEntry {
    const [isSeparator, shortcut] = [this.Text === "-", this.Shortcut as number];
    return {
      ...super[menuEntry],
      isVisible: this.Visible,
      isUsable: this.Enabled && !isSeparator,
      text: this.Text,
      shortcut,
      choose: this.PerformClick.bind(this),
      describe: () => ({
        role: isSeparator ? "separator" : "menuitem",
        name: this.Name,
        text: this.Text,
        enabled: this.Enabled,
        checked: this.Checked,
        shortcut: this.ShowShortcut ? shortcutText(shortcut) : "",
        ...textStyle(this.DefaultItem ? new Font(stockFont, FontStyle.Bold) : null),
      }),
    };
  }
}

/** The items of a menu. */
export class MenuItemCollection extends ItemCollection<MenuItem> {
  static override [fullName] = "System.Windows.Forms.Menu+MenuItemCollection";

  readonly #menu: Menu;

  /** The items of `menu`. */
  constructor(menu: Menu) {
    super();
    this.#menu = menu;
  }

  /** Makes an item at the end, with a Click handler or items of its own, and returns it. */
  Add(caption: string, action?: Handler | readonly MenuItem[]): MenuItem;
  /** Adds an item at the end, and returns its position. */
  Add(item: MenuItem): number;
  /** Adds an item at a position, and returns that. */
  Add(index: number, item: MenuItem): number;
  Add(first: string | number | MenuItem, second?: Handler | readonly MenuItem[] | MenuItem): MenuItem | number {
    if (typeof first === "string") return this.get_Item(this.Add(new MenuItem(first, second as Handler)));
    if (typeof first !== "number") return append(this, first);
    this.Insert(first, second as MenuItem);
    return this.IndexOf(second as MenuItem);
  }

  [admit](item: MenuItem): void {
    usable(item, MenuItem, "item");
    for (let above: unknown = this.#menu; above instanceof Menu; above = above[partOf])
      if (above === item) throw new ArgumentException("A menu item cannot be put inside itself.", "item");
    item.Parent?.MenuItems.Remove(item);
  }

  [itemsChanged](added: readonly MenuItem[], removed: readonly MenuItem[]): void {
    for (const item of removed) item[partOf] = null;
    for (const item of added) item[partOf] = this.#menu;
    markChanged(this.#menu);
  }
}
