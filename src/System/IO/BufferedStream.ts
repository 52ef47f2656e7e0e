import { checkRange, INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import { checkStream, type Stream } from "./Stream.js";
import { BufferingStream } from "./internal/streams/buffering-stream.js";
import { closedError } from "./internal/streams/checks.js";
import { StreamBuffer } from "./internal/streams/stream-buffer.js";

/**
 * Gathers the small reads and writes of another stream into large ones.
 *
 * @example
 * ```ts
 * import { BufferedStream, MemoryStream } from "tscorlib/System/IO";
 *
 * const target = new MemoryStream();
 * const buffered = new BufferedStream(target);
 * buffered.WriteByte(7);
 * console.log(target.Length); // 0
 * buffered.Flush();
 * console.log(target.Length); // 1
 * ```
 */
export class BufferedStream extends BufferingStream {
  static override [fullName] = "System.IO.BufferedStream";

  readonly #buffer: StreamBuffer;

  /** Buffers `stream`, and closes it when it is closed itself. */
  constructor(stream: Stream, bufferSize = 4096) {
    checkStream(stream, "stream");
    checkRange(bufferSize, 1, INT32_MAX, "bufferSize");
    if (!stream.CanRead && !stream.CanWrite) throw closedError("the stream to be buffered");
    const buffer = new StreamBuffer(stream, bufferSize, "this BufferedStream", false);
    super(buffer);
    this.#buffer = buffer;
  }

  /** The size of the buffer, in bytes. */
  get BufferSize(): number {
    return this.#buffer.size;
  }

  /** The stream that is buffered. */
  get UnderlyingStream(): Stream {
    return this.#buffer.stream;
  }

  /** Writes what is buffered to the underlying stream, and flushes that. */
  Flush(): void {
    this.#buffer.flush();
  }
}
