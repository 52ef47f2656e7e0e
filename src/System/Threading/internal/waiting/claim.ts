import type { Condition } from "./wait.js";

/** One attempt to acquire a handle. It adds to a condition what WaitAll needs to take several handles or none. */
export interface Claim extends Condition {
  /** Whether an attempt would succeed now. It takes nothing. */
  isReady(): boolean;
  /** Gives back what the last attempt took. */
  undo(): void;
  /** Whether the last attempt took a mutex whose owner had died. */
  readonly wasAbandoned?: boolean;
}

/** A claim that only observes a state, and consumes nothing. */
export function observing(state: Pick<Condition, "watch">, isReady: () => boolean): Claim {
  return { watch: () => state.watch(), isReady, attempt: isReady, undo: () => undefined };
}

const watchAll = (claims: readonly Claim[]): number => Math.min(...claims.map((claim) => claim.watch()));

/** Takes the first claim that can be had, and tells which it was. */
export function anyOf(claims: readonly Claim[]): Condition & { readonly index: number } {
  const wait = {
    index: -1,
    watch: () => watchAll(claims),
    attempt: () => (wait.index = claims.findIndex((claim) => claim.attempt())) >= 0,
    beginWait() {
      for (const claim of claims) claim.beginWait?.();
    },
    endWait() {
      for (const claim of claims) claim.endWait?.();
    },
  };
  return wait;
}

/** Takes every claim or none. It checks them all first, so it has to undo only when it loses a race. */
export function allOf(claims: readonly Claim[]): Condition {
  return {
    watch: () => watchAll(claims),
    attempt() {
      if (!claims.every((claim) => claim.isReady())) return false;
      const lost = claims.findIndex((claim) => !claim.attempt());
      for (const claim of claims.slice(0, Math.max(lost, 0))) claim.undo();
      return lost < 0;
    },
  };
}
