// An open file as a stream with no buffer. It trusts its arguments: FileStream is the face that checks them.
import { NotSupportedException } from "../../../NotSupportedException.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { fullName } from "../../../internal/runtime/symbols.js";
import { FileAccess } from "../../FileAccess.js";
import { FileMode } from "../../FileMode.js";
import { FileOptions } from "../../FileOptions.js";
import { FileShare } from "../../FileShare.js";
import { IOException } from "../../IOException.js";
import type { Place } from "../paths/place.js";
import { seekTarget, type SeekOrigin } from "../../SeekOrigin.js";
import { readAsync, release, Stream, writeAsync } from "../../Stream.js";
import { attempt, cannot, failure, systemError } from "./errors.js";
import { Handle } from "./handle.js";
import { changeRangeLock } from "./sharing.js";

/** The most bytes in one system call. */
const LONGEST_TRANSFER = 2 ** 30;

export interface OpenRequest {
  readonly mode: FileMode;
  readonly access: FileAccess;
  readonly share: FileShare;
  readonly options?: FileOptions;
  /** Every write lands at the end, even if another program has added to the file since. */
  readonly followsEnd?: boolean;
}

export class OpenFile extends Stream {
  static override [fullName] = "System.IO.FileStream";

  readonly place: Place;
  readonly CanRead: boolean;
  readonly CanWrite: boolean;
  readonly CanSeek: boolean;

  #handle: Handle;
  #position = 0;
  /** What the file held before it was opened for appending is out of reach. */
  readonly #firstPosition: number = 0;
  readonly #writesAtPosition: boolean;

