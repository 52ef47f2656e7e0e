import { errorCode, fullName } from "../../internal/runtime/symbols.js";
import { SystemException } from "../../SystemException.js";

/** An XPath expression is not valid, or cannot be evaluated. */
export class XPathException extends SystemException {
  static override [fullName] = "System.Xml.XPath.XPathException";
  static override [errorCode] = 0x80131943;
}
