import { fullName } from "../../internal/runtime/symbols.js";
import { SHA256 } from "./SHA256.js";

/** SHA256 under another of its names in .NET. */
export class SHA256CryptoServiceProvider extends SHA256 {
  static override [fullName] = "System.Security.Cryptography.SHA256CryptoServiceProvider";
}
