import { ArgumentException } from "../ArgumentException.js";
import { describe } from "../internal/runtime/describe.js";
import { checkNonNegative, checkRange, checkString } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { isAllSpace } from "./internal/syntax/characters.js";
import type { XmlDocument } from "./XmlDocument.js";
import { XmlLinkedNode } from "./XmlLinkedNode.js";
import { XmlNodeType } from "./XmlNodeType.js";

/** A node that is a piece of text. An offset beyond the text throws {@link ArgumentOutOfRangeException}. */
export abstract class XmlCharacterData extends XmlLinkedNode {
  static override [fullName] = "System.Xml.XmlCharacterData";

  #data: string;

  /** @internal */
  constructor(document: XmlDocument, data: string | null) {
    super(document);
    this.#data = this.#checked(data);
  }

  /** The text. */
  get Data(): string {
    return this.#data;
  }

  set Data(value: string | null) {
    this.#data = this.#checked(value);
  }

  /** The same as `Data`. */
  override get Value(): string {
    return this.Data;
  }

  override set Value(value: string | null) {
    this.Data = value;
  }

  /** The same as `Data`. */
  override get InnerText(): string {
    return this.Data;
  }

  override set InnerText(value: string | null) {
    this.Data = value;
  }

  /** The length of the text. */
  get Length(): number {
    return this.#data.length;
  }

  /** Up to `count` characters from `offset` on. */
  Substring(offset: number, count: number): string {
    if (this.#data !== "") this.#checkRange(offset, count);
    return this.#data.slice(offset, offset + count);
  }

  /** Adds text at the end. */
  AppendData(strData: string | null): void {
    this.InsertData(this.Length, strData);
  }

  /** Adds text at an offset. */
  InsertData(offset: number, strData: string | null): void {
    this.ReplaceData(offset, 0, strData);
  }

  /** Removes up to `count` characters from `offset` on. */
  DeleteData(offset: number, count: number): void {
    this.ReplaceData(offset, count, "");
  }

  /** Replaces up to `count` characters from `offset` on. */
  ReplaceData(offset: number, count: number, strData: string | null): void {
    this.#checkRange(offset, count);
    this.Data = this.#data.slice(0, offset) + (strData ?? "") + this.#data.slice(offset + count);
  }

  #checkRange(offset: number, count: number): void {
    checkRange(offset, 0, this.Length, "offset");
    checkNonNegative(count, "count");
  }

  #checked(data: string | null): string {
    const text = data ?? "";
    checkString(text, "value");
    const type = this.NodeType;
    if ((type === XmlNodeType.Whitespace || type === XmlNodeType.SignificantWhitespace) && !isAllSpace(text))
      throw new ArgumentException(`${describe(text)} is not all white space.`);
    return text;
  }
}
