// Runs a program at one position. Its stacks are typed arrays, so no input can overflow the call stack.
import { symbolAt } from "../analysis/outlook.js";
import type { Casing } from "../characters/casing.js";
import type { CharSet } from "../characters/char-set.js";
import { anchorHolds, isBoundary } from "../matching/assertions.js";
import type { Deadline } from "../matching/deadline.js";
import type { Anchor } from "../syntax/tree.js";
import { FIRST_MAY_MATCH, NONE, Op, SECOND_MAY_MATCH, TABULATED_UNITS, type Program } from "./program.js";
import { sharedStacks, STEPS_PER_CHECK } from "./stacks.js";

export const FAILED = -1;

/** A word that is known to be there. */
const word = (words: Int32Array, index: number): number => words[index] as number;

export class Machine {
  readonly stacks = sharedStacks();
  readonly #program: Program;
  readonly #registers: Int32Array;
  /** Steps until the next check. They carry over, so that many short attempts reach one too. */
  #fuel = STEPS_PER_CHECK;

  constructor(program: Program) {
    this.#program = program;
    this.#registers = new Int32Array(program.registerCount);
  }

  /**
   * Returns where the match that begins at `position` ends, or {@link FAILED}. It is one long function so that the
   * state stays in local variables. An instruction that succeeds continues the loop, and one that fails breaks out of
   * the switch, to backtrack.
   */
  run(text: string, position: number, searchStart: number, deadline: Deadline | null): number {
    const program = this.#program;
    const { code, guards, groupCount } = program;
    const registers = this.#registers;
    let { choices, trail } = this.stacks;
    let choiceTop = 0;
    let trailTop = 0;
    let fuel = this.#fuel;
    let pc = 0;
    /** Where the latest Run stood once it had its minimum. */
    let floor = 0;
    for (let slot = 0; slot < groupCount; slot++) registers[slot] = NONE;

    for (;;) {
      if (--fuel < 0) {
        deadline?.check();
        this.stacks.reserve(choiceTop, trailTop);
        ({ choices, trail } = this.stacks);
        fuel = STEPS_PER_CHECK - 1;
      }
      const op: Op = word(code, pc);
      switch (op) {
        case Op.Unit: {
          const back = word(code, pc + 1);
          const index = position - back;
          if (index < 0 || index >= text.length || text.charCodeAt(index) !== word(code, pc + 2)) break;
          position += 1 - 2 * back;
          pc += 3;
          continue;
        }
        case Op.Set: {
          const back = word(code, pc + 1);
          if (!isMemberAt(program, word(code, pc + 2), text, position - back)) break;
          position += 1 - 2 * back;
          pc += 3;
          continue;
        }
        case Op.Run: {
          const back = word(code, pc + 1);
          const min = word(code, pc + 3);
          const length = runLength(program, word(code, pc + 2), text, position, back, word(code, pc + 4));
          fuel -= length >> 2;
          if (length < min) break;
          floor = back === 0 ? position + min : position - min;
          position = back === 0 ? position + length : position - length;
          pc += 5;
          continue;
        }
        case Op.Shrink: {
          const back = word(code, pc + 1);
          const guard = word(code, pc + 2);
          const step = 1 - 2 * back;
          while (position !== floor && guards[guard + symbolAt(text, position - back)] === 0) position -= step;
          if (position !== floor) choiceTop = push(choices, choiceTop, pc, position - step, trailTop, floor);
          pc += 3;
          continue;
        }
        case Op.Grow: {
          const back = word(code, pc + 1);
          const step = 1 - 2 * back;
          const canGrow =
            (position - floor) * step < word(code, pc + 4) &&
            isMemberAt(program, word(code, pc + 3), text, position - back);
          if (guards[word(code, pc + 2) + symbolAt(text, position - back)] !== 0) {
            if (canGrow) choiceTop = push(choices, choiceTop, pc, position + step, trailTop, floor);
            pc += 5;
          } else if (canGrow) position += step;
          else break;
          continue;
        }
        case Op.Fork: {
          const ways = guards[word(code, pc + 2) + symbolAt(text, position - word(code, pc + 1))];
          if (ways === 0) break;
          if (ways === (FIRST_MAY_MATCH | SECOND_MAY_MATCH)) {
            choiceTop = push(choices, choiceTop, word(code, pc + 4), position, trailTop, 0);
          }
          pc = word(code, ways === SECOND_MAY_MATCH ? pc + 4 : pc + 3);
          continue;
        }
        case Op.Jump:
          pc = word(code, pc + 1);
          continue;
        case Op.Anchor:
          if (!anchorHolds(program.anchors[word(code, pc + 1)] as Anchor, text, position, searchStart)) break;
          pc += 2;
          continue;
        case Op.Boundary:
          if (Number(isBoundary(program.sets[word(code, pc + 1)] as CharSet, text, position)) !== code[pc + 2]) break;
          pc += 3;
          continue;
        case Op.Mark:
        case Op.Fence:
          trailTop = assign(trail, trailTop, registers, word(code, pc + 1), op === Op.Mark ? position : choiceTop);
          pc += 2;
          continue;
        case Op.Rewind:
          position = word(registers, word(code, pc + 1));
          pc += 2;
          continue;
        case Op.Cut:
          choiceTop = word(registers, word(code, pc + 1));
          pc += 2;
          continue;
        case Op.Loop:
        case Op.Round: {
          const rounds = word(code, pc + 1);
          trailTop = assign(trail, trailTop, registers, rounds, op === Op.Loop ? 0 : word(registers, rounds) + 1);
          trailTop = assign(trail, trailTop, registers, rounds + 1, op === Op.Loop ? NONE : position);
          pc += 2;
          continue;
        }
        case Op.Tally: {
          const register = word(code, pc + 1);
          const rounds = word(registers, register);
          if (rounds < word(code, pc + 2)) pc = word(code, pc + 4);
          else if (rounds >= word(code, pc + 3) || registers[register + 1] === position) pc = word(code, pc + 5);
          else pc += 6;
          continue;
        }
        case Op.Capture:
        case Op.Balance: {
          let slot = word(code, pc + 1);
          const mark = word(code, pc + 2);
          const origin = mark === NONE ? position - word(code, pc + 3) : word(registers, mark);
          let start = Math.min(origin, position);
          let end = Math.max(origin, position);
          if (op === Op.Balance) {
            const popped = word(code, pc + 4);
            const last = word(registers, popped);
            if (last === NONE) break;
            // .NET captures nothing when the popped capture lies wholly further on.
            if (end < word(trail, last)) slot = NONE;
            // The inner two of the four ends: the gap between the two captures, or else their overlap.
            const laterStart = Math.max(start, word(trail, last));
            const earlierEnd = Math.min(end, word(trail, last + 1));
            start = Math.min(laterStart, earlierEnd);
            end = Math.max(laterStart, earlierEnd);
            trailTop = assign(trail, trailTop + 2, registers, popped, word(trail, last + 2));
          }
          if (slot !== NONE) {
            trail[trailTop] = start;
            trail[trailTop + 1] = end;
            trailTop = assign(trail, trailTop + 2, registers, slot, trailTop);
          }
          pc += op === Op.Balance ? 5 : 4;
          continue;
        }
        case Op.IfUnset:
          pc = registers[word(code, pc + 1)] === NONE ? word(code, pc + 2) : pc + 3;
          continue;
        case Op.Backreference: {
          const last = word(registers, word(code, pc + 2));
          if (last === NONE) break;
          const back = word(code, pc + 1);
          const length = word(trail, last + 1) - word(trail, last);
          const casing = program.casings[word(code, pc + 3)] as Casing | null;
          fuel -= length >> 2;
          if (!repeatsAt(text, word(trail, last), position - back * length, length, casing)) break;
          position = back === 0 ? position + length : position - length;
          pc += 4;
          continue;
        }
        case Op.Fail:
          break;
        case Op.Accept:
          this.#fuel = fuel;
          return position;
      }

      if (choiceTop === 0) {
        this.#fuel = fuel;
        return FAILED;
      }
      choiceTop -= 4;
      pc = word(choices, choiceTop);
      position = word(choices, choiceTop + 1);
      floor = word(choices, choiceTop + 3);
      for (const height = word(choices, choiceTop + 2); trailTop > height;) {
        const register = word(trail, trailTop - 1);
        registers[register] = word(trail, trailTop - 2);
        trailTop -= register < groupCount ? 4 : 2;
      }
    }
  }

