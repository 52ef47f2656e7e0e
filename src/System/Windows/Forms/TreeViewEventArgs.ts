import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TreeNode } from "./TreeNode.js";
import type { TreeViewAction } from "./TreeViewAction.js";

/** Something happened to a node. */
export class TreeViewEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.TreeViewEventArgs";

  /** The node. */
  readonly Node: TreeNode;
  /** The cause. */
  readonly Action: TreeViewAction;

  /** Describes the event. */
  constructor(node: TreeNode, action: TreeViewAction) {
    super();
    this.Node = node;
    this.Action = action;
  }
}
