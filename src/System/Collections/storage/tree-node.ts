// The shape of the B+ tree. Nothing here compares keys.

const MOST_SLOTS = 64;
const FEWEST_SLOTS = 16;

export class TreeNode<K, V> {
  /** In a branch, the number of entries up to and including each child. Null in a leaf. */
  ends: number[] | null = null;

  /**
   * @param keys In a branch, the last key under each child, so that no removed key stays behind as a signpost.
   * @param slots The values of a leaf, or the children of a branch.
   */
  constructor(
    public keys: K[],
    public slots: (V | TreeNode<K, V>)[],
    isLeaf: boolean,
  ) {
    if (!isLeaf) this.summarize();
  }

  get size(): number {
    return this.ends === null ? this.keys.length : this.startOf(this.ends.length);
  }

  get lastKey(): K {
    return this.keys[this.keys.length - 1] as K;
  }

  child(index: number): TreeNode<K, V> {
    return this.slots[index] as TreeNode<K, V>;
  }

  /** The number of entries before a child. */
  startOf(child: number): number {
    return child === 0 ? 0 : ((this.ends as number[])[child - 1] as number);
  }

  /** The child that holds a position. The one just past the end counts as the last child's. */
  childAt(position: number): number {
    const ends = this.ends as number[];
    let low = 0;
    for (let size = ends.length - 1; size > 0; size >>= 1)
      low += +((ends[low + (size >> 1)] as number) <= position) * ((size + 1) >> 1);
    return low;
  }

  /** Notes that a child has gained or lost an entry, and splits it or joins it to a neighbour where that is due. */
  childResized(index: number, change: 1 | -1): void {
    const child = this.child(index);
    if (child.keys.length > MOST_SLOTS) this.#regroup(index, 1);
    else if (child.keys.length < FEWEST_SLOTS) this.#regroup(Math.max(index - 1, 0), 2);
    else {
      const ends = this.ends as number[];
      for (let i = index; i < ends.length; i++) (ends[i] as number) += change;
      this.keys[index] = child.lastKey;
    }
  }

  /** Works out a branch's keys and ends from its children. */
  summarize(): void {
    const children = this.slots as TreeNode<K, V>[];
    let total = 0;
    this.keys = children.map((child) => child.lastKey);
    this.ends = children.map((child) => (total += child.size));
  }

  /** This node as two, if it is too large for one. */
  split(): TreeNode<K, V>[] {
    if (this.keys.length <= MOST_SLOTS) return [this];
    const half = this.keys.length >> 1;
    const part = (start: number, end?: number): TreeNode<K, V> =>
      new TreeNode(this.keys.slice(start, end), this.slots.slice(start, end), this.ends === null);
    return [part(0, half), part(half)];
  }

  /** Deals the slots of one child, or of two neighbours, out to as few children as will hold them. */
  #regroup(first: number, count: 1 | 2): void {
    let pool = this.child(first);
    if (count === 2) {
      const next = this.child(first + 1);
      pool = new TreeNode(pool.keys.concat(next.keys), pool.slots.concat(next.slots), pool.ends === null);
    }
    this.slots.splice(first, count, ...pool.split());
    this.summarize();
  }
}

/** Adds an entry at a position, and returns the new root. */
export function insertInto<K, V>(root: TreeNode<K, V>, position: number, key: K, value: V): TreeNode<K, V> {
  insertBelow(root, position, key, value);
  return root.keys.length > MOST_SLOTS ? new TreeNode<K, V>([], root.split(), false) : root;
}

/** Removes the entry at a position, and returns the new root. */
export function removeFrom<K, V>(root: TreeNode<K, V>, position: number): TreeNode<K, V> {
  removeBelow(root, position);
  return root.ends?.length === 1 ? root.child(0) : root;
}

function insertBelow<K, V>(node: TreeNode<K, V>, position: number, key: K, value: V): void {
  if (node.ends === null) {
    // By hand, since `splice` is a call into the engine that allocates an array for its result.
    const { keys, slots } = node;
    for (let i = keys.length; i > position; i--) {
      keys[i] = keys[i - 1] as K;
      slots[i] = slots[i - 1] as V;
    }
    keys[position] = key;
    slots[position] = value;
    return;
  }
  const index = node.childAt(position);
  insertBelow(node.child(index), position - node.startOf(index), key, value);
  node.childResized(index, 1);
}

function removeBelow<K, V>(node: TreeNode<K, V>, position: number): void {
  if (node.ends === null) {
    node.keys.splice(position, 1);
    node.slots.splice(position, 1);
    return;
  }
  const index = node.childAt(position);
  removeBelow(node.child(index), position - node.startOf(index));
  node.childResized(index, -1);
}