  /** The captures of the run that has just succeeded, by slot. */
  captures(): (number[] | undefined)[] {
    const { trail } = this.stacks;
    const captures: (number[] | undefined)[] = [undefined];
    for (let slot = 1; slot < this.#program.groupCount; slot++) {
      let spans: number[] | undefined;
      for (let entry = word(this.#registers, slot); entry !== NONE; entry = word(trail, entry + 2)) {
        (spans ??= []).push(word(trail, entry + 1), word(trail, entry));
      }
      captures.push(spans?.reverse());
    }
    return captures;
  }
}

/** Opens a choice, and returns the new top of the stack. */
function push(choices: Int32Array, top: number, pc: number, position: number, trailTop: number, floor: number): number {
  choices[top] = pc;
  choices[top + 1] = position;
  choices[top + 2] = trailTop;
  choices[top + 3] = floor;
  return top + 4;
}

/** Sets a register in a way that can be undone, and returns the new top of the trail. */
function assign(trail: Int32Array, top: number, registers: Int32Array, register: number, value: number): number {
  trail[top] = word(registers, register);
  trail[top + 1] = register;
  registers[register] = value;
  return top + 2;
}

function isMemberAt(program: Program, set: number, text: string, index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  const unit = text.charCodeAt(index);
  if (unit < TABULATED_UNITS) return program.members[set * TABULATED_UNITS + unit] === 1;
  return (program.sets[set] as CharSet).has(unit);
}

function runLength(program: Program, set: number, text: string, position: number, back: number, max: number): number {
  const { members } = program;
  const base = set * TABULATED_UNITS;
  const step = 1 - 2 * back;
  const most = Math.min(max, back === 0 ? text.length - position : position);
  let length = 0;
  for (let index = position - back; length < most; index += step, length++) {
    const unit = text.charCodeAt(index);
    if (unit < TABULATED_UNITS ? members[base + unit] === 0 : !(program.sets[set] as CharSet).has(unit)) break;
  }
  return length;
}

/** Whether the `length` units at `original` are found again at `copy`. */
function repeatsAt(text: string, original: number, copy: number, length: number, casing: Casing | null): boolean {
  if (copy < 0 || copy + length > text.length) return false;
  for (let i = 0; i < length; i++) {
    const a = text.charCodeAt(original + i);
    const b = text.charCodeAt(copy + i);
    if (a !== b && !casing?.areAlike(a, b)) return false;
  }
  return true;
}
