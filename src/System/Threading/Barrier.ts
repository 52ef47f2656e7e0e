import { ArgumentOutOfRangeException } from "../ArgumentOutOfRangeException.js";
import type { Yielding } from "../internal/runtime/yielding.js";
import { InvalidOperationException } from "../InvalidOperationException.js";
import { checkFunction, checkRange, INT32_MAX } from "../internal/runtime/guards.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { TimeSpan } from "../TimeSpan.js";
import { BarrierPostPhaseException } from "./BarrierPostPhaseException.js";
import type { CancellationToken } from "./CancellationToken.js";
import type { Block } from "./internal/memory/block.js";
import { Header } from "./internal/memory/layout.js";
import { blockFor, crossesThreads, sharedParts } from "./internal/sharing/identity.js";
import { checkOpen, SharedResource, shown } from "./internal/signals/shared-resource.js";
import { runToEnd } from "./internal/waiting/blocking.js";
import { observing } from "./internal/waiting/claim.js";
import { RecursiveLock } from "./internal/waiting/recursive-lock.js";
import { syncHooks } from "./internal/waiting/sync-hooks.js";
import { unlessCanceled, waitLimits, type WaitLimit } from "./internal/waiting/tokens.js";
import { waitUntil } from "./internal/waiting/wait.js";

const MOST_PARTICIPANTS = 32767;

const Word = {
  participants: Header.size,
  arrived: Header.size + 1,
  phase: Header.size + 2,
  /** The phase that began when the action last failed. */
  afterFailure: Header.size + 3,
  /** Held for every change, and while the action runs. */
  guard: Header.size + 4,
} as const;

type PostPhaseAction = (barrier: Barrier) => void;

/** Makes a group of threads wait for each other at the end of each phase of their work. */
export class Barrier extends SharedResource {
  static override [fullName] = "System.Threading.Barrier";

  static {
    crossesThreads(this);
  }

  readonly #block: Block;
  readonly #guard: RecursiveLock;
  readonly #action: PostPhaseAction | null;

