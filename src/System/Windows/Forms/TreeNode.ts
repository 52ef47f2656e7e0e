// A node holds a collection, and the collection makes nodes, so the two are declared together.
import { fire } from "../../ComponentModel/internal/events/events.js";
import { Color } from "../../Drawing/Color.js";
import { Font } from "../../Drawing/Font.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { ICloneable } from "../../ICloneable.js";
import { ArgumentException, InvalidOperationException } from "../../internal/exceptions/base.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import { StringComparer } from "../../StringComparer.js";
import type { ContextMenuStrip } from "./ContextMenuStrip.js";
import { defineProperties, optional } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";
import { editLabel, endLabelEdit } from "./internal/rows/label-editor.js";
import { lastSeenAt, positionIn, sortedPosition } from "./internal/rows/positions.js";
import { admit, isNamed, items, itemsChanged } from "./ItemCollection.js";
import { NodeLabelEditEventArgs } from "./NodeLabelEditEventArgs.js";
import { PartCollection } from "./PartCollection.js";
import type { TreeView } from "./TreeView.js";
import { TreeViewAction } from "./TreeViewAction.js";
import { TreeViewCancelEventArgs } from "./TreeViewCancelEventArgs.js";
import { TreeViewEventArgs } from "./TreeViewEventArgs.js";

/** A method of a tree that is told when nodes came, left, appeared or vanished. */
export const reshape = Symbol("reshape");
/** Methods of a tree: where a node's text is, and scrolling to it. */
export const labelBounds = Symbol("labelBounds");
export const reveal = Symbol("reveal");
/** The method that checks a node, and tells the events what caused that. */
export const checkBy = Symbol("checkBy");

export interface TreeNode {
  /** The text. */
  get Text(): string;
  set Text(value: string | null);
  /** The name by which code finds it. */
  Name: string;
  /** The text that shows when the mouse rests on it, if the tree's `ShowNodeToolTips` is on. */
  ToolTipText: string;
  /** The position of its image in the tree's `ImageList`, or -1 for the tree's `ImageIndex`. */
  ImageIndex: number;
  /** The same, for while it is selected. */
  SelectedImageIndex: number;
  /** The key of its image. */
  ImageKey: string;
  /** The same, for while it is selected. */
  SelectedImageKey: string;
  /** The colour of the text, or `Color.Empty` for the tree's. */
  ForeColor: Color;
  /** The colour behind it, or `Color.Empty` for the tree's. */
  BackColor: Color;
  /** The font, or null for the tree's. */
  NodeFont: Font | null;
  /** The menu that the right button opens on it, or null. */
  ContextMenuStrip: ContextMenuStrip | null;
}

const COPIED = [
  "Name",
  "Tag",
  "ToolTipText",
  "ImageKey",
  "SelectedImageKey",
  "ForeColor",
  "BackColor",
  "NodeFont",
  "Checked",
] as const;

/** A node of a TreeView. */
export class TreeNode extends SystemObject {
  static override [fullName] = "System.Windows.Forms.TreeNode";

  static {
    implement(this, ICloneable);
  }

  static {
    defineProperties(this, {
      Text: "",
      Name: "",
      ToolTipText: "",
      ImageIndex: -1,
      SelectedImageIndex: -1,
      ImageKey: "",
      SelectedImageKey: "",
      ForeColor: Color.Empty,
      BackColor: Color.Empty,
      NodeFont: optional(Font),
      ContextMenuStrip: null,
    });
  }

  /** Its children. */
  readonly Nodes: TreeNodeCollection = new TreeNodeCollection(this);
  /** Anything that the program wants to keep with the node. */
  Tag: unknown = null;
  [partOf]: TreeNode | TreeView | null = null;
  [lastSeenAt] = -1;
  #isExpanded = false;
  #isChecked = false;

  /** A node with a text, and perhaps children. */
  constructor(text?: string | null, children?: readonly TreeNode[]);
  /** A node with a text and images, and perhaps children. */
  constructor(text: string | null, imageIndex: number, selectedImageIndex: number, children?: readonly TreeNode[]);
  constructor(text: string | null = "", ...rest: (number | readonly TreeNode[] | undefined)[]) {
    super();
    this.Text = text;
    if (typeof rest[0] === "number") [this.ImageIndex, this.SelectedImageIndex] = rest.splice(0, 2) as [number, number];
    this.Nodes.AddRange((rest[0] ?? []) as readonly TreeNode[]);
  }

  /** The node above it. It is null for a node at the root. */
  get Parent(): TreeNode | null {
    return this[partOf] instanceof TreeNode ? this[partOf] : null;
  }

  /** The tree that holds it, or null. */
  get TreeView(): TreeView | null {
    return this[partOf] instanceof TreeNode ? this[partOf].TreeView : this[partOf];
  }

  /** Its position among its siblings. */
  get Index(): number {
    return Math.max(0, positionIn(this[partOf]?.Nodes[items], this));
  }

