import { Channel } from "../../crt/internal/channels/channel.js";

/** A string, with one position for reading and another for writing. */
export class StringChannel extends Channel {
  #reading = 0;
  #writing: number;

  constructor(
    public text: string,
    writesAtEnd: boolean,
  ) {
    super();
    this.#writing = writesAtEnd ? text.length : 0;
  }

  peek(): number {
    return this.#reading < this.text.length ? this.text.charCodeAt(this.#reading) : -1;
  }

  read(): number {
    return this.#reading < this.text.length ? this.text.charCodeAt(this.#reading++) : -1;
  }

  unread(unit: number): void {
    if (this.#reading === 0) return;
    if (this.text.charCodeAt(--this.#reading) !== unit) this.#overwrite(this.#reading, String.fromCharCode(unit));
  }

  write(text: string): boolean {
    if (this.#writing === this.text.length) this.text += text;
    else this.#overwrite(this.#writing, text);
    this.#writing += text.length;
    return true;
  }

  override tell(isWriting?: boolean): number {
    return isWriting ? this.#writing : this.#reading;
  }

  override seek(offset: number, origin: number, isWriting?: boolean): boolean {
    const position = offset + (origin === 0 ? 0 : origin === 1 ? this.tell(isWriting) : this.text.length);
    if (position < 0 || position > this.text.length) return false;
    if (isWriting) this.#writing = position;
    else this.#reading = position;
    return true;
  }

  #overwrite(position: number, text: string): void {
    this.text = this.text.slice(0, position) + text + this.text.slice(position + text.length);
  }
}
