// The buffer behind FileStream and BufferedStream. It holds bytes read ahead or bytes not yet written, never both.
import { NotSupportedException } from "../../../NotSupportedException.js";
import { checkRange } from "../../../internal/runtime/guards.js";
import type { CancellationToken } from "../../../Threading/CancellationToken.js";
import { SeekOrigin, seekTarget } from "../../SeekOrigin.js";
import type { Stream } from "../../Stream.js";
import { checkToken, closedError, refusal } from "./checks.js";
import { copyBytes } from "./copy-bytes.js";
import { LossGuard, type BufferedOutput } from "./loss-guard.js";
import { Turns } from "./turns.js";

const NO_BYTES = new Uint8Array(0);

export class StreamBuffer implements BufferedOutput {
  readonly turns = new Turns();
  readonly guard: LossGuard = new LossGuard(this);
  isClosed = false;

  #bytes = NO_BYTES;
  #readStart = 0;
  #readEnd = 0;
  #unwritten = 0;

  /** @param name What messages call the stream. */
  constructor(
    readonly stream: Stream,
    readonly size: number,
    readonly name: string,
    readonly isPrivate: boolean,
  ) {}

  get hasUnwritten(): boolean {
    return this.#unwritten > 0;
  }

  can(ability: "CanRead" | "CanWrite" | "CanSeek"): boolean {
    return !this.isClosed && this.stream[ability];
  }

  checkOpen(): void {
    if (this.isClosed) throw closedError(this.name);
  }

