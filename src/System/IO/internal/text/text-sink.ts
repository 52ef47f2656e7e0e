// Gathers a writer's text, and sends it to a stream in large encoded pieces.
import type { Encoding } from "../../../Text/Encoding.js";
import type { Stream } from "../../Stream.js";
import { LossGuard, type BufferedOutput } from "../streams/loss-guard.js";
import { Turns } from "../streams/turns.js";
import { PieceEncoder } from "./piece-encoder.js";

/** In characters. A rope much longer than this outlives the young generation, and costs far more to flatten. */
export const PIECE_LENGTH = 16_384;

/** How far a send goes: to the stream; through the stream; or through it with a lone half of a surrogate pair too. */
type Reach = "write" | "flush" | "finish";

export class TextSink implements BufferedOutput {
  readonly turns = new Turns();
  readonly guard: LossGuard = new LossGuard(this);
  readonly stream: Stream;
  isPrivate = false;
  isClosed = false;
  flushesEachWrite = false;
  /** While this is set, text is only gathered, for `sendDueAsync` to send. */
  isDeferring = false;

  readonly #encoder: PieceEncoder;
  readonly #limit: number;
  #preamble: Uint8Array | undefined;
  #text = "";
  #hasUnflushed = false;

  constructor(stream: Stream, encoding: Encoding, limit: number) {
    this.stream = stream;
    this.#encoder = new PieceEncoder(encoding);
    this.#limit = limit;
    if (!stream.CanSeek || stream.Position === 0) this.#preamble = encoding.GetPreamble();
  }

  get hasUnwritten(): boolean {
    return this.#text !== "" || this.#hasUnflushed;
  }

  write(text: string): void {
    this.#text += text;
    if (this.#isDue() && !this.isDeferring && !this.turns.isBusy) this.#send(this.#reachOfWrite());
  }

  async sendDueAsync(): Promise<void> {
    if (!this.#isDue() && !this.turns.isBusy) return;
    await this.turns.run(async () => {
      while (this.#text !== "" && this.#isDue()) await this.#sendAsync(this.#reachOfWrite());
    });
  }

  flush(reach: Reach = "flush"): void {
    this.turns.checkIdle();
    this.#send(reach);
  }

  flushAsync(): Promise<void> {
    return this.turns.run(() => this.#sendAsync("finish"));
  }

  /** Flushes and closes. Operations that are under way finish first, so the stream may close later. */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.guard.release();
    this.turns.runWhenIdle(() => {
      try {
        this.#send("finish");
      } finally {
        this.stream.Close();
      }
    });
  }

  async closeAsync(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    this.guard.release();
    await this.flushAsync().finally(() => this.stream.DisposeAsync());
  }

  #isDue(): boolean {
    return this.#text.length >= this.#limit || this.flushesEachWrite;
  }

  #reachOfWrite(): Reach {
    return this.flushesEachWrite ? "flush" : "write";
  }

  #send(reach: Reach): void {
    for (const bytes of this.#encode(reach)) this.stream.Write(bytes, 0, bytes.length);
    if (reach !== "write") this.stream.Flush();
  }

  async #sendAsync(reach: Reach): Promise<void> {
    for (const bytes of this.#encode(reach)) await this.stream.WriteAsync(bytes, 0, bytes.length);
    if (reach !== "write") await this.stream.FlushAsync();
  }

  #encode(reach: Reach): Uint8Array[] {
    this.guard.throwEarlierFailure();
    const pieces = [this.#preamble, this.#encoder.encode(this.#text, reach === "finish")];
    this.#preamble = undefined;
    this.#text = "";
    this.#hasUnflushed = reach === "write";
    return pieces.filter((bytes): bytes is Uint8Array => bytes !== undefined && bytes.length > 0);
  }
}