  /** How many nodes are above it. */
  get Level(): number {
    return this.Parent ? this.Parent.Level + 1 : 0;
  }

  /**
   * The texts from the root down to it, with the tree's `PathSeparator` between.
   * @throws {@link InvalidOperationException} when it is in no tree.
   */
  get FullPath(): string {
    if (!this.TreeView) throw new InvalidOperationException("A node has a path only while it is in a tree.");
    return this.Parent ? this.Parent.FullPath + this.TreeView.PathSeparator + this.Text : this.Text;
  }

  /** Its first child, or null. */
  get FirstNode(): TreeNode | null {
    return this.Nodes[items][0] ?? null;
  }

  /** Its last child, or null. */
  get LastNode(): TreeNode | null {
    return this.Nodes[items].at(-1) ?? null;
  }

  /** The sibling after it, or null. */
  get NextNode(): TreeNode | null {
    return this[partOf]?.Nodes[items][this.Index + 1] ?? null;
  }

  /** The sibling before it, or null. */
  get PrevNode(): TreeNode | null {
    return this[partOf]?.Nodes[items][this.Index - 1] ?? null;
  }

  /** The node in the row below, or null. */
  get NextVisibleNode(): TreeNode | null {
    return this.#rowAway(1);
  }

  /** The node in the row above, or null. */
  get PrevVisibleNode(): TreeNode | null {
    return this.#rowAway(-1);
  }

  /** Whether its children show. */
  get IsExpanded(): boolean {
    return this.#isExpanded;
  }

  /** Whether it is its tree's selected node. */
  get IsSelected(): boolean {
    return this.TreeView?.SelectedNode === this;
  }

  /** Whether it is within its tree's client area. */
  get IsVisible(): boolean {
    return this.TreeView?.ClientRectangle.IntersectsWith(this.Bounds) ?? false;
  }

  /** Where its text is in its tree's client area. It is empty while a node above it is collapsed. */
  get Bounds(): Rectangle {
    return this.TreeView?.[labelBounds](this) ?? Rectangle.Empty;
  }

  /** Whether its box is checked. The tree's BeforeCheck handlers can refuse a change. */
  get Checked(): boolean {
    return this.#isChecked;
  }

  set Checked(value: boolean) {
    this[checkBy](value, TreeViewAction.Unknown);
  }

  /** Shows its children, unless a BeforeExpand handler refuses. */
  Expand(): void {
    if (this.#isExpanded || (this.TreeView && this.Nodes.Count === 0)) return;
    this.#change("Expand", TreeViewAction.Expand, () => (this.#isExpanded = true));
  }

  /** Expands it, and all below it. */
  ExpandAll(): void {
    this.Expand();
    for (const child of this.Nodes) child.ExpandAll();
  }

  /** Hides its children. Unless `ignoreChildren` is true, those collapse too. */
  Collapse(ignoreChildren = false): void {
    if (!ignoreChildren) for (const child of this.Nodes) child.Collapse();
    if (!this.#isExpanded) return;
    this.#change("Collapse", TreeViewAction.Collapse, () => (this.#isExpanded = false));
    const tree = this.TreeView;
    if (tree?.SelectedNode && !this.IsExpanded && isBelow(tree.SelectedNode, this)) tree.SelectedNode = this;
  }

  /** Expands or collapses it. */
  Toggle(): void {
    if (this.#isExpanded) this.Collapse(true);
    else this.Expand();
  }

  /** Expands the nodes above it, and scrolls it into view. */
  EnsureVisible(): void {
    for (let above = this.Parent; above; above = above.Parent) above.Expand();
    this.TreeView?.[reveal](this);
  }

  /** The number of its children, or of all nodes below it. */
  GetNodeCount(includeSubTrees: boolean): number {
    return includeSubTrees ? descendants(this.Nodes).length : this.Nodes.Count;
  }

  /**
   * Lets the user edit its text.
   * @throws {@link InvalidOperationException} when its tree's `LabelEdit` is off.
   */
  BeginEdit(): void {
    const tree = this.TreeView;
    if (!tree) return;
    if (!tree.LabelEdit) throw new InvalidOperationException("Cannot edit the node: the tree's LabelEdit is false.");
    if (fire(tree, "BeforeLabelEdit", new NodeLabelEditEventArgs(this, null)).CancelEdit) return;
    this.EnsureVisible();
    editLabel(tree, this.Bounds, this.Text, (text) => {
      if (!fire(tree, "AfterLabelEdit", new NodeLabelEditEventArgs(this, text)).CancelEdit && text !== null)
        this.Text = text;
    });
  }

  /** Ends the editing of a text. */
  EndEdit(cancel: boolean): void {
    if (this.TreeView) endLabelEdit(this.TreeView, !cancel);
  }

  /** Takes it, with all below it, out of its tree. */
  Remove(): void {
    this[partOf]?.Nodes.Remove(this);
  }

  /** A copy, with copies of all below it. */
  Clone(): TreeNode {
    const copy = new TreeNode(
      this.Text,
      this.ImageIndex,
      this.SelectedImageIndex,
      this.Nodes[items].map((child) => child.Clone()),
    );
    return Object.assign(copy, Object.fromEntries(COPIED.map((name) => [name, this[name]])));
  }

  /** Such as `TreeNode: Apple`. */
  override ToString(): string {
    return `TreeNode: ${this.Text}`;
  }

  [checkBy](value: boolean, action: TreeViewAction): void {
    this.#change("Check", action, () => (this.#isChecked = value));
  }

  #rowAway(by: number): TreeNode | null {
    const rows = this.TreeView ? descendants(this.TreeView.Nodes, true) : [];
    return rows.includes(this) ? (rows[rows.indexOf(this) + by] ?? null) : null;
  }

  #change(event: string, action: TreeViewAction, apply: () => unknown): void {
    const tree = this.TreeView;
    if (tree && fire(tree, `Before${event}`, new TreeViewCancelEventArgs(this, false, action)).Cancel) return;
    apply();
    tree?.[reshape]([]);
    if (tree) fire(tree, `After${event}`, new TreeViewEventArgs(this, action));
  }
}

export const isBelow = (node: TreeNode, above: TreeNode): boolean =>
  node.Parent !== null && (node.Parent === above || isBelow(node.Parent, above));

/** The nodes in the order of the rows. With `onlyShown`, without those below a collapsed one. */
export function descendants(nodes: TreeNodeCollection, onlyShown = false, found: TreeNode[] = []): TreeNode[] {
  for (const node of nodes[items]) {
    found.push(node);
    if (node.IsExpanded || !onlyShown) descendants(node.Nodes, onlyShown, found);
  }
  return found;
}

/** The nodes at the root of a tree, or the children of a node. */
export class TreeNodeCollection extends PartCollection<TreeNode> {
  static override [fullName] = "System.Windows.Forms.TreeNodeCollection";

