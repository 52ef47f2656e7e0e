import type { Hash } from "node:crypto";
import { IDisposable } from "../../IDisposable.js";
import { ArgumentException } from "../../internal/exceptions/base.js";
import { checkBytes, checkNonNegative } from "../../internal/runtime/guards.js";
import { nodeModule } from "../../internal/runtime/platform.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Stream } from "../../IO/Stream.js";
import { Object as SystemObject } from "../../Object.js";
import { ObjectDisposedException } from "../../ObjectDisposedException.js";
import { CryptographicUnexpectedOperationException } from "./CryptographicUnexpectedOperationException.js";

const PIECE_SIZE = 65_536;

/**
 * The base of the hash algorithms, which run on Node's `crypto`. After `Dispose`, using one throws
 * {@link ObjectDisposedException}.
 *
 * @example
 * ```ts
 * import { Console, Convert } from "tscorlib/System";
 * import { MD5 } from "tscorlib/System/Security/Cryptography";
 * import { Encoding } from "tscorlib/System/Text";
 *
 * const hash = MD5.Create().ComputeHash(Encoding.UTF8.GetBytes("abc"));
 * Console.WriteLine(Convert.ToHexString(hash)); // 900150983CD24FB0D6963F7D28E17F72
 * ```
 */
export abstract class HashAlgorithm extends SystemObject implements IDisposable {
  static override [fullName] = "System.Security.Cryptography.HashAlgorithm";

  static {
    implement(this, IDisposable);
  }

  /** The size of the hash, in bits. */
  readonly HashSize: number;

  readonly #algorithm: string;
  #running: Hash | undefined;
  #result: Uint8Array | null = null;
  #isDisposed = false;

  /** @internal */
  protected constructor(algorithm: string, size: number) {
    super();
    [this.#algorithm, this.HashSize] = [algorithm, size];
  }

  /**
   * The latest hash, or null before the first.
   * @throws {@link CryptographicUnexpectedOperationException} between `TransformBlock` and `TransformFinalBlock`.
   */
  get Hash(): Uint8Array | null {
    ObjectDisposedException.ThrowIf(this.#isDisposed, this);
    if (this.#running)
      throw new CryptographicUnexpectedOperationException("The hash is not finished: call TransformFinalBlock.");
    return this.#result?.slice() ?? null;
  }

  /** The hash of bytes, or of the rest of a stream. */
  ComputeHash(source: Uint8Array | Stream): Uint8Array;
  /** The hash of `count` bytes from `offset` on. */
  ComputeHash(buffer: Uint8Array, offset: number, count: number): Uint8Array;
  ComputeHash(source: Uint8Array | Stream, offset?: number, count?: number): Uint8Array {
    if (source instanceof Stream) {
      const piece = new Uint8Array(PIECE_SIZE);
      for (let length; (length = source.Read(piece, 0, PIECE_SIZE)) > 0;) this.#hash.update(piece.subarray(0, length));
    } else this.#hash.update(partOf(source, "buffer", offset, count));
    return this.#finish().slice();
  }

  /** Adds bytes to the hash, copies them to `outputBuffer` unless that is null, and returns their number. */
  TransformBlock(
    inputBuffer: Uint8Array,
    inputOffset: number,
    inputCount: number,
    outputBuffer: Uint8Array | null,
    outputOffset: number,
  ): number {
    const part = partOf(inputBuffer, "inputBuffer", inputOffset, inputCount);
    this.#hash.update(part);
    if (outputBuffer) partOf(outputBuffer, "outputBuffer", outputOffset, inputCount).set(part);
    return inputCount;
  }

  /** Adds the last bytes, and returns a copy of them. `Hash` then gives the result. */
  TransformFinalBlock(inputBuffer: Uint8Array, inputOffset: number, inputCount: number): Uint8Array {
    const part = partOf(inputBuffer, "inputBuffer", inputOffset, inputCount);
    this.#hash.update(part);
    this.#finish();
    return Uint8Array.from(part);
  }

  /** Forgets the bytes that have been added. */
  Initialize(): void {
    this.#running = undefined;
  }

  /** The same as `Dispose`. */
  Clear(): void {
    this.Dispose();
  }

  /** Ends its use. */
  Dispose(): void {
    this.#isDisposed = true;
  }

  /** The same as `Dispose`, for `using`. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  get #hash(): Hash {
    ObjectDisposedException.ThrowIf(this.#isDisposed, this);
    return (this.#running ??= nodeModule("node:crypto").createHash(this.#algorithm));
  }

  #finish(): Uint8Array {
    this.#result = new Uint8Array(this.#hash.digest());
    this.Initialize();
    return this.#result;
  }
}

function partOf(bytes: Uint8Array, name: string, offset = 0, count?: number): Uint8Array {
  checkBytes(bytes, name);
  checkNonNegative(offset, "offset");
  count ??= bytes.length;
  if (!Number.isInteger(count) || count < 0 || offset + count > bytes.length)
    throw new ArgumentException(`${name} has ${bytes.length} bytes, and so not ${count} from ${offset} on.`);
  return bytes.subarray(offset, offset + count);
}