  get Position(): number {
    this.#checkSeekable();
    return this.stream.Position - (this.#readEnd - this.#readStart) + this.#unwritten;
  }

  get Length(): number {
    this.#checkSeekable();
    return Math.max(this.stream.Length, this.#unwritten > 0 ? this.Position : 0);
  }

  seek(offset: number, origin: SeekOrigin): number {
    this.#checkSeekable();
    this.turns.checkIdle();
    this.#drain();
    const target = seekTarget(this, offset, origin);
    const behind = this.stream.Position - target;
    if (behind > 0 && behind <= this.#readEnd) {
      this.#readStart = this.#readEnd - behind;
    } else {
      this.stream.Seek(target, SeekOrigin.Begin);
      this.#readStart = this.#readEnd = 0;
    }
    return target;
  }

  setLength(value: number): void {
    this.#checkSeekable();
    this.#checkWritable();
    this.flush();
    this.stream.SetLength(value);
  }

  readByte(): number {
    this.turns.checkIdle();
    if (this.#readStart === this.#readEnd) {
      this.#checkReadable();
      this.#drain();
      this.#filled(this.stream.Read(this.#emptyBytes(), 0, this.size));
    }
    return this.#readStart < this.#readEnd ? (this.#bytes[this.#readStart++] as number) : -1;
  }

  read(target: Uint8Array, offset: number, count: number): number {
    this.#checkReadable();
    this.turns.checkIdle();
    const taken = this.#take(target, offset, count);
    if (this.#isEnough(taken, count)) return taken;
    this.#drain();
    const [start, rest] = [offset + taken, count - taken];
    this.#filled(0);
    if (rest >= this.size) return taken + this.stream.Read(target, start, rest);
    this.#filled(this.stream.Read(this.#emptyBytes(), 0, this.size));
    return taken + this.#take(target, start, rest);
  }

  async readAsync(target: Uint8Array, offset: number, count: number): Promise<number> {
    this.#checkReadable();
    if (!this.turns.isBusy && count <= this.#readEnd - this.#readStart) return this.#take(target, offset, count);
    return this.turns.run(async () => {
      const taken = this.#take(target, offset, count);
      if (this.#isEnough(taken, count)) return taken;
      await this.#drainAsync();
      const [start, rest] = [offset + taken, count - taken];
      this.#filled(0);
      if (rest >= this.size) return taken + (await this.stream.ReadAsync(target, start, rest));
      this.#filled(await this.stream.ReadAsync(this.#emptyBytes(), 0, this.size));
      return taken + this.#take(target, start, rest);
    });
  }

  writeByte(value: number): void {
    checkRange(value, 0, 255, "value");
    if (this.#unwritten > 0 && this.#unwritten < this.size && !this.turns.isBusy && !this.isClosed) {
      this.#bytes[this.#unwritten++] = value;
    } else {
      this.write(Uint8Array.of(value), 0, 1);
    }
  }

  write(source: Uint8Array, offset: number, count: number): void {
    this.#checkWritable();
    this.turns.checkIdle();
    if (this.#store(source, offset, count)) return;
    this.#drain();
    if (!this.#store(source, offset, count)) this.stream.Write(source, offset, count);
  }

  async writeAsync(source: Uint8Array, offset: number, count: number): Promise<void> {
    this.#checkWritable();
    if (!this.turns.isBusy && this.#store(source, offset, count)) return;
    await this.turns.run(async () => {
      if (this.#store(source, offset, count)) return;
      await this.#drainAsync();
      if (!this.#store(source, offset, count)) await this.stream.WriteAsync(source, offset, count);
    });
  }

  flush(): void {
    this.checkOpen();
    this.turns.checkIdle();
    this.#flush();
  }

  async flushAsync(token: CancellationToken | undefined): Promise<void> {
    checkToken(token);
    this.checkOpen();
    await this.turns.run(async () => {
      await this.#drainAsync();
      if (this.stream.CanSeek) this.#giveBackUnread();
      if (this.stream.CanWrite) await this.stream.FlushAsync();
    });
  }

  /** Flushes and closes. Operations that are under way finish first, so the stream beneath may close later. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.guard.release();
    this.turns.runWhenIdle(() => {
      try {
        this.#flush();
      } finally {
        this.#readStart = this.#readEnd = this.#unwritten = 0;
        this.#bytes = NO_BYTES;
        this.stream.Close();
      }
    });
  }

  #flush(): void {
    this.#drain();
    if (this.stream.CanSeek) this.#giveBackUnread();
    if (this.stream.CanWrite) this.stream.Flush();
  }

  /** To ask a pipe for more could wait for ever, when there is already something to return. */
  #isEnough(taken: number, count: number): boolean {
    return taken === count || (taken > 0 && !this.stream.CanSeek);
  }

  #emptyBytes(): Uint8Array {
    return this.#bytes === NO_BYTES ? (this.#bytes = new Uint8Array(this.size)) : this.#bytes;
  }

  #filled(count: number): void {
    this.#readStart = 0;
    this.#readEnd = count;
  }

  #take(target: Uint8Array, offset: number, count: number): number {
    const taken = Math.min(count, this.#readEnd - this.#readStart);
    copyBytes(this.#bytes, this.#readStart, target, offset, taken);
    this.#readStart += taken;
    return taken;
  }

  /** Buffers the bytes if they fit. */
  #store(source: Uint8Array, offset: number, count: number): boolean {
    if (this.#readEnd > 0) this.#giveBackUnread();
    if (this.#unwritten + count >= this.size) return false;
    copyBytes(source, offset, this.#emptyBytes(), this.#unwritten, count);
    this.#unwritten += count;
    return true;
  }

  #giveBackUnread(): void {
    if (this.#readStart < this.#readEnd) {
      if (!this.stream.CanSeek) {
        throw new NotSupportedException(
          `Cannot write to ${this.name}: it cannot seek, and has bytes still to be read.`,
        );
      }
      this.stream.Seek(this.#readStart - this.#readEnd, SeekOrigin.Current);
    }
    this.#filled(0);
  }

  #drain(): void {
    if (this.#unwritten > 0) this.stream.Write(this.#bytes, 0, this.#unwritten);
    this.#unwritten = 0;
  }

  async #drainAsync(): Promise<void> {
    if (this.#unwritten > 0) await this.stream.WriteAsync(this.#bytes, 0, this.#unwritten);
    this.#unwritten = 0;
  }

  #checkReadable(): void {
    this.checkOpen();
    if (!this.stream.CanRead) throw refusal(this.stream, "read", this.name);
  }

  #checkWritable(): void {
    this.checkOpen();
    if (!this.stream.CanWrite) throw refusal(this.stream, "write to", this.name);
  }

  #checkSeekable(): void {
    this.checkOpen();
    if (!this.stream.CanSeek) throw refusal(this.stream, "seek in", this.name);
  }
}
