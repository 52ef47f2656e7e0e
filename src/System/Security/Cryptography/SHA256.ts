import { fullName } from "../../internal/runtime/symbols.js";
import type { Stream } from "../../IO/Stream.js";
import { HashAlgorithm } from "./HashAlgorithm.js";

/** The SHA256 hash, of 256 bits. */
export class SHA256 extends HashAlgorithm {
  static override [fullName] = "System.Security.Cryptography.SHA256";

  /** The same as `Create`. */
  constructor() {
    super("sha256", 256);
  }

  /** A new instance. */
  static Create(): SHA256 {
    return new SHA256();
  }

  /** The hash of bytes, or of the rest of a stream. */
  static HashData(source: Uint8Array | Stream): Uint8Array {
    return new SHA256().ComputeHash(source);
  }
}
