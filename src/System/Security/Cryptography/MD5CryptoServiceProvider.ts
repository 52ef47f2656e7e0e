import { fullName } from "../../internal/runtime/symbols.js";
import { MD5 } from "./MD5.js";

/** MD5 under another of its names in .NET. */
export class MD5CryptoServiceProvider extends MD5 {
  static override [fullName] = "System.Security.Cryptography.MD5CryptoServiceProvider";
}
