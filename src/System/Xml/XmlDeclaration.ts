import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { fullName } from "../internal/runtime/symbols.js";
import { readXmlDeclaration } from "./internal/syntax/declaration.js";
import { Scanner } from "./internal/syntax/scanner.js";
import { owner } from "./internal/tree/links.js";
import type { XmlDocument } from "./XmlDocument.js";
import { XmlLinkedNode } from "./XmlLinkedNode.js";
import { XmlNodeType } from "./XmlNodeType.js";
import type { XmlWriter } from "./XmlWriter.js";

/** The declaration at the start of a document: `<?xml version="1.0"?>`. */
export class XmlDeclaration extends XmlLinkedNode {
  static override [fullName] = "System.Xml.XmlDeclaration";

  #version: string;
  #encoding = "";
  #standalone = "";

  /** @internal */
  constructor(document: XmlDocument, version: string, encoding: string | null, standalone: string | null) {
    super(document);
    if (!/^1\.\d/.test(version)) throw new ArgumentException(`${describe(version)} is not a version of XML.`);
    [this.#version, this.Encoding, this.Standalone] = [version, encoding, standalone];
  }

  /** `XmlNodeType.XmlDeclaration`. */
  get NodeType(): XmlNodeType {
    return XmlNodeType.XmlDeclaration;
  }

  /** `xml`. */
  get Name(): string {
    return "xml";
  }

  /** The version of XML. */
  get Version(): string {
    return this.#version;
  }

  /** The name of the encoding in which `Save` writes a file or a stream, or an empty string. */
  get Encoding(): string {
    return this.#encoding;
  }

  set Encoding(value: string | null) {
    this.#encoding = value ?? "";
  }

  /** `yes`, `no` or an empty string. Anything else throws {@link ArgumentException}. */
  get Standalone(): string {
    return this.#standalone;
  }

  set Standalone(value: string | null) {
    if (value && value !== "yes" && value !== "no")
      throw new ArgumentException(`Standalone must be "yes" or "no", but is ${describe(value)}.`);
    this.#standalone = value ?? "";
  }

  /** The settings, as they are written. */
  override get Value(): string {
    const settings = { version: this.#version, encoding: this.#encoding, standalone: this.#standalone };
    return Object.entries(settings)
      .flatMap(([name, value]) => (value ? `${name}="${value}"` : []))
      .join(" ");
  }

  override set Value(value: string | null) {
    const { attributes } = readXmlDeclaration(new Scanner(` ${value ?? ""}?>`));
    const setting = (wanted: string): string => attributes.find(({ name }) => name === wanted)?.value ?? "";
    [this.#version, this.#encoding, this.#standalone] = [
      setting("version"),
      setting("encoding"),
      setting("standalone"),
    ];
  }

  /** The same as `Value`. */
  override get InnerText(): string {
    return this.Value;
  }

  override set InnerText(value: string | null) {
    this.Value = value;
  }

  /** A copy with no parent. */
  CloneNode(_deep: boolean): XmlDeclaration {
    return this[owner].CreateXmlDeclaration(this.Version, this.Encoding, this.Standalone);
  }

  /** Writes the node. */
  WriteTo(w: XmlWriter): void {
    w.WriteProcessingInstruction(this.Name, this.Value);
  }
}
