import { fullName } from "../../internal/runtime/symbols.js";
import type { Stream } from "../../IO/Stream.js";
import { HashAlgorithm } from "./HashAlgorithm.js";

/** The SHA512 hash, of 512 bits. */
export class SHA512 extends HashAlgorithm {
  static override [fullName] = "System.Security.Cryptography.SHA512";

  /** The same as `Create`. */
  constructor() {
    super("sha512", 512);
  }

  /** A new instance. */
  static Create(): SHA512 {
    return new SHA512();
  }

  /** The hash of bytes, or of the rest of a stream. */
  static HashData(source: Uint8Array | Stream): Uint8Array {
    return new SHA512().ComputeHash(source);
  }
}
