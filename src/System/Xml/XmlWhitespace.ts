import { fullName } from "../internal/runtime/symbols.js";
import { owner } from "./internal/tree/links.js";
import { XmlCharacterData } from "./XmlCharacterData.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** White space between markup. Giving it other text throws {@link ArgumentException}. */
export class XmlWhitespace extends XmlCharacterData {
  static override [fullName] = "System.Xml.XmlWhitespace";

  /** `XmlNodeType.Whitespace`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.Whitespace;
  }

  /** `#whitespace`. */
  get Name(): string {
    return "#whitespace";
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlWhitespace {
    return new XmlWhitespace(this[owner], this.Data);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteWhitespace(this.Data);
  }
}
