import { fullName } from "../../internal/runtime/symbols.js";
import type { Stream } from "../../IO/Stream.js";
import { HashAlgorithm } from "./HashAlgorithm.js";

/** The SHA384 hash, of 384 bits. */
export class SHA384 extends HashAlgorithm {
  static override [fullName] = "System.Security.Cryptography.SHA384";

  /** The same as `Create`. */
  constructor() {
    super("sha384", 384);
  }

  /** A new instance. */
  static Create(): SHA384 {
    return new SHA384();
  }

  /** The hash of bytes, or of the rest of a stream. */
  static HashData(source: Uint8Array | Stream): Uint8Array {
    return new SHA384().ComputeHash(source);
  }
}