  constructor(place: Place, request: OpenRequest) {
    super();
    const { mode, access, share, options = FileOptions.None } = request;
    this.place = place;
    this.CanRead = (access & FileAccess.Read) !== 0;
    this.CanWrite = (access & FileAccess.Write) !== 0;
    this.#handle = new Handle(this, {
      place,
      flags: flagsFor(request),
      canWrite: this.CanWrite,
      isExclusive: share === FileShare.None,
      deletesOnClose: (options & FileOptions.DeleteOnClose) !== 0,
    });
    const { stats } = this.#handle;
    this.CanSeek = stats.isFile() || stats.isBlockDevice();
    this.#writesAtPosition = this.CanSeek && !request.followsEnd;
    try {
      // Only now that the file is claimed, so that an open which is refused leaves it whole.
      if ((mode === FileMode.Create || mode === FileMode.Truncate) && stats.isFile()) this.#empty();
      if (mode === FileMode.Append && this.CanSeek) this.#position = this.#firstPosition = this.Length;
    } catch (error) {
      this.#handle.close();
      throw error;
    }
  }

  get fd(): number {
    return this.#openHandle().fd;
  }

  get Length(): number {
    return attempt("measure", this.place, () => nodeModule("node:fs").fstatSync(this.fd).size);
  }

  get Position(): number {
    return this.#position;
  }

  set Position(value: number) {
    if (value < this.#firstPosition) throw this.#outOfReach(`seek to ${value} in`);
    this.#position = value;
  }

  Seek(offset: number, origin: SeekOrigin): number {
    return (this.Position = seekTarget(this, offset, origin));
  }

  SetLength(value: number): void {
    if (value < this.#firstPosition) throw this.#outOfReach(`set the length to ${value} of`);
    attempt("set the length of", this.place, () => {
      nodeModule("node:fs").ftruncateSync(this.fd, value);
    });
    this.#position = Math.min(this.#position, value);
  }

  Read(buffer: Uint8Array, offset: number, count: number): number {
    const length = Math.min(count, LONGEST_TRANSFER);
    const read = attempt("read", this.place, () =>
      nodeModule("node:fs").readSync(this.fd, buffer, offset, length, this.CanSeek ? this.#position : null),
    );
    this.#position += read;
    return read;
  }

  /** Writes all the bytes. After a failure the position is as before, so the same write can be tried again. */
  Write(buffer: Uint8Array, offset: number, count: number): void {
    for (let done = 0; done < count;) {
      const length = Math.min(count - done, LONGEST_TRANSFER);
      const written = attempt("write to", this.place, () =>
        nodeModule("node:fs").writeSync(this.fd, buffer, offset + done, length, this.#writeOffset(done)),
      );
      done += this.#progress(written);
    }
    this.#position += count;
  }

  override async [readAsync](buffer: Uint8Array, offset: number, count: number): Promise<number> {
    const length = Math.min(count, LONGEST_TRANSFER);
    const read = await this.#transfer("read", (done) => {
      nodeModule("node:fs").read(this.fd, buffer, offset, length, this.CanSeek ? this.#position : null, done);
    });
    this.#position += read;
    return read;
  }

  override async [writeAsync](buffer: Uint8Array, offset: number, count: number): Promise<void> {
    for (let done = 0; done < count;) {
      const length = Math.min(count - done, LONGEST_TRANSFER);
      const written = await this.#transfer("write to", (report) => {
        nodeModule("node:fs").write(this.fd, buffer, offset + done, length, this.#writeOffset(done), report);
      });
      done += this.#progress(written);
    }
    this.#position += count;
  }

  Flush(): void {}

  flushToDisk(): void {
    // A pipe or a terminal has no disk to reach.
    if (!this.CanSeek || !this.CanWrite) return;
    attempt("flush", this.place, () => {
      nodeModule("node:fs").fsyncSync(this.fd);
    });
  }

  changeLock(action: "lock" | "unlock", start: number, length: number): void {
    if (!this.CanSeek) throw new NotSupportedException(cannot(action, this.place, "it is not an ordinary file"));
    changeRangeLock(this.#openHandle(), action, start, length);
    // The lock would go with the descriptor.
    if (action === "lock") this.#handle.pins++;
  }

  override [release](): void {
    this.#handle.close();
  }

  /** The file is opened again if its handle was closed early. */
  #openHandle(): Handle {
    return (this.#handle = this.#handle.current(this));
  }

  #empty(): void {
    // Some file systems write a file out at once when it is emptied and filled again, so spare a new one that.
    if (this.Length > 0) this.SetLength(0);
  }

  #writeOffset(done: number): number | null {
    return this.#writesAtPosition ? this.#position + done : null;
  }

  #progress(written: number): number {
    if (written === 0) throw failure("ENOSPC", cannot("write to", this.place, "the device takes no more bytes"));
    return written;
  }

  async #transfer(action: string, start: (done: (error: unknown, count: number) => void) => void): Promise<number> {
    const handle = this.#openHandle();
    handle.pins++;
    try {
      return await nodeModule("node:util").promisify(start)();
    } catch (error) {
      throw systemError(error, action, this.place);
    } finally {
      handle.pins--;
    }
  }

  #outOfReach(action: string): IOException {
    const first = this.#firstPosition;
    const reason = first === 0 ? "that is before the start" : `FileMode.Append protects the first ${first} bytes`;
    return new IOException(cannot(action, this.place, reason));
  }
}

function flagsFor({ mode, access, options = FileOptions.None, followsEnd }: OpenRequest): number {
  const { O_APPEND, O_CREAT, O_EXCL, O_RDONLY, O_RDWR, O_SYNC, O_WRONLY } = nodeModule("node:fs").constants;
  return (
    (access === FileAccess.ReadWrite ? O_RDWR : access === FileAccess.Write ? O_WRONLY : O_RDONLY) |
    (mode === FileMode.Open || mode === FileMode.Truncate ? 0 : O_CREAT) |
    (mode === FileMode.CreateNew ? O_EXCL : 0) |
    (options & FileOptions.WriteThrough ? O_SYNC : 0) |
    (followsEnd ? O_APPEND : 0)
  );
}

/** Opens a file for the length of one call. */
export function withFile<T>(place: Place, request: OpenRequest, use: (file: OpenFile) => T): T {
  const file = new OpenFile(place, request);
  try {
    return use(file);
  } finally {
    file.Close();
  }
}

export async function withFileAsync<T>(
  place: Place,
  request: OpenRequest,
  use: (file: OpenFile) => Promise<T>,
): Promise<T> {
  const file = new OpenFile(place, request);
  try {
    return await use(file);
  } finally {
    file.Close();
  }
}

export const TO_READ: OpenRequest = { mode: FileMode.Open, access: FileAccess.Read, share: FileShare.Read };
