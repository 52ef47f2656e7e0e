// What lies under a FILE or a stream: a file, the console or a string.
import { byteOf, decode } from "../code-page.js";
import type { Source } from "../formats/tokens.js";

/** It deals in UTF-16 units, each of which stands for one byte. A failure is a false or -1 result, and sets errno. */
export abstract class Channel implements Source {
  /** Whether a read or a write has failed. */
  hasError = false;

  abstract peek(): number;
  abstract read(): number;
  /** Makes `unit` the next one to be read. */
  abstract unread(unit: number): void;
  abstract write(text: string): boolean;

  readBytes(count: number): Uint8Array {
    const bytes: number[] = [];
    while (bytes.length < count && this.peek() >= 0) bytes.push(byteOf(this.read()));
    return Uint8Array.from(bytes);
  }

  writeBytes(bytes: Uint8Array): boolean {
    return this.write(decode(bytes));
  }

  /** Only a string keeps one position for reading and another for writing. */
  tell(_isWriting?: boolean): number {
    return -1;
  }

  /** `origin` is 0 for the start, 1 for the current position and 2 for the end. */
  seek(_offset: number, _origin: number, _isWriting?: boolean): boolean {
    return false;
  }

  flush(): boolean {
    return true;
  }

  close(): boolean {
    return true;
  }
}

/** Stands where nothing is open. */
export class ClosedChannel extends Channel {
  peek(): number {
    return -1;
  }

  read(): number {
    return -1;
  }

  unread(): void {
    // Nothing can be read, so nothing is kept.
  }

  write(): boolean {
    return false;
  }
}
