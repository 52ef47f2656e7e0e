import type { Condition } from "./blocking.js";

/** One wait's hold on a handle. Beyond a condition, it has what WaitAll needs to take several handles or none. */
export interface Claim extends Condition {
  /** Whether an attempt would succeed now. It takes nothing. */
  isReady(): boolean;
  /** Gives back what the last attempt took. */
  undo(): void;
  /** Whether the last attempt took a mutex whose owner had died. */
  readonly wasAbandoned?: boolean;
}

/** A claim on a state that letting a thread through does not change. */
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
    enlist() {
      for (const claim of claims) claim.enlist?.();
    },
    leave() {
      for (const claim of claims) claim.leave?.();
    },
  };
  return wait;
}

/** Takes every claim or none. It looks before it takes, so it has to give back only when it loses a race. */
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
