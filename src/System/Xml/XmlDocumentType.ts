import { describe } from "../internal/runtime/describe.js";
import { fullName } from "../internal/runtime/symbols.js";
import { isName } from "./internal/syntax/characters.js";
import type { Doctype } from "./internal/syntax/doctype.js";
import { parseSubset } from "./internal/syntax/subset.js";
import { declarations, owner } from "./internal/tree/links.js";
import type { XmlDocument } from "./XmlDocument.js";
import { XmlEntity } from "./XmlEntity.js";
import { XmlException } from "./XmlException.js";
import { XmlLinkedNode } from "./XmlLinkedNode.js";
import { XmlNamedNodeMap } from "./XmlNamedNodeMap.js";
import { XmlNodeType } from "./XmlNodeType.js";
import { XmlNotation } from "./XmlNotation.js";
import type { XmlWriter } from "./XmlWriter.js";

/** The `<!DOCTYPE>` declaration. Only its internal subset is read: what its identifiers name is never fetched. */
export class XmlDocumentType extends XmlLinkedNode {
  static override [fullName] = "System.Xml.XmlDocumentType";

  /** The public identifier, or null. */
  readonly PublicId: string | null;
  /** The system identifier, or null. */
  readonly SystemId: string | null;
  /** The declarations between the brackets, or null. */
  readonly InternalSubset: string | null;
  readonly [declarations]: Doctype;

  readonly #name: string;
  #entities: XmlNamedNodeMap | undefined;
  #notations: XmlNamedNodeMap | undefined;

  /** @internal */
  constructor(
    document: XmlDocument,
    name: string,
    publicId: string | null,
    systemId: string | null,
    subset: string | null,
  ) {
    super(document);
    if (!isName(name)) throw new XmlException(`${describe(name)} is not a valid name.`);
    [this.#name, this.PublicId, this.SystemId, this.InternalSubset] = [name, publicId, systemId, subset];
    this[declarations] = parseSubset(subset ?? "");
  }

  /** `XmlNodeType.DocumentType`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.DocumentType;
  }

  /** The name that the root element should have. */
  get Name(): string {
    return this.#name;
  }

  /** The general entities that it declares. */
  get Entities(): XmlNamedNodeMap {
    return (this.#entities ??= new XmlNamedNodeMap(
      Array.from(this[declarations].entities.values(), (entity) => new XmlEntity(this[owner], entity)),
    ));
  }

  /** The notations that it declares. */
  get Notations(): XmlNamedNodeMap {
    return (this.#notations ??= new XmlNamedNodeMap(
      Array.from(this[declarations].notations, ([name, id]) => new XmlNotation(this[owner], name, id)),
    ));
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlDocumentType {
    return this[owner].CreateDocumentType(this.Name, this.PublicId, this.SystemId, this.InternalSubset);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteDocType(this.Name, this.PublicId, this.SystemId, this.InternalSubset);
  }
}
