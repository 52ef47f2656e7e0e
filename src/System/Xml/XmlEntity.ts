import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import type { Entity } from "./internal/syntax/doctype.js";
import type { XmlDocument } from "./XmlDocument.js";
import { expandInto } from "./XmlEntityReference.js";
import { XmlNode } from "./XmlNode.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** An entity that a document type declares. Its children are its content, which is empty for an external one. */
export class XmlEntity extends XmlNode {
  static override [fullName] = "System.Xml.XmlEntity";

  /** The public identifier, or null. */
  readonly PublicId: string | null;
  /** The system identifier, or null. */
  readonly SystemId: string | null;
  /** The notation of an unparsed entity, or null. */
  readonly NotationName: string | null;

  readonly #name: string;

  /** @internal */
  constructor(document: XmlDocument, entity: Entity) {
    super(document);
    ({ name: this.#name, publicId: this.PublicId, systemId: this.SystemId, notation: this.NotationName } = entity);
    if (entity.notation === null) expandInto(this);
  }

  /** `XmlNodeType.Entity`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Entity;
  }

  /** The name. */
  get Name(): string {
    return this.#name;
  }

  /** Throws {@link InvalidOperationException}, since a declaration cannot be copied. */
  CloneNode(_deep: boolean): never {
    throw new InvalidOperationException("Cannot copy the declaration of an entity.");
  }

  /** Writes nothing. */
  WriteTo(_w: XmlWriter): void {}

  /** Writes nothing. */
  override WriteContentTo(_w: XmlWriter): void {}
}
