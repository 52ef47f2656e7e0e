// The shape of the B+ tree. Nothing here compares keys.

/** A node that has just outgrown this still fits the room that V8 reserved when it was half as full. */
const MOST_SLOTS = 63;
const FEWEST_SLOTS = 16;

export class TreeNode<K, V> {
  /** In a branch, the number of entries under each child. Null in a leaf. */
  sizes: number[] | null = null;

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
    return this.sizes === null ? this.keys.length : this.startOf(this.sizes.length);
  }

  get lastKey(): K {
    return this.keys[this.keys.length - 1] as K;
  }

  child(index: number): TreeNode<K, V> {
    return this.slots[index] as TreeNode<K, V>;
  }

  /** The number of entries before a child. */
  startOf(child: number): number {
    const sizes = this.sizes as number[];
    let start = 0;
    for (let i = 0; i < child; i++) start += sizes[i] as number;
    return start;
  }

  /** The child that holds a position. */
  childAt(position: number): number {
    const sizes = this.sizes as number[];
    let child = 0;
    for (let end = sizes[0] as number; end <= position; end += sizes[child] as number) child++;
    return child;
  }

  /** The child under which a key belongs, given its index among `keys` or the complement of the one that it would have. */
  childFor(found: number): number {
    return found < 0 ? Math.min(~found, this.keys.length - 1) : found;
  }

  /** Adds an entry to a leaf. By hand, since `splice` is a call into the engine that allocates an array for its result. */
  insert(index: number, key: K, value: V): void {
    const { keys, slots } = this;
    slots.push(value);
    for (let i = keys.push(key) - 1; i > index; i--) {
      keys[i] = keys[i - 1] as K;
      slots[i] = slots[i - 1] as V;
    }
    keys[index] = key;
    slots[index] = value;
  }

  /** Notes that a child has gained or lost an entry, and splits it or joins it to a neighbour where that is due. */
  childResized(index: number, change: 1 | -1): void {
    const child = this.child(index);
    if (child.keys.length > MOST_SLOTS) this.#regroup(index, 1);
    else if (child.keys.length < FEWEST_SLOTS) this.#regroup(Math.max(index - 1, 0), 2);
    else {
      ((this.sizes as number[])[index] as number) += change;
      this.keys[index] = child.lastKey;
    }
  }

  /** Works out a branch's keys and sizes from its children. */
  summarize(): void {
    const children = this.slots as TreeNode<K, V>[];
    this.keys = children.map((child) => child.lastKey);
    this.sizes = children.map((child) => child.size);
  }

  /** This node as two, if it is too large for one. */
  split(): TreeNode<K, V>[] {
    if (this.keys.length <= MOST_SLOTS) return [this];
    const half = this.keys.length >> 1;
    const part = (start: number, end?: number): TreeNode<K, V> =>
      new TreeNode(this.keys.slice(start, end), this.slots.slice(start, end), this.sizes === null);
    return [part(0, half), part(half)];
  }

  /** Deals the slots of one child, or of two neighbours, out to as few children as will hold them. */
  #regroup(first: number, count: 1 | 2): void {
    let pool = this.child(first);
    if (count === 2) {
      const next = this.child(first + 1);
      pool = new TreeNode(pool.keys.concat(next.keys), pool.slots.concat(next.slots), pool.sizes === null);
    }
    this.slots.splice(first, count, ...pool.split());
    this.summarize();
  }
}

/** The root, or a new one above its halves once it has grown too large. */
export function grownRoot<K, V>(root: TreeNode<K, V>): TreeNode<K, V> {
  return root.keys.length > MOST_SLOTS ? new TreeNode<K, V>([], root.split(), false) : root;
}

/** Removes the entry at a position, and returns the new root. */
export function removeFrom<K, V>(root: TreeNode<K, V>, position: number): TreeNode<K, V> {
  removeBelow(root, position);
  return root.sizes?.length === 1 ? root.child(0) : root;
}

function removeBelow<K, V>(node: TreeNode<K, V>, position: number): void {
  if (node.sizes === null) {
    node.keys.splice(position, 1);
    node.slots.splice(position, 1);
    return;
  }
  const index = node.childAt(position);
  removeBelow(node.child(index), position - node.startOf(index));
  node.childResized(index, -1);
}
