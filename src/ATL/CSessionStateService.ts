import { Object as SystemObject } from "../System/Object.js";
import { checkRange } from "../System/internal/runtime/guards.js";
import { fullName, inspect } from "../System/internal/runtime/symbols.js";
import type { ISession } from "./ISession.js";
import type { ISessionStateService } from "./ISessionStateService.js";
import { Lease, MemorySession } from "./internal/sessions/memory-session.js";

/** How long sessions last, and how many there may be. */
export interface SessionOptions {
  /** The milliseconds that a session lasts after its latest use. The default is ten minutes. */
  readonly timeout?: number;
  /** The most sessions kept. One more ends the session that has gone unused longest. The default is 10,000. */
  readonly capacity?: number;
}

/** A sweep visits every session, so a flood of new ones must not start one each. */
const SWEEP_INTERVAL = 1000;

/**
 * Keeps sessions in memory. It sets no timer: expired sessions are dropped as new ones come.
 *
 * @example
 * ```ts
 * import { CSessionStateService } from "tscorlib/ATL";
 *
 * const service = new CSessionStateService({ timeout: 60_000, capacity: 500 });
 * const session = service.CreateNewSession();
 * session.SetVariable("visits", 1);
 * console.log(service.GetSession(session.id)?.GetVariable("visits")); // 1
 * ```
 */
export class CSessionStateService extends SystemObject implements ISessionStateService {
  static override [fullName] = "ATL.CSessionStateService";

  /** In order of use, the stalest first. */
  readonly #entries = new Map<string, { session: ISession; lease: Lease }>();
  readonly #timeout: number;
  readonly #capacity: number;
  #nextSweep = 0;

  /** A service with no sessions yet. */
  constructor(options?: SessionOptions | null) {
    super();
    this.#timeout = options?.timeout ?? 600_000;
    this.#capacity = options?.capacity ?? 10_000;
    checkRange(this.#timeout, 1, Number.MAX_SAFE_INTEGER, "timeout");
    checkRange(this.#capacity, 1, 10_000_000, "capacity");
  }

  /** Starts a session, with an id of 192 random bits. */
  CreateNewSession(): ISession {
    if (performance.now() >= this.#nextSweep) this.#sweep();
    if (this.#entries.size === this.#capacity) this.CloseSession(this.#entries.keys().next().value);
    const lease = new Lease(this.#timeout);
    const session = new MemorySession(lease);
    this.#entries.set(session.id, { session, lease });
    return session;
  }

  /** The session with an id, whose timeout starts afresh. Null when there is none, or it has expired. */
  GetSession(id: string | null | undefined): ISession | null {
    const entry = this.#remove(id);
    if (!entry) return null;
    entry.lease.renew();
    this.#entries.set(entry.session.id, entry);
    return entry.session;
  }

  /** Ends a session, and says whether there was one. */
  CloseSession(id: string | null | undefined): boolean {
    const entry = this.#remove(id);
    entry?.lease.end();
    return entry !== null;
  }

  /** The number of sessions that have not expired. */
  get count(): number {
    this.#sweep();
    return this.#entries.size;
  }

  [inspect](): string {
    return `CSessionStateService { count: ${this.count} }`;
  }

  /** Takes an entry out, and returns it unless it has expired. */
  #remove(id: string | null | undefined): { session: ISession; lease: Lease } | null {
    if (id == null) return null;
    const entry = this.#entries.get(id);
    this.#entries.delete(id);
    return entry && !entry.lease.isOver() ? entry : null;
  }

  #sweep(): void {
    const now = performance.now();
    for (const [id, { lease }] of this.#entries) if (lease.isOver(now)) this.#entries.delete(id);
    this.#nextSweep = now + SWEEP_INTERVAL;
  }
}
