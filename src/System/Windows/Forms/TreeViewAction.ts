import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What caused an event of a tree. */
export class TreeViewAction extends Enum<"TreeViewAction"> {
  static override [fullName] = "System.Windows.Forms.TreeViewAction";

  /** The program. */
  static readonly Unknown = new TreeViewAction(0);
  /** A key. */
  static readonly ByKeyboard = new TreeViewAction(1);
  /** The mouse. */
  static readonly ByMouse = new TreeViewAction(2);
  /** A node collapsing. */
  static readonly Collapse = new TreeViewAction(3);
  /** A node expanding. */
  static readonly Expand = new TreeViewAction(4);
}
