import { Enum } from "../Enum.js";
import { fullName } from "../internal/runtime/symbols.js";

/** How XmlConvert treats the kind of a DateTime. */
export class XmlDateTimeSerializationMode extends Enum<"XmlDateTimeSerializationMode"> {
  static override [fullName] = "System.Xml.XmlDateTimeSerializationMode";

  /** It converts to local time. */
  static readonly Local = new XmlDateTimeSerializationMode(0);
  /** It converts to UTC. */
  static readonly Utc = new XmlDateTimeSerializationMode(1);
  /** It drops the kind. */
  static readonly Unspecified = new XmlDateTimeSerializationMode(2);
  /** It keeps the kind. */
  static readonly RoundtripKind = new XmlDateTimeSerializationMode(3);
}
