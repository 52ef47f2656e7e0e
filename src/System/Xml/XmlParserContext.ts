import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";
import type { Encoding } from "../Text/Encoding.js";
import type { XmlNamespaceManager } from "./XmlNamespaceManager.js";
import type { XmlNameTable } from "./XmlNameTable.js";
import type { XmlSpace } from "./XmlSpace.js";

/** What surrounds a fragment of XML: the prefixes, entities, language and white space rule that are in force there. */
export class XmlParserContext extends SystemObject {
  static override [fullName] = "System.Xml.XmlParserContext";

  /** The table of names. */
  NameTable: XmlNameTable | null;
  /** The prefixes in force. */
  NamespaceManager: XmlNamespaceManager | null;
  /** The name of the document type. */
  DocTypeName: string;
  /** Its public identifier. */
  PublicId: string;
  /** Its system identifier, which is never fetched. */
  SystemId: string;
  /** Its declarations. */
  InternalSubset: string;
  /** Where the fragment came from. */
  BaseURI: string;
  /** The `xml:lang` in force. */
  XmlLang: string;
  /** The `xml:space` in force. */
  XmlSpace: XmlSpace;
  /** The encoding of a stream that has no byte order mark. */
  Encoding: Encoding | null;

  /** A context with no document type. */
  constructor(
    nt: XmlNameTable | null,
    nsMgr: XmlNamespaceManager | null,
    xmlLang: string | null,
    xmlSpace: XmlSpace,
    enc?: Encoding | null,
  );
  /** A context with a document type, whose internal subset may declare entities. */
  constructor(
    nt: XmlNameTable | null,
    nsMgr: XmlNamespaceManager | null,
    docTypeName: string | null,
    pubId: string | null,
    sysId: string | null,
    internalSubset: string | null,
    baseURI: string | null,
    xmlLang: string | null,
    xmlSpace: XmlSpace,
    enc?: Encoding | null,
  );
  constructor(nt: XmlNameTable | null, nsMgr: XmlNamespaceManager | null, ...rest: unknown[]) {
    super();
    const texts = (rest.length > 3 ? rest.splice(0, 5) : []) as (string | null)[];
    const [xmlLang, xmlSpace, enc] = rest as [string | null, XmlSpace, Encoding?];
    [this.DocTypeName = "", this.PublicId = "", this.SystemId = "", this.InternalSubset = "", this.BaseURI = ""] =
      texts.map((text) => text ?? "");
    [this.NameTable, this.NamespaceManager] = [nt ?? nsMgr?.NameTable ?? null, nsMgr];
    [this.XmlLang, this.XmlSpace, this.Encoding] = [xmlLang ?? "", xmlSpace, enc ?? null];
  }
}
