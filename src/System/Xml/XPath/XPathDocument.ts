import { fullName } from "../../internal/runtime/symbols.js";
import type { Stream } from "../../IO/Stream.js";
import type { TextReader } from "../../IO/TextReader.js";
import { Object as SystemObject } from "../../Object.js";
import { XmlDocument } from "../XmlDocument.js";
import type { XmlReader } from "../XmlReader.js";
import { XmlSpace } from "../XmlSpace.js";
import type { XPathNavigator } from "./XPathNavigator.js";

/** A document that is loaded only to be queried. */
export class XPathDocument extends SystemObject {
  static override [fullName] = "System.Xml.XPath.XPathDocument";

  readonly #document = new XmlDocument();

  /**
   * Loads as `XmlDocument.Load` does.
   * @param space `Preserve` keeps the white space between markup.
   */
  constructor(source: string | Stream | TextReader | XmlReader, space: XmlSpace = XmlSpace.Default) {
    super();
    this.#document.PreserveWhitespace = space === XmlSpace.Preserve;
    this.#document.Load(source);
  }

  /** A cursor on the root. */
  CreateNavigator(): XPathNavigator {
    return this.#document.CreateNavigator();
  }
}
