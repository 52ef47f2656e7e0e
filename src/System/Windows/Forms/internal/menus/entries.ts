// What the menus of 2003 and the tool strips have in common, so that one piece of code can run them all.
import { Enum } from "../../../../Enum.js";
import { Keys } from "../../Keys.js";
import type { ItemView } from "../desktop/views.js";

export interface MenuEntry {
  readonly isVisible: boolean;
  /** Whether it is enabled, and of a kind that can be chosen. */
  readonly isUsable: boolean;
  readonly text: string;
  readonly shortcut: Keys;
  /** Whether only its arrow opens its menu. */
  readonly isSplit?: boolean;
  /** `isInMenu` is false for an item of a bar. */
  describe(isInMenu: boolean): ItemView;
  entries(): MenuEntry[];
  choose(): void;
  /** Called before its menu opens. Returns whether that may. */
  open(): boolean;
  close(): void;
}

/** A getter for the entry that stands for an item, or for a whole context menu. */
export const menuEntry = Symbol("menuEntry");
/** A method of a control: the items of its bar, and whether Alt leads to them. */
export const menuBar = Symbol("menuBar");
/** A member of a context menu: the control for which it was last opened. */
export const menuSource = Symbol("menuSource");

export interface Bar {
  readonly entries: MenuEntry[];
  readonly isMain: boolean;
}

export const visibleOf = (entries: readonly MenuEntry[]): MenuEntry[] => entries.filter(({ isVisible }) => isVisible);

/** Such as `Ctrl+Shift+S`. */
export function shortcutText(keys: Keys): string {
  if (keys === Keys.None) return "";
  const key = keys & Keys.KeyCode;
  const name = key === Keys.Delete ? "Del" : (Enum.GetName(Keys, key) ?? "").replace(/^D(?=\d$)/, "");
  return [keys & Keys.Control && "Ctrl", keys & Keys.Alt && "Alt", keys & Keys.Shift && "Shift", name]
    .filter(Boolean)
    .join("+");
}
