import { fullName } from "../internal/runtime/symbols.js";
import { owner, withChildrenOf } from "./internal/tree/links.js";
import { XmlNode } from "./XmlNode.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** Holds nodes that are in no tree yet. Inserting it inserts them. */
export class XmlDocumentFragment extends XmlNode {
  static override [fullName] = "System.Xml.XmlDocumentFragment";

  /** `XmlNodeType.DocumentFragment`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.DocumentFragment;
  }

  /** `#document-fragment`. */
  get Name(): string {
    return "#document-fragment";
  }

  /** A new fragment, with copies of the children if `deep`. */
  CloneNode(deep: boolean): XmlDocumentFragment {
    const copy = this[owner].CreateDocumentFragment();
    return deep ? withChildrenOf(copy, this) : copy;
  }

  /** Writes the children. */
  WriteTo(w: XmlWriter): void {
    this.WriteContentTo(w);
  }
}
