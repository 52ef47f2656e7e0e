// Finds that the threads on one heap can never go on, and says who waits for what.
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { hostContext, type Context } from "../memory/context.js";
import { Arena, hasState, labelOf, State } from "../memory/layout.js";
import { NEVER, type Subject, type Wait } from "../waiting/wait.js";
import { fibers } from "./scheduler.js";

/** A call that cannot yield, and runs other threads on top of itself. Without a wait, it only gives them a turn. */
export interface BlockedCall {
  readonly context: Context;
  readonly wait: Wait | undefined;
}

/** Once there are workers, one of them may end any wait. */
export const hasWorkers = (): boolean => Atomics.load(hostContext().arena, Arena.hasSupervisor) === 1;

/**
 * Throws if the innermost blocking call can never return.
 * @param below The calls under it on the stack, none of which can go on before it returns.
 * @param isIdle Whether no thread is ready, and none has a timeout.
 */
export function checkDeadlock(
  call: BlockedCall & { wait: Wait },
  below: readonly BlockedCall[],
  isIdle: boolean,
): void {
  const { condition, deadline } = call.wait;
  if (deadline < Infinity || condition === NEVER) return;
  const owner = below.length > 0 ? condition.owner?.() : undefined;
  const isOwnerBelow = below.some(({ context }) => context !== call.context && context.token === owner);
  if (isOwnerBelow || (isIdle && !hasWorkers())) throw deadlockOf([...below, call]);
}

/** @param calls The blocking calls on the stack, the innermost last. */
export function deadlockOf(calls: readonly BlockedCall[]): InvalidOperationException {
  const waits = new Map<Context, Wait | undefined>(calls.map(({ context, wait }) => [context, wait]));
  for (const fiber of fibers) if (!waits.has(fiber)) waits.set(fiber, fiber.wait);
  const lines = Array.from(waits, ([context, wait]) => `  ${labelOf(context.record)} ${activityOf(context, wait)}`);
  const innermost = calls.at(-1)?.context;
  if (innermost && innermost !== hostContext()) {
    const below = new Set(calls.filter(({ context }) => context !== innermost).map(({ context }) => context.record));
    lines.push(
      `The wait of ${labelOf(innermost.record)} is a plain blocking call, and holds up ` +
        `${Array.from(below, labelOf).join(" and ") || "the event loop"} until it returns. ` +
        "Make that call with yield*, in its Yielding form.",
    );
  }
  return new InvalidOperationException(`Deadlock: the threads wait for each other.\n${lines.join("\n")}`);
}

function activityOf({ record }: Context, wait: Wait | undefined): string {
  if (hasState(record, State.suspended)) return "is suspended";
  if (!wait) return "is ready to run";
  if (wait.condition === NEVER) return "sleeps";
  const token = wait.condition.owner?.();
  const owner = [hostContext(), ...fibers].find((context) => context.token === token);
  return `waits for ${wordsFor(wait.subject)}${owner ? `, which ${labelOf(owner.record)} holds` : ""}`;
}

function wordsFor(subject: Subject | undefined): string {
  if (typeof subject === "function") return (subject as () => string)();
  return subject ? anInstanceOf(subject) : "another thread";
}

/** "a Queue", "an Account". */
export function anInstanceOf(object: object): string {
  const name = (object.constructor as { name?: string } | undefined)?.name ?? "Object";
  return `${/^[AEIOU]/.test(name) ? "an" : "a"} ${name}`;
}
