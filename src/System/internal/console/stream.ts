import { Stream } from "../../IO/Stream.js";
import { refusal, windowLength } from "../../IO/internal/streams/checks.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import { isNode } from "../runtime/platform.js";
import { fullName } from "../runtime/symbols.js";
import { take } from "./input.js";
import { writeOutput } from "./output.js";
import { awaitBytes } from "./reader.js";
import { threadHooks, type Descriptor } from "./thread-hooks.js";

/** Standard input, output or error as bytes. Closing it leaves the descriptor open. */
export class StandardStream extends Stream {
  static override [fullName] = "System.IO.Stream";

  /** Null once it is closed. */
  #descriptor: Descriptor | null;

  constructor(descriptor: Descriptor) {
    super();
    this.#descriptor = descriptor;
  }

  get CanRead(): boolean {
    return this.#descriptor === 0;
  }

  get CanWrite(): boolean {
    return this.#descriptor === 1 || this.#descriptor === 2;
  }

  readonly CanSeek = false;

  get Length(): number {
    throw cannotSeek();
  }

  get Position(): number {
    throw cannotSeek();
  }

  set Position(_value: number) {
    throw cannotSeek();
  }

  Read(buffer: Uint8Array, offset?: number, count?: number): number {
    const length = windowLength(buffer, offset, count);
    if (!this.CanRead) throw refusal(this, "read");
    if (length === 0 || !isNode) return 0;
    const bytes = threadHooks.withInput(() => take(awaitBytes() ? length : 0));
    buffer.set(bytes, offset);
    return bytes.length;
  }

  Write(buffer: Uint8Array, offset?: number, count?: number): void {
    const length = windowLength(buffer, offset, count);
    if (!this.#descriptor) throw refusal(this, "write");
    writeOutput(this.#descriptor, buffer.subarray(offset, (offset ?? 0) + length));
  }

  Seek(): number {
    throw cannotSeek();
  }

  SetLength(): void {
    throw cannotSeek();
  }

  Flush(): void {
    // Nothing is buffered.
  }

  override Dispose(disposing?: boolean): void {
    this.#descriptor = null;
    super.Dispose(disposing);
  }
}

function cannotSeek(): NotSupportedException {
  return new NotSupportedException("A standard stream has no length and no position.");
}
