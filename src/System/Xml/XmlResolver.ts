import { fullName } from "../internal/runtime/symbols.js";
import { Object as SystemObject } from "../Object.js";

/** In .NET, what fetches external entities. Here nothing is ever fetched, so setting one makes no difference. */
export abstract class XmlResolver extends SystemObject {
  static override [fullName] = "System.Xml.XmlResolver";
}
