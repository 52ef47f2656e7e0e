import { fullName } from "../../internal/runtime/symbols.js";
import type { Stream } from "../../IO/Stream.js";
import { HashAlgorithm } from "./HashAlgorithm.js";

/** The MD5 hash, of 128 bits. It is broken: use it only to match old data. */
export class MD5 extends HashAlgorithm {
  static override [fullName] = "System.Security.Cryptography.MD5";

  /** The same as `Create`. */
  constructor() {
    super("md5", 128);
  }

  /** A new instance. */
  static Create(): MD5 {
    return new MD5();
  }

  /** The hash of bytes, or of the rest of a stream. */
  static HashData(source: Uint8Array | Stream): Uint8Array {
    return new MD5().ComputeHash(source);
  }
}