  /** @param postPhaseAction Runs after each phase, on the last thread to arrive. To cross, it must be threadable. */
  constructor(participantCount: number, postPhaseAction: ((barrier: Barrier) => void) | null = null) {
    super();
    checkRange(participantCount, 0, MOST_PARTICIPANTS, "participantCount");
    if (postPhaseAction !== null) checkFunction(postPhaseAction, "postPhaseAction");
    this.#action = postPhaseAction;
    this.#block = blockFor(this, Word.guard + RecursiveLock.size, (block) => {
      block.store(Word.participants, participantCount);
    });
    this.#guard = new RecursiveLock(this.#block, Word.guard);
  }

  /** @internal */
  get [sharedParts](): [Block, number, PostPhaseAction | null] {
    return [this.#block, 0, this.#action];
  }

  /** @internal */
  override get [shown](): ["ParticipantCount", "ParticipantsRemaining", "CurrentPhaseNumber"] {
    return ["ParticipantCount", "ParticipantsRemaining", "CurrentPhaseNumber"];
  }

  /** How many phases have ended. */
  get CurrentPhaseNumber(): bigint {
    return BigInt(this.#block.load(Word.phase) >>> 0);
  }

  /** How many threads take part. */
  get ParticipantCount(): number {
    return this.#block.load(Word.participants);
  }

  /** How many of them have not arrived in this phase. */
  get ParticipantsRemaining(): number {
    return this.ParticipantCount - this.#block.load(Word.arrived);
  }

  /** Adds a participant, and returns the first phase in which it takes part. */
  AddParticipant(): bigint {
    if (this.ParticipantCount === MOST_PARTICIPANTS)
      throw new InvalidOperationException(`A barrier can have at most ${MOST_PARTICIPANTS} participants.`);
    return this.AddParticipants(1);
  }

  /** Adds participants, and returns the first phase in which they take part. */
  AddParticipants(participantCount: number): bigint {
    return this.#change(() => {
      checkRange(participantCount, 1, MOST_PARTICIPANTS - this.ParticipantCount, "participantCount");
      this.#block.add(Word.participants, participantCount);
      return this.CurrentPhaseNumber;
    });
  }

  /** Removes a participant that has not arrived. */
  RemoveParticipant(): void {
    this.RemoveParticipants(1);
  }

  /** Removes participants that have not arrived. If the rest have, the phase ends. */
  RemoveParticipants(participantCount: number): void {
    this.#change(() => {
      checkRange(participantCount, 1, INT32_MAX, "participantCount");
      const excess = `Cannot remove ${participantCount} of ${this.ParticipantCount} participants`;
      if (participantCount > this.ParticipantCount)
        throw new ArgumentOutOfRangeException("participantCount", `${excess}.`);
      if (participantCount > this.ParticipantsRemaining)
        throw new InvalidOperationException(`${excess}: only ${this.ParticipantsRemaining} have yet to arrive.`);
      if (this.#block.add(Word.participants, -participantCount) > 0) this.#endPhaseIfFull();
    });
  }

  /**
   * Blocks until every participant has arrived.
   * @throws {@link BarrierPostPhaseException} in each of them, when the action fails.
   */
  SignalAndWait(cancellationToken?: CancellationToken): boolean;
  /** Returns false when the time runs out, and then does not count as having arrived. */
  SignalAndWait(timeout: number | TimeSpan, cancellationToken?: CancellationToken): boolean;
  SignalAndWait(first?: WaitLimit, second?: CancellationToken): boolean {
    return runToEnd(this.signalAndWaitYielding(first as number, second));
  }

  /** `SignalAndWait` for a thread on one heap: call it with `yield*`. */
  signalAndWaitYielding(cancellationToken?: CancellationToken): Yielding<boolean>;
  /** Gives false when the time runs out. */
  signalAndWaitYielding(timeout: number | TimeSpan, cancellationToken?: CancellationToken): Yielding<boolean>;
  *signalAndWaitYielding(first?: WaitLimit, second?: CancellationToken): Yielding<boolean> {
    const [timeout, token] = waitLimits(first, second);
    token.ThrowIfCancellationRequested();
    const block = this.#block;
    syncHooks.beforeRelease?.();
    const phase = this.#change(() => this.#arrive());
    const hasEnded = (): boolean => block.load(Word.phase) !== phase;
    const withdraw = (): boolean => this.#guard.guard(() => !hasEnded() && block.add(Word.arrived, -1) >= 0);
    try {
      const phaseEnd = unlessCanceled(observing(block, hasEnded), token);
      if (!hasEnded() && !(yield* waitUntil(phaseEnd, timeout, this)) && withdraw()) return false;
    } catch (error) {
      if (withdraw() || !token.IsCancellationRequested) throw error;
    }
    syncHooks.afterAcquire?.();
    if (block.load(Word.afterFailure) === phase + 1)
      throw new BarrierPostPhaseException("The action after the phase failed, on another thread.");
    return true;
  }

  #change<T>(step: () => T): T {
    checkOpen(this);
    if (this.#guard.isHeld) throw new InvalidOperationException("A barrier's own action cannot change or wait for it.");
    return this.#guard.guard(step);
  }

  /** Returns the phase in which this thread has arrived. */
  #arrive(): number {
    if (this.ParticipantCount === 0) throw new InvalidOperationException("The barrier has no participants.");
    const phase = this.#block.load(Word.phase);
    this.#block.add(Word.arrived, 1);
    this.#endPhaseIfFull();
    return phase;
  }

  #endPhaseIfFull(): void {
    if (this.ParticipantsRemaining > 0) return;
    const block = this.#block;
    try {
      this.#action?.(this);
    } catch (error) {
      block.store(Word.afterFailure, block.load(Word.phase) + 1);
      throw new BarrierPostPhaseException("The action after the phase failed.", error);
    } finally {
      block.store(Word.arrived, 0);
      block.add(Word.phase, 1);
      block.wake();
    }
  }
}
