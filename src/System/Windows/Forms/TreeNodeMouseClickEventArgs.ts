import { fullName } from "../../internal/runtime/symbols.js";
import type { MouseButtons } from "./MouseButtons.js";
import { MouseEventArgs } from "./MouseEventArgs.js";
import type { TreeNode } from "./TreeNode.js";

/** A node was clicked. */
export class TreeNodeMouseClickEventArgs extends MouseEventArgs {
  static override [fullName] = "System.Windows.Forms.TreeNodeMouseClickEventArgs";

  /** The node. */
  readonly Node: TreeNode;

  /** Describes the event. */
  constructor(node: TreeNode, button: MouseButtons, clicks: number, x: number, y: number) {
    super(button, clicks, x, y, 0);
    this.Node = node;
  }
}
