// The streams of the console, of strings and of files.
import { ClosedChannel, type Channel } from "../crt/internal/channels/channel.js";
import { FileChannel } from "../crt/internal/channels/file.js";
import { opened } from "../crt/internal/channels/open-file.js";
import { stderr, stdin, stdout, type FILE } from "../crt/stdio.js";
import { textOf, type CString } from "../crt/text.js";
import { StringChannel } from "./internal/string-channel.js";
import { ios } from "./ios.js";
import { iostream, type istream } from "./iostream.js";
import type { ostream } from "./ostream.js";

/** It follows its FILE through `freopen`. */
function standardStream(file: FILE): iostream {
  return Object.defineProperty(new iostream(), "channel", { get: (): Channel => opened(file).channel });
}

/** Standard input, which `scanf` and `Console.In` share. */
export const cin: istream = standardStream(stdin);
/** Standard output. It is not buffered, so it keeps its order with `printf` and Console. */
export const cout: ostream = standardStream(stdout);
/** Standard error. */
export const cerr: ostream = standardStream(stderr);
/** Standard error, with a format of its own. */
export const clog: ostream = standardStream(stderr);

/** Reads and writes a string. */
export class stringstream extends iostream {
  readonly #writesAtEnd: boolean;
  #buffer: StringChannel;

  /** @param mode With `ios.ate` or `ios.app`, writing starts at the end of the text, and not over its start. */
  constructor(text = "", mode = 0) {
    super();
    this.#writesAtEnd = (mode & (ios.ate | ios.app)) !== 0;
    this.channel = this.#buffer = new StringChannel(text, this.#writesAtEnd);
  }

  /** The whole text. Given other text, it starts afresh with that, but keeps its state. */
  str(text?: string): string {
    if (text !== undefined) this.channel = this.#buffer = new StringChannel(text, this.#writesAtEnd);
    return this.#buffer.text;
  }
}

/** Reads a string. */
export class istringstream extends stringstream {}

/** Builds a string. */
export class ostringstream extends stringstream {}

/** The modes of fopen, by those of `open`. Any other mix cannot be opened. */
const MODES = new Map([
  [ios.in, "r"],
  [ios.out, "w"],
  [ios.out | ios.trunc, "w"],
  [ios.app, "a"],
  [ios.out | ios.app, "a"],
  [ios.in | ios.out, "r+"],
  [ios.in | ios.out | ios.trunc, "w+"],
  [ios.in | ios.app, "a+"],
  [ios.in | ios.out | ios.app, "a+"],
]);

/** Reads and writes a file. A failure sets `failbit` or `badbit`. One that is left open is flushed at exit. */
export class fstream extends iostream implements Disposable {
  /** Opens the file, if one is named. */
  constructor(path?: CString, mode?: number) {
    super();
    if (path !== undefined) this.open(path, mode);
  }

  /**
   * Opens a file, or sets `failbit`.
   * @param mode A mix of `ios.in`, `out`, `app`, `ate`, `trunc` and `binary`.
   */
  open(path: CString, mode = ios.in | ios.out): void {
    const letters = this.is_open() ? undefined : MODES.get(mode & ~(ios.ate | ios.binary));
    const channel = letters && FileChannel.open(textOf(path), mode & ios.binary ? `${letters}b` : letters);
    if (!channel) {
      this.setstate(ios.failbit);
      return;
    }
    if (mode & ios.ate) channel.seek(0, ios.end);
    this.channel = channel;
    this.clear();
  }

  /** Whether a file is open. */
  is_open(): boolean {
    return this.channel instanceof FileChannel;
  }

  /** Closes the file. Sets `failbit` if none is open, or closing fails. */
  close(): void {
    if (!this.is_open() || !this.#release()) this.setstate(ios.failbit);
  }

  /** The destructor: it closes the file, and reports nothing. */
  Dispose(): void {
    this.#release();
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }

  #release(): boolean {
    const { channel } = this;
    this.channel = new ClosedChannel();
    return channel.close();
  }
}

/** Reads a file. */
export class ifstream extends fstream {
  /** Opens a file, with `ios.in` added to the mode. */
  override open(path: CString, mode = 0): void {
    super.open(path, mode | ios.in);
  }
}

/** Writes a file. */
export class ofstream extends fstream {
  /** Opens a file, with `ios.out` added to the mode. */
  override open(path: CString, mode = 0): void {
    super.open(path, mode | ios.out);
  }
}
