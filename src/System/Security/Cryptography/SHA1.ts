import { fullName } from "../../internal/runtime/symbols.js";
import type { Stream } from "../../IO/Stream.js";
import { HashAlgorithm } from "./HashAlgorithm.js";

/** The SHA1 hash, of 160 bits. It is broken: use it only to match old data. */
export class SHA1 extends HashAlgorithm {
  static override [fullName] = "System.Security.Cryptography.SHA1";

  /** The same as `Create`. */
  constructor() {
    super("sha1", 160);
  }

  /** A new instance. */
  static Create(): SHA1 {
    return new SHA1();
  }

  /** The hash of bytes, or of the rest of a stream. */
  static HashData(source: Uint8Array | Stream): Uint8Array {
    return new SHA1().ComputeHash(source);
  }
}
