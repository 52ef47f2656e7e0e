import { profile } from "../../../System/internal/runtime/profile.js";
import { FileAccess } from "../../../System/IO/FileAccess.js";
import { FileMode } from "../../../System/IO/FileMode.js";
import { FileOptions } from "../../../System/IO/FileOptions.js";
import { FileShare } from "../../../System/IO/FileShare.js";
import { FileStream } from "../../../System/IO/FileStream.js";
import { EINVAL, errno } from "../../errno.js";
import { byteOf, decode, encode, unitOf } from "../code-page.js";
import { Channel } from "./channel.js";
import { noteFailure, succeeds } from "./failures.js";

const [LF, CR, CONTROL_Z] = [10, 13, 26];
const BUFFER_SIZE = 4096;

/** A file, over a FileStream, which buffers it and flushes it at exit. Text mode is that of Windows. */
export class FileChannel extends Channel {
  readonly #stream: FileStream;
  readonly #isText: boolean;
  readonly #appends: boolean;
  /** Bytes that have left the stream and are still to be read, the next one last. */
  readonly #ahead: number[] = [];
  /** Whether the last thing done was to write at the end. */
  #isAppending = false;

  private constructor(stream: FileStream, mode: string) {
    super();
    this.#stream = stream;
    this.#isText = !mode.includes("b");
    this.#appends = mode.startsWith("a");
  }

  /** Takes the modes of fopen. Null when the file cannot be opened. */
  static open(path: string, mode: string): FileChannel | null {
    const creation = mode.includes("x") ? FileMode.CreateNew : FileMode.Create;
    const how = { r: FileMode.Open, w: creation, a: FileMode.OpenOrCreate }[mode.charAt(0)];
    if (!how) {
      errno.value = EINVAL;
      return null;
    }
    const access = mode.includes("+") ? FileAccess.ReadWrite : mode[0] === "r" ? FileAccess.Read : FileAccess.Write;
    const options = mode.includes("D") ? FileOptions.DeleteOnClose : FileOptions.None;
    try {
      return new FileChannel(new FileStream(path, how, access, FileShare.ReadWrite, BUFFER_SIZE, options), mode);
    } catch (error) {
      noteFailure(error);
      return null;
    }
  }

  peek(): number {
    const byte = this.#nextByte();
    if (byte < 0) return -1;
    const unit = this.#isText && byte === CR && this.#isLineFeedNext() ? LF : unitOf(byte);
    this.#ahead.push(byte);
    return unit;
  }

  read(): number {
    const byte = this.#nextByte();
    if (this.#isText && byte === CR && this.#isLineFeedNext()) return this.#nextByte();
    return byte < 0 ? -1 : unitOf(byte);
  }

  unread(unit: number): void {
    this.#ahead.push(byteOf(unit));
  }

  override readBytes(count: number): Uint8Array {
    if (this.#isText) return super.readBytes(count);
    const bytes = new Uint8Array(count);
    let filled = 0;
    this.#isAppending = false;
    while (filled < count && this.#ahead.length > 0) bytes[filled++] = this.#ahead.pop() as number;
    this.#attempt(() => {
      for (let got = 1; got > 0 && filled < count; filled += got)
        got = this.#stream.Read(bytes, filled, count - filled);
    });
    return bytes.subarray(0, filled);
  }

  write(text: string): boolean {
    return this.#send(encode(this.#isText ? text.replaceAll("\n", profile.newLine) : text));
  }

  override writeBytes(bytes: Uint8Array): boolean {
    return this.#isText ? this.write(decode(bytes)) : this.#send(bytes);
  }

  override tell(): number {
    return this.#stream.CanSeek ? this.#stream.Position - this.#ahead.length : -1;
  }

  override seek(offset: number, origin: number): boolean {
    return succeeds(() => {
      this.#stream.Position = offset + (origin === 0 ? 0 : origin === 1 ? this.tell() : this.#stream.Length);
      this.#ahead.length = 0;
      this.#isAppending = false;
    });
  }

  override flush(): boolean {
    return this.#attempt(() => {
      this.#stream.Flush();
    });
  }

  override close(): boolean {
    return this.#attempt(() => {
      this.#stream.Close();
    });
  }

  #send(bytes: Uint8Array): boolean {
    if (this.#stream.CanSeek) {
      if (this.#appends && !this.#isAppending) this.#isAppending = this.seek(0, 2);
      else if (this.#ahead.length > 0) this.seek(0, 1);
    }
    return this.#attempt(() => {
      this.#stream.Write(bytes, 0, bytes.length);
    });
  }

  /** In text mode, Control-Z ends the file. */
  #nextByte(): number {
    this.#isAppending = false;
    try {
      const byte = this.#ahead.pop() ?? this.#stream.ReadByte();
      if (byte !== CONTROL_Z || !this.#isText) return byte;
      this.#ahead.push(byte);
    } catch (error) {
      noteFailure(error);
      this.hasError = true;
    }
    return -1;
  }

  #isLineFeedNext(): boolean {
    const byte = this.#nextByte();
    if (byte >= 0) this.#ahead.push(byte);
    return byte === LF;
  }

  #attempt(action: () => void): boolean {
    const isDone = succeeds(action);
    if (!isDone) this.hasError = true;
    return isDone;
  }
}
