import { checkRange } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { owner } from "./internal/tree/links.js";
import { XmlCharacterData } from "./XmlCharacterData.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** The text of an element or an attribute. */
export class XmlText extends XmlCharacterData {
  static override [fullName] = "System.Xml.XmlText";

  /** `XmlNodeType.Text`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Text;
  }

  /** `#text`. */
  get Name(): string {
    return "#text";
  }

  /**
   * Moves the text from `offset` on into a new node after this one, and returns that.
   * @throws {@link InvalidOperationException} when this node has no parent.
   */
  SplitText(offset: number): XmlText {
    checkRange(offset, 0, this.Length, "offset");
    if (!this.ParentNode) throw new InvalidOperationException("Cannot split text that has no parent.");
    const rest = new XmlText(this[owner], this.Data.slice(offset));
    this.Data = this.Data.slice(0, offset);
    this.ParentNode.InsertAfter(rest, this);
    return rest;
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlText {
    return new XmlText(this[owner], this.Data);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteString(this.Data);
  }
}
