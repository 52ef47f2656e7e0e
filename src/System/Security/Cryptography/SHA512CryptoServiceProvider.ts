import { fullName } from "../../internal/runtime/symbols.js";
import { SHA512 } from "./SHA512.js";

/** SHA512 under another of its names in .NET. */
export class SHA512CryptoServiceProvider extends SHA512 {
  static override [fullName] = "System.Security.Cryptography.SHA512CryptoServiceProvider";
}
