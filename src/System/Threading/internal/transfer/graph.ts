// Copies a graph of objects to another thread. Both sides number the objects alike, so that changes can come back.
import { skipStaticConstructor } from "../../../../language/static-constructor.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { Block } from "../memory/block.js";
import { namedBlock } from "../memory/table.js";
import { attachField, cellAt, ownerName, sharedFields } from "../sharing/fields.js";
import { attachMonitor, monitorBlock } from "../sharing/monitors.js";
import { threadables } from "../sharing/registry.js";
import { nameOfCode } from "./code.js";
import { Fields, type Contents } from "./contents.js";
import { Verbatim, type Kind } from "./kind.js";
import { classify, kindNamed, Refusal } from "./kinds.js";
import type { Edit, Node, Origin, Wire } from "./wire.js";

export const root = (name: string): Origin => ({ parent: -1, key: name });

/** The kind of the node that stands for the static fields of a class. */
const STATICS = "statics";

const staticsOf = (type: object, { withheld = [] }: Node): Fields =>
  new Fields(
    type,
    withheld.map(([key]) => key),
  );

export class Graph {
  nodes: Node[] = [];
  /** The contents of the objects that can change, by number. */
  readonly tracked = new Map<number, Contents>();
  /** The modules whose code the objects need. */
  readonly files = new Set<string>();
  #objects: (object | undefined)[] = [];
  readonly #numbers = new Map<object, number>();
  /** How many of the nodes are complete. */
  #finished = 0;

  /** @param purpose A snapshot is turned into bytes, so it can refer to no shared memory, and nothing comes back. */
  constructor(private readonly purpose: "call" | "snapshot" = "call") {}

  /** A graph that knows these objects by the same numbers, and can read more without changing this one. */
  branch(): Graph {
    const branch = new Graph();
    branch.nodes = [...this.nodes];
    branch.#objects = [...this.#objects];
    return branch;
  }

