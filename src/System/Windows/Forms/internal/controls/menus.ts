// Menus as the page shows them, and what choosing an item there does.
import { Enum } from "../../../../Enum.js";
import { EventArgs } from "../../../../EventArgs.js";
import type { MenuView } from "../desktop/protocol.js";
import type { Menu } from "../../Menu.js";
import { Shortcut } from "../../Shortcut.js";
import { fire } from "./state.js";

export function menuViews(menu: Menu): MenuView[] {
  return Array.from(menu.MenuItems, (item) => ({
    text: item.Text,
    shortcut: item.Shortcut,
    shortcutText:
      item.Shortcut === Shortcut.None
        ? ""
        : (Enum.GetName(Shortcut, item.Shortcut)?.replace(/Ctrl|Shift|Alt/g, "$&+") ?? ""),
    enabled: item.Enabled,
    visible: item.Visible,
    checked: item.Checked,
    items: menuViews(item),
  }));
}

/** Follows the positions down the menus. An item that is disabled or hidden, or lies below one, is refused. */
export function chooseItem(menu: Menu, [index, ...rest]: readonly number[]): void {
  const item = index === undefined ? undefined : [...menu.MenuItems][index];
  if (!item?.Enabled || !item.Visible) return;
  if (rest.length > 0) chooseItem(item, rest);
  else fire(item, item.IsParent ? "Popup" : "Click", EventArgs.Empty);
}
