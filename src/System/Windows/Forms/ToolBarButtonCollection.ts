import { IList } from "../../Collections/IList.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { append } from "./ItemCollection.js";
import { PartCollection } from "./PartCollection.js";
import type { ToolBar } from "./ToolBar.js";
import { ToolBarButton } from "./ToolBarButton.js";

/** The buttons of a ToolBar. */
export class ToolBarButtonCollection extends PartCollection<ToolBarButton> {
  static override [fullName] = "System.Windows.Forms.ToolBar+ToolBarButtonCollection";

  static {
    implement(this, IList);
  }

  /** The buttons of `owner`. */
  constructor(owner: ToolBar) {
    super(owner, ToolBarButton);
  }

  /** Adds a button, or makes one with a caption, and returns its position. */
  Add(button: ToolBarButton | string): number {
    return append(this, typeof button === "string" ? new ToolBarButton(button) : button);
  }
}
