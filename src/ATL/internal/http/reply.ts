import { InvalidOperationException } from "../../../System/InvalidOperationException.js";

/** Text is measured this often. That also flattens it, so that many small writes hold little memory. */
const PIECE_LENGTH = 65_536;

/** A response while it is being made: what stands behind a CHttpResponse. */
export class Reply {
  status = 200;
  /** The name and the values of each header, by lower-case name. */
  readonly headers = new Map<string, [name: string, values: string[]]>();
  /** Whether the status and the headers have gone out. */
  isCommitted = false;
  /** A redirect has no body, whatever the page goes on to write. */
  isRedirect = false;

  readonly #limit: number;
  readonly #pieceLength: number;
  readonly #onFlush: (() => void) | undefined;
  #measured = "";
  #fresh = "";
  #bytes = 0;
  #takenBytes = 0;

  constructor(limit: number, onFlush?: () => void) {
    this.#limit = limit;
    this.#pieceLength = Math.min(limit, PIECE_LENGTH);
    this.#onFlush = onFlush;
  }

  write(text: string): void {
    if ((this.#fresh += text).length > this.#pieceLength) this.#measure();
  }

  /** Removes and returns the text that has not gone out yet. */
  take(): string {
    this.#measure();
    const text = this.#measured;
    this.#measured = "";
    this.#takenBytes = this.#bytes;
    return this.isRedirect ? "" : text;
  }

  clearText(): void {
    this.#measured = this.#fresh = "";
    this.#bytes = this.#takenBytes;
  }

  flush(): void {
    this.#onFlush?.();
    this.isCommitted = true;
  }

  setHeader(name: string, value: string): void {
    this.checkUncommitted(`set the header ${name}`);
    this.headers.set(name.toLowerCase(), [name, [value]]);
  }

  appendHeader(name: string, value: string): void {
    this.checkUncommitted(`append the header ${name}`);
    const header = this.headers.get(name.toLowerCase());
    if (header) header[1].push(value);
    else this.setHeader(name, value);
  }

  /** Redirects as an included page did, unless the headers have gone out. */
  takeRedirect(included: Reply): void {
    const location = included.headers.get("location");
    if (this.isCommitted || !location) return;
    this.headers.set("location", location);
    this.status = included.status;
    this.isRedirect = true;
  }

  checkUncommitted(action: string): void {
    if (this.isCommitted) throw new InvalidOperationException(`Cannot ${action}: Flush has sent the headers already.`);
  }

  #measure(): void {
    const piece = this.#fresh;
    this.#fresh = "";
    this.#bytes += Buffer.byteLength(piece);
    if (this.#bytes > this.#limit)
      throw new InvalidOperationException(`The response is larger than ${this.#limit} bytes (limits.responseBytes).`);
    this.#measured += piece;
  }
}
