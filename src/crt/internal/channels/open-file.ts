import { ObjectDisposedException } from "../../../System/ObjectDisposedException.js";
import { nullPointer } from "../../text.js";
import type { Channel } from "./channel.js";

declare const isFile: unique symbol;

/** An open file, from `fopen`. To use one that is null or closed throws. */
export interface FILE {
  readonly [isFile]: true;
}

export class OpenFile implements FILE {
  declare readonly [isFile]: true;
  isAtEnd = false;

  /** The channel is null once the file is closed. */
  constructor(public channel: Channel | null) {}

  /** For scanf, which sees the end by looking ahead. */
  peek(): number {
    return this.#noting((this.channel as Channel).peek());
  }

  read(): number {
    return this.#noting((this.channel as Channel).read());
  }

  #noting(unit: number): number {
    if (unit < 0 && !this.channel?.hasError) this.isAtEnd = true;
    return unit;
  }
}

export function opened(file: FILE | null): OpenFile & { channel: Channel } {
  if (!(file instanceof OpenFile)) throw nullPointer();
  if (!file.channel) throw new ObjectDisposedException("FILE", "The file has been closed.");
  return file as OpenFile & { channel: Channel };
}
