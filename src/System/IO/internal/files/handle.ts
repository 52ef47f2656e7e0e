// Owns the descriptors of open files, and keeps their number bounded when a program forgets to close its streams.
//
// The collector closes the handle of a stream that was dropped, but it reports only between turns of the event loop,
// which a synchronous program never reaches. So past a budget the longest idle handles are closed early, and a stream
// that turns out to be alive opens its file again.
import type { BigIntStats } from "node:fs";
import { nodeModule, warn } from "../../../internal/runtime/platform.js";
import { IOException } from "../../IOException.js";
import type { Place } from "../paths/place.js";
import { attempt, cannot, codeOf, isADirectory, systemError } from "./errors.js";
import { claim, type Claimant } from "./sharing.js";
import { identityOf, linkTarget } from "./status.js";

export interface HandleRequest {
  readonly place: Place;
  /** The flags of `open`. */
  readonly flags: number;
  readonly canWrite: boolean;
  readonly isExclusive: boolean;
  readonly deletesOnClose: boolean;
}

const handles = new Set<Handle>();
let collector: FinalizationRegistry<Handle> | undefined;
let budget = 1024;
let clock = 0;
let hasWarned = false;

export class Handle implements Claimant {
  readonly fd: number;
  readonly place: Place;
  readonly identity: string;
  readonly canWrite: boolean;
  readonly isExclusive: boolean;
  /** The file as it was when opened. */
  readonly stats: BigIntStats;
  isClosed = false;
  /** While this is above 0, the handle is never closed early. */
  pins = 0;
  lastUse = ++clock;

  readonly #request: HandleRequest;
  readonly #releaseClaim: (() => void) | undefined;

  /** Opens and claims the file. The handle is closed when `owner` is collected, if not before. */
  constructor(owner: object, request: HandleRequest) {
    if (handles.size >= budget) closeIdleHandles(Math.ceil(budget / 4));
    this.#request = request;
    ({ place: this.place, canWrite: this.canWrite, isExclusive: this.isExclusive } = request);
    this.fd = openDescriptor(request);
    const fs = nodeModule("node:fs");
    try {
      this.stats = fs.fstatSync(this.fd, { bigint: true });
      if (this.stats.isDirectory()) throw isADirectory("open", this.place);
      this.identity = identityOf(this.stats);
      if (this.stats.isFile()) this.#releaseClaim = claim(this);
    } catch (error) {
      fs.closeSync(this.fd);
      throw systemError(error, "open", this.place);
    }
    handles.add(this);
    (collector ??= new FinalizationRegistry(closeUnattended)).register(owner, this, this);
  }

  /** This handle, or a new one to the same file if this was closed early. */
  current(owner: object): Handle {
    this.lastUse = ++clock;
    if (!this.isClosed) return this;
    const { O_CREAT, O_EXCL } = nodeModule("node:fs").constants;
    const reopened = new Handle(owner, { ...this.#request, flags: this.#request.flags & ~(O_CREAT | O_EXCL) });
    if (this.#isSameFile(reopened.stats)) return reopened;
    reopened.close();
    throw new IOException(cannot("go on using", this.place, "it was replaced while too many streams were open"));
  }

  get canBeReopened(): boolean {
    if (this.pins > 0 || this.#request.deletesOnClose || !this.stats.isFile()) return false;
    return this.#isSameFile(linkTarget(this.place.host));
  }

  /** A new file often gets the number of one just deleted, so the time of birth counts too. */
  #isSameFile(stats: BigIntStats | undefined): boolean {
    return stats !== undefined && identityOf(stats) === this.identity && stats.birthtimeNs === this.stats.birthtimeNs;
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    handles.delete(this);
    collector?.unregister(this);
    const fs = nodeModule("node:fs");
    attempt("close", this.place, () => {
      try {
        if (this.#request.deletesOnClose) fs.rmSync(this.place.host, { force: true });
      } finally {
        this.#releaseClaim?.();
        fs.closeSync(this.fd);
      }
    });
  }
}

function openDescriptor({ place, flags }: HandleRequest): number {
  for (;;) {
    try {
      return nodeModule("node:fs").openSync(place.host, flags);
    } catch (error) {
      const isOutOfDescriptors = codeOf(error) === "EMFILE" || codeOf(error) === "ENFILE";
      if (!isOutOfDescriptors || closeIdleHandles(handles.size / 2) === 0) throw systemError(error, "open", place);
      budget = Math.max(handles.size, 16);
    }
  }
}

/** Closes up to `count` handles, and returns how many. Those that keep other streams out of a file go last. */
function closeIdleHandles(count: number): number {
  const queue = [...handles].sort((a, b) => Number(a.isExclusive) - Number(b.isExclusive) || a.lastUse - b.lastUse);
  let closed = 0;
  for (const handle of queue) {
    if (closed >= count) break;
    if (!handle.canBeReopened) continue;
    warnOfLeak(handle);
    closeUnattended(handle);
    closed++;
  }
  return closed;
}

function warnOfLeak({ place }: Handle): void {
  if (hasWarned) return;
  hasWarned = true;
  warn(
    "TSCORLIB_UNCLOSED_STREAMS",
    `${handles.size} streams are open, '${place.full}' among them. Close those that are done with: from now on, ` +
      "the longest idle ones give up their descriptors and FileShare locks until they are used again.",
  );
}

function closeUnattended(handle: Handle): void {
  try {
    handle.close();
  } catch (error) {
    warn("TSCORLIB_LOST_OUTPUT", (error as Error).message);
  }
}
