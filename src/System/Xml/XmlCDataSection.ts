import { fullName } from "../internal/runtime/symbols.js";
import { owner } from "./internal/tree/links.js";
import { XmlCharacterData } from "./XmlCharacterData.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** A CDATA section. */
export class XmlCDataSection extends XmlCharacterData {
  static override [fullName] = "System.Xml.XmlCDataSection";

  /** `XmlNodeType.CDATA`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.CDATA;
  }

  /** `#cdata-section`. */
  get Name(): string {
    return "#cdata-section";
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlCDataSection {
    return new XmlCDataSection(this[owner], this.Data);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteCData(this.Data);
  }
}
