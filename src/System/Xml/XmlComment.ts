import { fullName } from "../internal/runtime/symbols.js";
import { owner } from "./internal/tree/links.js";
import { XmlCharacterData } from "./XmlCharacterData.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** A comment. */
export class XmlComment extends XmlCharacterData {
  static override [fullName] = "System.Xml.XmlComment";

  /** `XmlNodeType.Comment`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Comment;
  }

  /** `#comment`. */
  get Name(): string {
    return "#comment";
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlComment {
    return new XmlComment(this[owner], this.Data);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteComment(this.Data);
  }
}
