import type { IContainer } from "../../ComponentModel/IContainer.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Menu, type MenuItem } from "./Menu.js";

/** The menu bar of a form: assign it to `Form.Menu`. */
export class MainMenu extends Menu {
  static override [fullName] = "System.Windows.Forms.MainMenu";

  /** A menu bar with the given items, or one that a container disposes. */
  constructor(itemsOrContainer: readonly MenuItem[] | IContainer | null = null) {
    super();
    if (!itemsOrContainer) return;
    if ("Add" in itemsOrContainer) itemsOrContainer.Add(this);
    else this.MenuItems.AddRange(itemsOrContainer);
  }
}
