import { Stream } from "../../../IO/Stream.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { decodeBytes } from "../../../Text/Decoder.js";
import type { Encoding } from "../../../Text/Encoding.js";
import { NO_BYTES } from "../../../Text/internal/codecs/conversion.js";
import type { Child, Pipe } from "./child.js";

/** The standard input of a child, for the descriptor 0; or else its output or its errors. */
export class PipeStream extends Stream {
  readonly #child: Child;
  readonly #pipe: Pipe | null;

  constructor(child: Child, descriptor: 0 | 1 | 2) {
    super();
    [this.#child, this.#pipe] = [child, descriptor === 0 ? null : child.pipes[descriptor]];
  }

  get CanRead(): boolean {
    return this.#pipe !== null;
  }

  get CanWrite(): boolean {
    return this.#pipe === null;
  }

  get CanSeek(): boolean {
    return false;
  }

  get Length(): number {
    return unsupported("tell its length");
  }

  get Position(): number {
    return unsupported("tell its position");
  }

  set Position(_value: number) {
    unsupported("seek");
  }

  Seek(): number {
    return unsupported("seek");
  }

  SetLength(): void {
    unsupported("change its length");
  }

  Flush(): void {}

  Read(buffer: Uint8Array, offset: number, count: number): number {
    const pipe = this.#pipe ?? unsupported("be read");
    this.#child.waitUntil(() => pipe.pieces.length > 0 || pipe.hasEnded);
    const piece = pipe.pieces.shift() ?? new Uint8Array(0);
    if (piece.length > count) pipe.pieces.unshift(piece.subarray(count));
    buffer.set(piece.subarray(0, count), offset);
    return Math.min(piece.length, count);
  }

  Write(buffer: Uint8Array, offset: number, count: number): void {
    if (this.#pipe) unsupported("be written");
    this.#child.send({ kind: "input", bytes: new Uint8Array(buffer.subarray(offset, offset + count)) });
  }

  override Dispose(): void {
    if (!this.#pipe) this.#child.send({ kind: "input", bytes: null });
  }
}

function unsupported(action: string): never {
  throw new NotSupportedException(`This pipe of a process cannot ${action}.`);
}

/** Gives each whole line that has arrived in a pipe, and null after the last. */
export function lineSplitter(pipe: Pipe, encoding: Encoding): () => (string | null)[] {
  const decoder = encoding.GetDecoder();
  let rest: string | null = "";
  return () => {
    if (rest === null) return [];
    for (const piece of pipe.pieces.splice(0)) rest += decodeBytes(decoder, piece, false);
    if (pipe.hasEnded) rest += decodeBytes(decoder, NO_BYTES, true);
    // A carriage return at the end may yet be followed by its line feed.
    const lines: string[] = rest.split(pipe.hasEnded ? /\r\n?|\n/ : /\r\n|\r(?!$)|\n/);
    const unfinished = lines.pop() ?? "";
    rest = pipe.hasEnded ? null : unfinished;
    return pipe.hasEnded ? [...lines, ...(unfinished ? [unfinished] : []), null] : lines;
  };
}
