import { fullName } from "../internal/runtime/symbols.js";
import { owner } from "./internal/tree/links.js";
import { XmlCharacterData } from "./XmlCharacterData.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** White space under `xml:space="preserve"`. Giving it other text throws {@link ArgumentException}. */
export class XmlSignificantWhitespace extends XmlCharacterData {
  static override [fullName] = "System.Xml.XmlSignificantWhitespace";

  /** `XmlNodeType.SignificantWhitespace`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.SignificantWhitespace;
  }

  /** `#significant-whitespace`. */
  get Name(): string {
    return "#significant-whitespace";
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlSignificantWhitespace {
    return new XmlSignificantWhitespace(this[owner], this.Data);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteString(this.Data);
  }
}
