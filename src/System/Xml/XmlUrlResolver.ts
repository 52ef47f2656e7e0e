import { fullName } from "../internal/runtime/symbols.js";
import { XmlResolver } from "./XmlResolver.js";

/** The usual {@link XmlResolver}. It fetches nothing. */
export class XmlUrlResolver extends XmlResolver {
  static override [fullName] = "System.Xml.XmlUrlResolver";
}