  contentsOf(value: unknown): Contents | undefined {
    return this.tracked.get(this.#numbers.get(value as object) ?? -1);
  }

  /** Names a place for a message, from the nearest object that has a class of the program's: `Bank.accounts[2]`. */
  pathOf({ parent, key }: Origin): string {
    if (parent < 0) return String(key);
    const [node, owner] = [this.nodes[parent] as Node, this.#objects[parent] as object];
    const path = threadables.has(owner.constructor) ? ownerName(owner) : this.pathOf(node);
    return key === null ? path : typeof key === "number" ? `${path}[${key}]` : `${path}.${key}`;
  }

  /**
   * Adds a value and all that it leads to.
   * @throws {@link NotSupportedException} when any of it cannot cross.
   */
  write(value: unknown, origin: Origin): Wire {
    const wire = this.#refer(value, origin);
    this.#finish();
    return wire;
  }

  /** Adds the values of an edit to object number `parent`. */
  writeEdit(edit: Edit, parent: number): Edit {
    const written = this.#referEdit(edit, parent);
    this.#finish();
    return written;
  }

  /** Adds the static fields of a class. Unless `isStrict`, one that cannot cross fails only if it is used. */
  writeStatics(type: object, isStrict: boolean): void {
    const node: Node = { kind: STATICS, seed: [], ...root(ownerName(type)), withheld: [] };
    node.monitor = namedBlock(`statics of ${threadables.get(type)?.key ?? ""}`, () => undefined);
    const parent = this.nodes.push(node) - 1;
    this.#objects.push(type);
    this.#finished++;
    node.seed = [this.write(type, node)];
    for (const [key, value] of Object.entries(type)) {
      const size = this.nodes.length;
      try {
        this.write(value, { parent, key });
      } catch (error) {
        if (isStrict || !(error instanceof NotSupportedException)) throw error;
        this.#truncate(size);
        node.withheld?.push([key, error.message]);
      }
    }
    this.#describeContents(parent, staticsOf(type, node));
  }

  #truncate(size: number): void {
    this.#objects.splice(size).forEach((object, offset) => {
      this.#numbers.delete(object as object);
      this.tracked.delete(size + offset);
    });
    this.nodes.length = this.#finished = size;
  }

  #refer(value: unknown, origin: Origin): Wire {
    if (typeof value === "symbol") throw this.#refuse(origin, "a symbol. Use a string or an Enum instead.");
    if (Object(value) !== value) return value as Wire;
    if (value instanceof Verbatim) return { verbatim: value.value };
    const object = value as object;
    let node = this.#numbers.get(object);
    if (node === undefined) {
      const kind = classify(object);
      if (kind instanceof Refusal) throw this.#refuse(origin, kind.reason);
      if (this.purpose === "snapshot" && (kind === "shared" || (kind === "cloned" && !(object instanceof RegExp))))
        throw this.#refuse(origin, `a ${ownerName(object)}, which cannot be copied. Pass it when the thread starts.`);
      this.#numbers.set(object, (node = this.nodes.length));
      this.nodes.push({ kind, seed: [], parent: origin.parent, key: origin.key });
      this.#objects.push(object);
    }
    return { node };
  }

  #referEdit(edit: Edit, parent: number): Edit {
    const { keys, values } = edit;
    if (!Array.isArray(values)) return edit;
    const isArray = Array.isArray(this.#objects[parent]);
    const refer = (value: unknown, index: number): Wire =>
      this.#refer(value, { parent, key: keys?.[index] ?? (isArray ? index : null) });
    return { ...edit, values: Array.from(values, refer) };
  }

  #refuse(origin: Origin, reason: string): NotSupportedException {
    const verb = origin.key === null ? "holds" : "is";
    return new NotSupportedException(`Cannot pass ${this.pathOf(origin)} to another thread: it ${verb} ${reason}`);
  }

  /** A loop rather than recursion, since a linked list may be deeper than the stack. */
  #finish(): void {
    while (this.#finished < this.nodes.length) {
      const parent = this.#finished++;
      const [node, object] = [this.nodes[parent] as Node, this.#objects[parent] as object];
      const kind = kindNamed(node.kind) as Kind;
      node.seed = kind.seed(object).map((part) => this.#refer(part, { parent, key: null }));
      const file = node.kind === "code" ? nameOfCode(object)?.file : undefined;
      if (file !== undefined) this.files.add(file);
      if (!kind.contents) continue;
      if (this.purpose === "call") node.monitor = monitorBlock(object);
      this.#describeContents(parent, kind.contents(object));
    }
  }

  #describeContents(number: number, contents: Contents): void {
    const node = this.nodes[number] as Node;
    const object = this.#objects[number] as object;
    const cells = sharedFields(object);
    let edit = contents.mark();
    if (cells && this.purpose === "call") node.cells = [...cells];
    else if (cells)
      edit = { keys: edit.keys, values: edit.keys?.map((key): unknown => Reflect.get(object, key)) ?? [] };
    this.tracked.set(number, contents);
    node.edit = this.#referEdit(edit, number);
  }

  /** Makes the objects of the nodes, which are numbered after those that this graph has. */
  read(nodes: readonly Node[]): void {
    const numbers = nodes.map((node) => this.nodes.push(node) - 1);
    this.#finished = this.nodes.length;
    // The statics first, or looking up a static method would run a static constructor that has run elsewhere.
    for (const number of numbers) if (this.nodes[number]?.kind === STATICS) this.objectAt(number);
    for (const number of numbers) this.objectAt(number);
    const changeable = numbers.filter((number) => this.tracked.has(number));
    const isLate = (number: number): boolean => (this.tracked.get(number) as Contents).readsItems;
    for (const number of changeable) if (!isLate(number)) this.#fill(number);
    for (const number of changeable.reverse()) if (isLate(number)) this.#fill(number);
  }

  readValue(wire: Wire): unknown {
    if (typeof wire !== "object" || wire === null) return wire;
    return "node" in wire ? this.objectAt(wire.node) : wire.verbatim;
  }

  readEdit(edit: Edit): Edit {
    if (!Array.isArray(edit.values)) return edit;
    return { ...edit, values: edit.values.map((wire) => this.readValue(wire as Wire)) };
  }

  objectAt(number: number): object {
    const known = this.#objects[number];
    if (known) return known;
    const node = this.nodes[number] as Node;
    const seed = node.seed.map((wire) => this.readValue(wire));
    if (node.kind === STATICS) {
      const type = seed[0] as object;
      skipStaticConstructor(type);
      this.tracked.set(number, staticsOf(type, node));
      return (this.#objects[number] = type);
    }
    const kind = kindNamed(node.kind) as Kind;
    const object = kind.create(...seed) as object;
    if (kind.contents) this.tracked.set(number, kind.contents(object));
    if (node.monitor) attachMonitor(object, Block.at(node.monitor));
    this.#numbers.set(object, number);
    return (this.#objects[number] = object);
  }

  #fill(number: number): void {
    const { edit, cells = [], withheld = [] } = this.nodes[number] as Node;
    const [object, contents] = [this.#objects[number] as object, this.tracked.get(number) as Contents];
    contents.apply(this.readEdit(edit as Edit));
    for (const [key, address] of cells) attachField(object, key, cellAt(address));
    for (const [key, message] of withheld) {
      const refuse = (): never => {
        throw new NotSupportedException(message);
      };
      Object.defineProperty(object, key, { get: refuse, set: refuse, enumerable: false, configurable: true });
    }
    contents.mark();
  }
}
