// What an XmlReader reads from: a parser, a tree of nodes, or a part of what another reader reads.
import type { XmlNameTable } from "../../XmlNameTable.js";
import { XmlNodeType } from "../../XmlNodeType.js";
import type { XmlSpace } from "../../XmlSpace.js";
import type { ValuePart } from "../syntax/attribute-value.js";
import type { ExternalId } from "../syntax/doctype.js";
import type { Position } from "../syntax/scanner.js";

const NONE: readonly ReadNode[] = [];

/** A node or an attribute, as a reader shows it. */
export class ReadNode {
  prefix = "";
  localName: string;
  namespaceURI = "";
  isEmpty = false;
  /** Whether an attribute comes from the document type. */
  isDefault = false;
  quote = '"';
  attributes = NONE;
  /** Those of an attribute whose value refers to entities. */
  parts: readonly ValuePart[] | null = null;

  /** @param offset Where it is, in the terms of its source's `positionOf`. */
  constructor(
    readonly type: XmlNodeType,
    readonly name: string,
    public value: string,
    public depth: number,
    readonly offset = 0,
  ) {
    this.localName = name;
  }
}

export interface NodeSource {
  readonly baseURI: string;
  readonly nameTable: XmlNameTable;
  readonly space: XmlSpace;
  readonly language: string;
  /** The next node, or null at the end. */
  next(): ReadNode | null;
  /** Makes the content of the entity that the current node refers to come next, and then an EndEntity. */
  resolveEntity(reference: ReadNode): void;
  lookupNamespace(prefix: string): string | null;
  /** The text of an entity that an attribute of the current node refers to. */
  entityInAttribute?(name: string, attribute: ReadNode): string;
  /** Only a source that reads text has it. */
  positionOf?(node: ReadNode): Position;
  close(): void;
}

/** The attributes that stand for the identifiers of a document type. */
export function identifierNodes({ publicId, systemId }: ExternalId, offset = 0): ReadNode[] {
  return Object.entries({ PUBLIC: publicId, SYSTEM: systemId }).flatMap(([name, value]) =>
    value === null ? [] : new ReadNode(XmlNodeType.Attribute, name, value, 1, offset),
  );
}
