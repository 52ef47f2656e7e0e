import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import type { ExternalId } from "./internal/syntax/doctype.js";
import type { XmlDocument } from "./XmlDocument.js";
import { XmlNode } from "./XmlNode.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** A notation that a document type declares. */
export class XmlNotation extends XmlNode {
  static override [fullName] = "System.Xml.XmlNotation";

  /** The public identifier, or null. */
  readonly PublicId: string | null;
  /** The system identifier, or null. */
  readonly SystemId: string | null;

  readonly #name: string;

  /** @internal */
  constructor(document: XmlDocument, name: string, id: ExternalId) {
    super(document);
    [this.#name, this.PublicId, this.SystemId] = [name, id.publicId, id.systemId];
  }

  /** `XmlNodeType.Notation`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Notation;
  }

  /** The name. */
  get Name(): string {
    return this.#name;
  }

  /** Throws {@link InvalidOperationException}, since a declaration cannot be copied. */
  CloneNode(_deep: boolean): never {
    throw new InvalidOperationException("Cannot copy the declaration of a notation.");
  }

  /** Writes nothing. */
  WriteTo(_w: XmlWriter): void {}
}
