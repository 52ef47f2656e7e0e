// The memory of the machine. One match runs at a time on a thread, so every pattern shares it.
import { OutOfMemoryException } from "../../../../OutOfMemoryException.js";

/** The machine runs this many instructions between its checks of the clock and of the room on its stacks. */
export const STEPS_PER_CHECK = 1024;

/** No instruction adds more than eight words to a stack. */
const HEADROOM = 8 * STEPS_PER_CHECK;
const INITIAL_LENGTH = 2 * HEADROOM;
const LONGEST_KEPT = 64 * HEADROOM;
const LONGEST = 2 ** 29;

export class Stacks {
  /** The open choices, four words each: where to resume, the position, the trail's height, and a run's floor. */
  choices: Int32Array = new Int32Array(INITIAL_LENGTH);
  /**
   * What to undo on backtracking: a register's old value, then its number. Below each change to a group's register lie
   * a start and an end, and the register points at them, so a group's captures are a linked list within the trail.
   */
  trail: Int32Array = new Int32Array(INITIAL_LENGTH);

  /** Makes room for the instructions up to the next check. */
  reserve(choiceTop: number, trailTop: number): void {
    if (choiceTop + HEADROOM > this.choices.length) this.choices = doubled(this.choices);
    if (trailTop + HEADROOM > this.trail.length) this.trail = doubled(this.trail);
  }

  /** Gives back what a long match took. */
  release(): void {
    if (this.choices.length > LONGEST_KEPT) this.choices = new Int32Array(INITIAL_LENGTH);
    if (this.trail.length > LONGEST_KEPT) this.trail = new Int32Array(INITIAL_LENGTH);
  }
}

function doubled(stack: Int32Array): Int32Array {
  const message = `The match needs more than ${stack.byteLength / 2 ** 20} MB to remember where it can backtrack to.`;
  if (stack.length >= LONGEST) throw new OutOfMemoryException(message);
  try {
    const larger = new Int32Array(2 * stack.length);
    larger.set(stack);
    return larger;
  } catch (error) {
    throw new OutOfMemoryException(message, error);
  }
}

let shared: Stacks | undefined;

export const sharedStacks = (): Stacks => (shared ??= new Stacks());
