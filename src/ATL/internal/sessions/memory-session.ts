import { randomBytes } from "node:crypto";
import { Object as SystemObject } from "../../../System/Object.js";
import { checkRange, checkString } from "../../../System/internal/runtime/guards.js";
import { fullName, inspect } from "../../../System/internal/runtime/symbols.js";
import type { ISession } from "../../ISession.js";

/** When a session ends. Its service holds this too, so that the session shows no way to prolong it. */
export class Lease {
  #timeout: number;
  #renewed = performance.now();

  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  isOver(now = performance.now()): boolean {
    return now - this.#renewed >= this.#timeout;
  }

  setTimeout(timeout: number): void {
    if (!this.isOver()) this.#timeout = timeout;
  }

  renew(): void {
    this.#renewed = performance.now();
  }

  end(): void {
    this.#timeout = 0;
  }
}

export class MemorySession extends SystemObject implements ISession {
  static override [fullName] = "ATL.CMemSession";

  readonly #id = randomBytes(24).toString("base64url");
  readonly #variables = new Map<string, unknown>();
  readonly #lease: Lease;

  constructor(lease: Lease) {
    super();
    this.#lease = lease;
  }

  get id(): string {
    return this.#id;
  }

  SetVariable(name: string, value: unknown): void {
    checkString(name, "name");
    this.#variables.set(name, value);
  }

  GetVariable<T>(name: string): T | null {
    checkString(name, "name");
    return (this.#variables.get(name) as T | undefined) ?? null;
  }

  RemoveVariable(name: string): boolean {
    checkString(name, "name");
    return this.#variables.delete(name);
  }

  RemoveAllVariables(): void {
    this.#variables.clear();
  }

  GetCount(): number {
    return this.#variables.size;
  }

  IsExpired(): boolean {
    return this.#lease.isOver();
  }

  SetTimeout(milliseconds: number): void {
    checkRange(milliseconds, 0, Number.MAX_SAFE_INTEGER, "milliseconds");
    this.#lease.setTimeout(milliseconds);
  }

  /** The id is a secret, and so stays out of logs. */
  [inspect](): string {
    return `CMemSession { ${[...this.#variables.keys()].join(", ")} }`;
  }
}
