import type { XmlNameTable } from "../../XmlNameTable.js";
import type { XmlSpace } from "../../XmlSpace.js";
import type { Position } from "../syntax/scanner.js";
import { currentNode, nodeSource, type ReaderCursor } from "./cursor.js";
import { ReadNode, type NodeSource } from "./source.js";

/** One element of what another reader reads. Closing it leaves that reader on the element's end. */
export class SubtreeSource implements NodeSource {
  readonly #outer: ReaderCursor;
  readonly #root: ReadNode;
  #hasStarted = false;

  constructor(outer: ReaderCursor) {
    this.#outer = outer;
    this.#root = outer[currentNode];
  }

  get baseURI(): string {
    return this.#outer.BaseURI;
  }

  get nameTable(): XmlNameTable {
    return this.#outer.NameTable;
  }

  get space(): XmlSpace {
    return this.#outer.XmlSpace;
  }

  get language(): string {
    return this.#outer.XmlLang;
  }

  next(): ReadNode | null {
    const last = this.#outer[currentNode];
    const hasEnded = last === this.#root ? last.isEmpty : last.depth <= this.#root.depth;
    if (this.#hasStarted && (hasEnded || !this.#outer.Read())) return null;
    this.#hasStarted = true;
    return this.#raised(this.#outer[currentNode]);
  }

  resolveEntity(): void {
    this.#outer.ResolveEntity();
  }

  lookupNamespace(prefix: string): string | null {
    return this.#outer.LookupNamespace(prefix);
  }

  positionOf(node: ReadNode): Position {
    return this.#outer[nodeSource].positionOf?.(node) ?? [0, 0];
  }

  close(): void {
    while (this.next());
  }

  #raised(node: ReadNode): ReadNode {
    const changes = {
      depth: node.depth - this.#root.depth,
      attributes: node.attributes.map((each) => this.#raised(each)),
    };
    return Object.assign(new ReadNode(node.type, node.name, "", 0), node, changes);
  }
}
