import { ArgumentException } from "../../ArgumentException.js";
import { Enumerator } from "../../Collections/internal/base/enumerator.js";
import type { IEnumerator } from "../../Collections/Generic/IEnumerator.js";
import { Component } from "../../ComponentModel/Component.js";
import { defineEvents, raise } from "../../ComponentModel/internal/events/events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { EventArgs } from "../../EventArgs.js";
import { Object as SystemObject } from "../../Object.js";
import { checkNotNull, checkRange, wrongType } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { markChanged } from "./internal/desktop/scene.js";
import type { Form } from "./Form.js";
import { Shortcut } from "./Shortcut.js";

/** The member that holds the menu above an item, or the form of a main menu. */
export const owner = Symbol("owner");

/** The base of MainMenu and MenuItem: something that holds menu items. */
export abstract class Menu extends Component {
  static override [fullName] = "System.Windows.Forms.Menu";

  /** The items. */
  readonly MenuItems: MenuItemCollection = new MenuItemCollection(this);
  /** The name by which code finds it. */
  Name = "";
  /** Anything that the program wants to keep with it. */
  Tag: unknown = null;

  [owner]: Menu | Form | null = null;

  /** Whether it has items. */
  get IsParent(): boolean {
    return this.MenuItems.Count > 0;
  }
}

export interface MenuItem {
  /** Adds a handler that is called when the item is chosen. */
  add_Click(handler: Handler): void;
  /** Removes a handler of Click. */
  remove_Click(handler: Handler): void;
  /** Adds a handler that is called before the item's own menu opens. */
  add_Popup(handler: Handler): void;
  /** Removes a handler of Popup. */
  remove_Popup(handler: Handler): void;
}

// Declared here, with its collection, because a menu makes items and an item is a menu.
/** A command or a submenu. In its text, `&` marks an access key, and `-` alone makes a separator. */
export class MenuItem extends Menu {
  static override [fullName] = "System.Windows.Forms.MenuItem";

  static {
    defineEvents(this, "Click", "Popup");
  }

  #text = "";
  #enabled = true;
  #visible = true;
  #checked = false;
  #shortcut = Shortcut.None;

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

  /** The caption. */
  get Text(): string {
    return this.#text;
  }

  set Text(value: string | null) {
    this.#text = textOrEmpty(value);
    menuChanged(this);
  }

  /** Whether it can be chosen. */
  get Enabled(): boolean {
    return this.#enabled;
  }

  set Enabled(value: boolean) {
    this.#enabled = value;
    menuChanged(this);
  }

  /** Whether it is shown. */
  get Visible(): boolean {
    return this.#visible;
  }

  set Visible(value: boolean) {
    this.#visible = value;
    menuChanged(this);
  }

  /** Whether it has a tick. */
  get Checked(): boolean {
    return this.#checked;
  }

  set Checked(value: boolean) {
    this.#checked = value;
    menuChanged(this);
  }

  /** The keys that choose it. */
  get Shortcut(): Shortcut {
    return this.#shortcut;
  }

  set Shortcut(value: Shortcut) {
    this.#shortcut = value;
    menuChanged(this);
  }

  /** The menu that holds it, or null. */
  get Parent(): Menu | null {
    return this[owner] as Menu | null;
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
}

/** The items of a menu. */
export class MenuItemCollection extends SystemObject implements Iterable<MenuItem> {
  static override [fullName] = "System.Windows.Forms.Menu+MenuItemCollection";

  readonly #menu: Menu;
  readonly #items: MenuItem[] = [];

  /** The items of `menu`. */
  constructor(menu: Menu) {
    super();
    this.#menu = menu;
  }

  /** The number of items. */
  get Count(): number {
    return this.#items.length;
  }

  /** The item at a position. */
  get_Item(index: number): MenuItem {
    checkRange(index, 0, this.Count - 1, "index");
    return this.#items[index] as MenuItem;
  }

  /** Makes an item at the end, with a Click handler or items of its own, and returns it. */
  Add(caption: string, action?: Handler | readonly MenuItem[]): MenuItem;
  /** Adds an item at the end, and returns its position. */
  Add(item: MenuItem): number;
  /** Adds an item at a position, and returns that. */
  Add(index: number, item: MenuItem): number;
  Add(first: string | number | MenuItem, second?: Handler | readonly MenuItem[] | MenuItem): MenuItem | number {
    if (typeof first === "string") return this.get_Item(this.Add(new MenuItem(first, second as Handler)));
    const item = typeof first === "number" ? second : first;
    if (!(item instanceof MenuItem)) throw wrongType(item, "item", "a MenuItem");
    if (ancestry(this.#menu).includes(item))
      throw new ArgumentException("A menu item cannot be put inside itself.", "item");
    const others = this.Count - Number(item.Parent === this.#menu);
    const index = typeof first === "number" ? first : others;
    checkRange(index, 0, others, "index");
    item.Parent?.MenuItems.Remove(item);
    this.#items.splice(index, 0, item);
    item[owner] = this.#menu;
    menuChanged(item);
    return index;
  }

  /** Adds each item in turn. */
  AddRange(items: Iterable<MenuItem>): void {
    checkNotNull(items, "items");
    for (const item of [...items]) this.Add(item);
  }

  /** Takes an item out, if it is here. */
  Remove(item: MenuItem | null): void {
    if (item?.Parent !== this.#menu) return;
    this.#items.splice(this.IndexOf(item), 1);
    item[owner] = null;
    menuChanged(this.#menu);
  }

  /** Takes out the item at a position. */
  RemoveAt(index: number): void {
    this.Remove(this.get_Item(index));
  }

  /** Takes out every item. */
  Clear(): void {
    for (const item of this) this.Remove(item);
  }

  /** Whether the item is directly in this menu. */
  Contains(value: MenuItem): boolean {
    return this.#items.includes(value);
  }

  /** The position of an item, or -1. */
  IndexOf(value: MenuItem): number {
    return this.#items.indexOf(value);
  }

  /** A cursor over the items as they are now. */
  GetEnumerator(): IEnumerator<MenuItem> {
    return new Enumerator(this, true);
  }

  /** The items as they are now. */
  [Symbol.iterator](): Iterator<MenuItem> {
    return [...this.#items].values();
  }
}

/** The menu, those above it, and last the form, if there is one. */
function ancestry(menu: Menu | Form | null): (Menu | Form)[] {
  return menu instanceof Menu ? [menu, ...ancestry(menu[owner])] : menu ? [menu] : [];
}

function menuChanged(menu: Menu): void {
  const top = ancestry(menu).at(-1);
  if (top && !(top instanceof Menu)) markChanged(top);
}
