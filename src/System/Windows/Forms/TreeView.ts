import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire, raise } from "../../ComponentModel/internal/events/events.js";
import { Color } from "../../Drawing/Color.js";
import { coordinates } from "../../Drawing/internal/geometry/arguments.js";
import type { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { Size } from "../../Drawing/Size.js";
import type { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { ImageList, listedImage } from "./ImageList.js";
import { textStyle } from "./internal/controls/appearance.js";
import { defineProperties, optional, preset, ranged } from "./internal/controls/properties.js";
import { mouse } from "./internal/controls/screen.js";
import { look, receive, traits, type Input, type MouseInput, type Traits } from "./internal/controls/state.js";
import { textSize } from "./internal/controls/text-size.js";
import { imageId } from "./internal/desktop/images.js";
import { markChanged } from "./internal/desktop/scene.js";
import { FULL_WIDTH, type CellView, type Look, type RowView } from "./internal/desktop/views.js";
import { rowAfterKey, rowStartingWith, Viewport } from "./internal/rows/viewport.js";
import { items } from "./ItemCollection.js";
import { Keys } from "./Keys.js";
import { MouseButtons } from "./MouseButtons.js";
import type { NodeLabelEditEventArgs } from "./NodeLabelEditEventArgs.js";
import {
  checkBy,
  descendants,
  labelBounds,
  nodeOrderOf,
  reshape,
  reveal,
  TreeNodeCollection,
  type TreeNode,
} from "./TreeNode.js";
import { TreeNodeMouseClickEventArgs } from "./TreeNodeMouseClickEventArgs.js";
import { TreeViewAction } from "./TreeViewAction.js";
import { TreeViewCancelEventArgs } from "./TreeViewCancelEventArgs.js";
import { TreeViewEventArgs } from "./TreeViewEventArgs.js";

const [EXPANDER_WIDTH, MARK_WIDTH, TEXT_ROOM] = [18, 15, 6];

export interface TreeView extends Events<{
  /** Raised before a node is selected. A handler can prevent that. */
  BeforeSelect: TreeViewCancelEventArgs;
  /** Raised when a node has been selected. */
  AfterSelect: TreeViewEventArgs;
  /** Raised before a node is expanded. A handler can fill it, or prevent that. */
  BeforeExpand: TreeViewCancelEventArgs;
  /** Raised when a node has been expanded. */
  AfterExpand: TreeViewEventArgs;
  /** Raised before a node is collapsed. A handler can prevent that. */
  BeforeCollapse: TreeViewCancelEventArgs;
  /** Raised when a node has been collapsed. */
  AfterCollapse: TreeViewEventArgs;
  /** Raised before a node's check is set. A handler can prevent that. */
  BeforeCheck: TreeViewCancelEventArgs;
  /** Raised when a node's check has been set. */
  AfterCheck: TreeViewEventArgs;
  /** Raised before the text of a node is edited. */
  BeforeLabelEdit: NodeLabelEditEventArgs;
  /** Raised when the editing of a text ends. */
  AfterLabelEdit: NodeLabelEditEventArgs;
  /** Raised when a node is clicked. */
  NodeMouseClick: TreeNodeMouseClickEventArgs;
  /** Raised when a node is clicked twice. */
  NodeMouseDoubleClick: TreeNodeMouseClickEventArgs;
}> {
  /** Whether each node has a check box. */
  CheckBoxes: boolean;
  /** Whether the user can edit a node's text, with F2. */
  LabelEdit: boolean;
  /** The list from which the nodes' images come, or null. */
  ImageList: ImageList | null;
  /** The image of the nodes that have none of their own. */
  ImageIndex: number;
  /** The same, for the selected node. */
  SelectedImageIndex: number;
  /** How much further in each level starts. */
  Indent: number;
  /** The height of a row. With 0, it comes from the font and the images. */
  ItemHeight: number;
  /** What stands between the texts of a `FullPath`. */
  PathSeparator: string;
  /** Whether the nodes are kept in the order of their texts. */
  Sorted: boolean;
  /** What keeps the nodes in order instead, or null. */
  TreeViewNodeSorter: {
    /** Negative if `x` comes first, positive if `y` does, and 0 for a tie. */
    Compare(x: unknown, y: unknown): number;
  } | null;
  /** Whether the nodes' `ToolTipText` is shown. */
  ShowNodeToolTips: boolean;
  /** The border. */
  BorderStyle: BorderStyle;
  /** Stored, with no effect: the selection always shows. */
  HideSelection: boolean;
  /** Stored, with no effect. */
  FullRowSelect: boolean;
  /** Stored, with no effect. */
  HotTracking: boolean;
  /** Stored, with no effect. */
  LineColor: Color;
  /** Stored, with no effect. */
  Scrollable: boolean;
  /** Stored, with no effect. */
  ShowLines: boolean;
  /** Stored, with no effect. */
  ShowPlusMinus: boolean;
  /** Stored, with no effect. */
  ShowRootLines: boolean;
}

/** Nodes that hold other nodes, and can be expanded. */
export class TreeView extends Control {
  static override [fullName] = "System.Windows.Forms.TreeView";

  static {
    defineEvents(this, "BeforeSelect", "AfterSelect", "BeforeExpand", "AfterExpand", "BeforeCollapse", "AfterCollapse");
    defineEvents(
      this,
      "BeforeCheck",
      "AfterCheck",
      "BeforeLabelEdit",
      "AfterLabelEdit",
      "NodeMouseClick",
      "NodeMouseDoubleClick",
    );
    defineProperties(this, { Sorted: false, TreeViewNodeSorter: null }, (tree) => {
      if (nodeOrderOf(tree)) tree.Sort();
    });
    defineProperties(this, {
      CheckBoxes: false,
      LabelEdit: false,
      ImageList: optional(ImageList),
      ImageIndex: ranged(0, -1),
      SelectedImageIndex: ranged(0, -1),
      Indent: ranged(19, 0),
      ItemHeight: ranged(0, 0),
      PathSeparator: "\\",
      ShowNodeToolTips: false,
      BorderStyle: BorderStyle.Fixed3D,
      HideSelection: true,
      FullRowSelect: false,
      HotTracking: false,
      LineColor: Color.Black,
      Scrollable: true,
      ShowLines: true,
      ShowPlusMinus: true,
      ShowRootLines: true,
    });
  }

  /** The nodes at the root. */
  readonly Nodes: TreeNodeCollection = new TreeNodeCollection(this);

  readonly #viewport = new Viewport(this);
  #selected: TreeNode | null = null;
  /** The nodes that have a row, until the tree changes. */
  #shown: TreeNode[] | null = null;

  /** 121 by 97. */
  protected override get DefaultSize(): Size {
    return new Size(121, 97);
  }

  /** The selected node, or null. */
  get SelectedNode(): TreeNode | null {
    return this.#selected;
  }

  set SelectedNode(value: TreeNode | null) {
    this.#select(value, TreeViewAction.Unknown);
  }

  /** The first node in view, or null. */
  get TopNode(): TreeNode | null {
    return this.GetNodeAt(0, 0);
  }

  set TopNode(value: TreeNode | null) {
    value?.EnsureVisible();
    this.#viewport.scrollTo(0, this.#rows().indexOf(value as TreeNode) * this.#rowHeight());
  }

  /** How many rows fit whole. */
  get VisibleCount(): number {
    return Math.floor(this.ClientSize.Height / this.#rowHeight());
  }

  /** The node in the row at a point of the client area, or null. */
  GetNodeAt(pt: Point): TreeNode | null;
  /** The same, from coordinates. */
  GetNodeAt(x: number, y: number): TreeNode | null;
  GetNodeAt(...where: unknown[]): TreeNode | null {
    const [, y = 0] = coordinates(where, 2);
    return this.#rows()[Math.floor((y + this.#viewport.y) / this.#rowHeight())] ?? null;
  }

  /** The number of nodes at the root, or of all. */
  GetNodeCount(includeSubTrees: boolean): number {
    return includeSubTrees ? descendants(this.Nodes).length : this.Nodes.Count;
  }

  /** Expands every node. */
  ExpandAll(): void {
    for (const node of this.Nodes) node.ExpandAll();
  }

  /** Collapses every node. */
  CollapseAll(): void {
    for (const node of this.Nodes) node.Collapse();
  }

  /** Puts the nodes in order, and keeps them so. */
  Sort(): void {
    preset<TreeView>(this, { Sorted: true });
    for (const { Nodes } of [this, ...descendants(this.Nodes)]) Nodes[items].sort(nodeOrderOf(this) ?? undefined);
    this[reshape]([]);
  }

  /** Has nothing to hold off, since the page is only updated between events. */
  BeginUpdate(): void {
    // Changes are always batched.
  }

  /** The counterpart of `BeginUpdate`. */
  EndUpdate(): void {
    // Changes are always batched.
  }

  /** As in Windows, the keyboard brings the focus to the first node when none is selected. */
  protected override OnGotFocus(e: EventArgs): void {
    if (!this.#selected && mouse.buttons === MouseButtons.None) this.SelectedNode = this.Nodes[items][0] ?? null;
    super.OnGotFocus(e);
  }

  /** Raises AfterSelect. */
  protected OnAfterSelect(e: TreeViewEventArgs): void {
    raise(this, "AfterSelect", e);
  }

  /** The first of `heirs` is selected if the selected node has left. */
  [reshape](heirs: readonly TreeNode[]): void {
    this.#shown = null;
    markChanged(this);
    if (!this.#selected || this.#selected.TreeView === this) return;
    this.#selected = null;
    this.SelectedNode = heirs[0] ?? null;
  }

  [labelBounds](node: TreeNode): Rectangle {
    const [index, height] = [this.#rows().indexOf(node), this.#rowHeight()];
    return index < 0
      ? Rectangle.Empty
      : this.#viewport.toClient(new Rectangle(this.#textStart(node), index * height, this.#textWidth(node), height));
  }

  [reveal](node: TreeNode): void {
    this.#viewport.reveal(
      new Rectangle(this.#viewport.x, this.#rows().indexOf(node) * this.#rowHeight(), 0, this.#rowHeight()),
    );
  }

  override get [traits](): Traits {
    return { takesFocus: true, isField: true, takesArrows: true, border: this.BorderStyle };
  }

  override [look](): Look {
    const [all, height] = [this.#rows(), this.#rowHeight()];
    const shown = this.#viewport.indexes(all.length, height).map((index) => [index, all[index] as TreeNode] as const);
    const rows = shown.map(([index, node]): RowView => ({
      index,
      bounds: [0, index * height, FULL_WIDTH, height],
      cells: [this.#cellOf(node)],
      selected: node.IsSelected,
      current: node.IsSelected,
      level: node.Level,
      indent: this.#indentOf(node),
      expanded: node.Nodes.Count > 0 ? node.IsExpanded : undefined,
    }));
    const width = Math.max(0, ...shown.map(([, node]) => this.#textStart(node) + this.#textWidth(node)));
    const scroll = [this.#viewport.x, this.#viewport.y] as const;
    return {
      kind: "rows",
      role: "tree",
      multiple: false,
      count: all.length,
      extent: [width, all.length * height],
      scroll,
      header: null,
      rows,
      lineColor: "",
    };
  }

  override [receive](input: Input): void {
    this.#viewport.receive(input);
    const [node, rows] = [this.#selected, this.#rows()];
    const goTo = (index: number | null): void => {
      if (index !== null) this.#select(rows[index] ?? null, TreeViewAction.ByKeyboard);
    };
    if (input.type === "mouseDown" || input.type === "mouseUp") this.#point(input);
    else if (input.type === "char" && input.char === " " && this.CheckBoxes)
      node?.[checkBy](!node.Checked, TreeViewAction.ByKeyboard);
    else if (input.type === "char")
      goTo(rowStartingWith(input.char, rows.indexOf(node as TreeNode), rows.length, (i) => rows[i]?.Text ?? ""));
    else if (input.type !== "key") return;
    else if (input.keys === Keys.F2 && this.LabelEdit) node?.BeginEdit();
    else if (node && input.keys === (node.IsExpanded ? Keys.Left : Keys.Right)) node.Toggle();
    else if (node && input.keys === Keys.Left) this.#select(node.Parent ?? node, TreeViewAction.ByKeyboard);
    else goTo(rowAfterKey(input.keys, rows.indexOf(node as TreeNode), rows.length, this.VisibleCount));
  }

  #point({ type, e }: MouseInput): void {
    const node = this.GetNodeAt(e.Location);
    if (!node) return;
    const beyondIndent = e.X + this.#viewport.x - this.#indentOf(node);
    if (type === "mouseUp") {
      fire(
        this,
        e.Clicks === 2 ? "NodeMouseDoubleClick" : "NodeMouseClick",
        new TreeNodeMouseClickEventArgs(node, e.Button, e.Clicks, e.X, e.Y),
      );
      if (e.Button === MouseButtons.Right) node.ContextMenuStrip?.Show(this, e.Location);
    } else if (e.Button !== MouseButtons.Left || beyondIndent < -EXPANDER_WIDTH) return;
    else if (this.CheckBoxes && beyondIndent >= 0 && beyondIndent < MARK_WIDTH)
      node[checkBy](!node.Checked, TreeViewAction.ByMouse);
    else if (beyondIndent < 0 || e.Clicks === 2) node.Toggle();
    else this.#select(node, TreeViewAction.ByMouse);
  }

  #select(node: TreeNode | null, action: TreeViewAction): void {
    if (node === this.#selected || (node && node.TreeView !== this)) return;
    if (node && fire(this, "BeforeSelect", new TreeViewCancelEventArgs(node, false, action)).Cancel) return;
    this.#selected = node;
    markChanged(this);
    node?.EnsureVisible();
    if (node) this.OnAfterSelect(new TreeViewEventArgs(node, action));
  }

  #rows(): TreeNode[] {
    return (this.#shown ??= descendants(this.Nodes, true));
  }

  #rowHeight(): number {
    return this.ItemHeight || Math.max(this.Font.Height + 3, this.ImageList?.ImageSize.Height ?? 0);
  }

  #indentOf(node: TreeNode): number {
    return EXPANDER_WIDTH + node.Level * this.Indent;
  }

  #textStart(node: TreeNode): number {
    return (
      this.#indentOf(node) +
      (this.CheckBoxes ? MARK_WIDTH : 0) +
      (this.ImageList ? this.ImageList.ImageSize.Width + 3 : 0)
    );
  }

  #textWidth(node: TreeNode): number {
    return textSize(node.Text, node.NodeFont ?? this.Font).Width + TEXT_ROOM;
  }

  #cellOf(node: TreeNode): CellView {
    const [key, own, usual] = node.IsSelected
      ? [node.SelectedImageKey, node.SelectedImageIndex, this.SelectedImageIndex]
      : [node.ImageKey, node.ImageIndex, this.ImageIndex];
    return {
      text: node.Text,
      image: imageId(listedImage(this.ImageList, key, own < 0 ? usual : own)),
      checked: this.CheckBoxes ? Number(node.Checked) : undefined,
      toolTip: this.ShowNodeToolTips ? node.ToolTipText : undefined,
      ...textStyle(node.NodeFont, node.ForeColor, node.BackColor),
    };
  }
}