  readonly #owner: TreeNode | TreeView;

  /** The nodes of `owner`. */
  constructor(owner: TreeNode | TreeView) {
    super(owner, TreeNode);
    this.#owner = owner;
  }

  /** Adds a node, and returns its position. */
  Add(node: TreeNode): number;
  /** Makes a node with a text, and returns it. */
  Add(text: string | null): TreeNode;
  /** Makes a node with a name, a text and perhaps images, by position or by key, and returns it. */
  Add(key: string | null, text: string | null, image?: number | string, selectedImage?: number | string): TreeNode;
  Add(
    first: TreeNode | string | null,
    text?: string | null,
    image?: number | string,
    selectedImage?: number | string,
  ): TreeNode | number {
    const node = this.Insert(this.Count, first, text);
    if (image !== undefined)
      Object.assign(node, typeof image === "string" ? { ImageKey: image } : { ImageIndex: image });
    if (selectedImage !== undefined)
      Object.assign(
        node,
        typeof selectedImage === "string" ? { SelectedImageKey: selectedImage } : { SelectedImageIndex: selectedImage },
      );
    return first instanceof TreeNode ? node.Index : node;
  }

  /** Adds a node at a position, unless the tree is sorted; or makes one there from a text, or a name and a text. */
  override Insert(index: number, value: TreeNode | string | null, text?: string | null): TreeNode {
    const node =
      value instanceof TreeNode
        ? value
        : Object.assign(new TreeNode(text ?? value), { Name: text === undefined ? "" : value });
    const compare = nodeOrderOf(this.#tree());
    super.Insert(compare ? sortedPosition(this[items], node, compare) : Math.min(index, this.Count), node);
    node[lastSeenAt] = index;
    return node;
  }

  /** The nodes of that `Name`, in any case, or also those below them. */
  Find(key: string, searchAllChildren: boolean): TreeNode[] {
    return (searchAllChildren ? descendants(this) : this[items]).filter((node) => isNamed(node, key));
  }

  override [admit](node: TreeNode): void {
    super[admit](node);
    if (this.#owner instanceof TreeNode && (this.#owner === node || isBelow(this.#owner, node)))
      throw new ArgumentException("A node cannot be put inside itself.", "node");
  }

  override [itemsChanged](added: readonly TreeNode[], removed: readonly TreeNode[], index: number): void {
    super[itemsChanged](added, removed, index);
    const heirs = [this[items][index], this[items][index - 1], this.#owner];
    this.#tree()?.[reshape](heirs.filter((heir) => heir instanceof TreeNode));
  }

  #tree(): TreeView | null {
    return this.#owner instanceof TreeNode ? this.#owner.TreeView : this.#owner;
  }
}

/** How the nodes are kept in order, or null. */
export function nodeOrderOf(tree: TreeView | null): ((a: TreeNode, b: TreeNode) => number) | null {
  const sorter = tree?.TreeViewNodeSorter;
  if (sorter) return (a, b) => sorter.Compare(a, b);
  return tree?.Sorted ? (a, b) => StringComparer.CurrentCulture.Compare(a.Text, b.Text) : null;
}
