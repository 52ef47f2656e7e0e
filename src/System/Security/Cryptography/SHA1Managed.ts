import { fullName } from "../../internal/runtime/symbols.js";
import { SHA1 } from "./SHA1.js";

/** SHA1 under another of its names in .NET. */
export class SHA1Managed extends SHA1 {
  static override [fullName] = "System.Security.Cryptography.SHA1Managed";
}
