import { ArgumentException } from "../ArgumentException.js";
import { fullName } from "../internal/runtime/symbols.js";
import { owner } from "./internal/tree/links.js";
import type { XmlDocument } from "./XmlDocument.js";
import { XmlLinkedNode } from "./XmlLinkedNode.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** A processing instruction: `<?target data?>`. */
export class XmlProcessingInstruction extends XmlLinkedNode {
  static override [fullName] = "System.Xml.XmlProcessingInstruction";

  /** Whom it is for. */
  readonly Target: string;
  /** What follows the target. */
  Data: string;

  /** @internal */
  constructor(document: XmlDocument, target: string, data: string | null) {
    super(document);
    ArgumentException.ThrowIfNullOrEmpty(target, "target");
    [this.Target, this.Data] = [target, data ?? ""];
  }

  /** `XmlNodeType.ProcessingInstruction`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.ProcessingInstruction;
  }

  /** The same as `Target`. */
  get Name(): string {
    return this.Target;
  }

  /** The same as `Data`. */
  override get Value(): string {
    return this.Data;
  }

  override set Value(value: string | null) {
    this.Data = value ?? "";
  }

  /** The same as `Data`. */
  override get InnerText(): string {
    return this.Data;
  }

  override set InnerText(value: string | null) {
    this.Value = value;
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlProcessingInstruction {
    return this[owner].CreateProcessingInstruction(this.Target, this.Data);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteProcessingInstruction(this.Target, this.Data);
  }
}
