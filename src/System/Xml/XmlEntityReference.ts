import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { fullName } from "../internal/runtime/symbols.js";
import { predefinedEntity } from "./internal/syntax/references.js";
import { childrenOf, declarations, link, onInserted, owner } from "./internal/tree/links.js";
import { parseContent } from "./internal/tree/load.js";
import type { XmlDocument } from "./XmlDocument.js";
import { XmlLinkedNode } from "./XmlLinkedNode.js";
import type { XmlNode } from "./XmlNode.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** A reference such as `&name;`. Once it has a parent, its children are the entity's content. */
export class XmlEntityReference extends XmlLinkedNode {
  static override [fullName] = "System.Xml.XmlEntityReference";

  readonly #name: string;

  /** @internal */
  constructor(document: XmlDocument, name: string) {
    super(document);
    if (name.startsWith("#"))
      throw new ArgumentException(`${describe(name)} is a character reference, and names no entity.`);
    this.#name = name;
  }

  /** `XmlNodeType.EntityReference`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.EntityReference;
  }

  /** The name of the entity. */
  get Name(): string {
    return this.#name;
  }

  /** A copy with no parent, and so no children yet. */
  CloneNode(_deep: boolean): XmlEntityReference {
    return this[owner].CreateEntityReference(this.#name);
  }

  /** Writes the reference, and not its content. */
  WriteTo(w: XmlWriter): void {
    w.WriteEntityRef(this.#name);
  }

  override [onInserted](): void {
    if (!this.HasChildNodes) expandInto(this);
  }
}

/** Gives a node the content of the entity of its name. An entity that is not declared counts as empty. */
export function expandInto(node: XmlNode): void {
  const entity = node[owner].DocumentType?.[declarations].entities.get(node.Name);
  const [reference] = entity?.notation === null ? parseContent(`&${node.Name};`, node) : [];
  const content = reference?.HasChildNodes
    ? childrenOf(reference)
    : [node[owner].CreateTextNode(predefinedEntity(node.Name) ?? "")];
  for (const child of content) link(node, child);
}
