import { CancelEventArgs } from "../../ComponentModel/CancelEventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TreeNode } from "./TreeNode.js";
import type { TreeViewAction } from "./TreeViewAction.js";

/** Something is about to happen to a node. */
export class TreeViewCancelEventArgs extends CancelEventArgs {
  static override [fullName] = "System.Windows.Forms.TreeViewCancelEventArgs";

  /** The node. */
  readonly Node: TreeNode;
  /** The cause. */
  readonly Action: TreeViewAction;

  /** Describes the event. */
  constructor(node: TreeNode, cancel: boolean, action: TreeViewAction) {
    super(cancel);
    this.Node = node;
    this.Action = action;
  }
}
