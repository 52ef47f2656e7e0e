import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { TreeNode } from "./TreeNode.js";

/** The text of a node is being edited. */
export class NodeLabelEditEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.NodeLabelEditEventArgs";

  /** The node. */
  readonly Node: TreeNode;
  /** The new text, or null when there is none. */
  readonly Label: string | null;
  /** Set it to keep the old text. */
  CancelEdit = false;

  /** Describes the event. */
  constructor(node: TreeNode, label: string | null) {
    super();
    this.Node = node;
    this.Label = label;
  }
}
