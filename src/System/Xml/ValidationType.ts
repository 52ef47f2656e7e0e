import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** What a document is checked against. Only `None` is supported. */
export class ValidationType extends Enum<"ValidationType"> {
  static override [fullName] = "System.Xml.ValidationType";

  /** Nothing. */
  static readonly None = new ValidationType(0);
  /** Whatever the document names. */
  static readonly Auto = new ValidationType(1);
  /** Its DTD. */
  static readonly DTD = new ValidationType(2);
  /** An XDR schema. */
  static readonly XDR = new ValidationType(3);
  /** An XSD schema. */
  static readonly Schema = new ValidationType(4);
}
