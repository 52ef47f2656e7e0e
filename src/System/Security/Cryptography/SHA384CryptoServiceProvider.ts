import { fullName } from "../../internal/runtime/symbols.js";
import { SHA384 } from "./SHA384.js";

/** SHA384 under another of its names in .NET. */
export class SHA384CryptoServiceProvider extends SHA384 {
  static override [fullName] = "System.Security.Cryptography.SHA384CryptoServiceProvider";
}
