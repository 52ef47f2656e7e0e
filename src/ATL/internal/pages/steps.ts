import { FormatException } from "../../../System/FormatException.js";
import { SrfException, type SrfPosition } from "../../SrfException.js";
import type { Action, Invocation, Step } from "./page.js";

const DEEPEST_NESTING = 127;

interface Block {
  readonly keyword: "if" | "while";
  readonly position: SrfPosition;
  /** The index of the test. */
  readonly start: number;
  /** The step that leaves the block, whose target is not known yet: the test, or the jump over an `else`. */
  exit: Step;
}

/** Gathers the steps of a page, and turns its blocks into jumps. */
export class StepList {
  readonly #steps: Step[] = [];
  readonly #blocks: Block[] = [];
  #text = "";

  addText(text: string): void {
    this.#text += text;
  }

  add({ kind, operand }: Action, position: SrfPosition): Step {
    // Every step has the one shape, which keeps the loop that runs them fast.
    const step = { kind, operand, text: this.#text, position, target: -1 } as Step;
    this.#steps.push(step);
    this.#text = "";
    return step;
  }

  open(keyword: Block["keyword"], condition: Invocation, position: SrfPosition): void {
    if (this.#blocks.length === DEEPEST_NESTING)
      throw new FormatException(`Blocks nest more than ${DEEPEST_NESTING} deep.`);
    if (keyword === "while") this.#boundary(position);
    const start = this.#steps.length;
    this.#blocks.push({ keyword, position, start, exit: this.add({ kind: "test", operand: condition }, position) });
  }

  otherwise(position: SrfPosition): void {
    const block = this.#innermost("if", "else");
    if (block.exit.kind === "jump")
      throw new FormatException(`The {{if}} on line ${block.position.line} has an {{else}} already.`);
    const test = block.exit;
    block.exit = this.add({ kind: "jump", operand: null }, position);
    test.target = this.#steps.length;
  }

  close(keyword: Block["keyword"], position: SrfPosition): void {
    const block = this.#innermost(keyword, `end${keyword}`);
    this.#blocks.pop();
    if (keyword === "while") this.add({ kind: "repeat", operand: null }, block.position).target = block.start;
    block.exit.target = this.#boundary(position);
  }

  finish(position: SrfPosition): Step[] {
    const open = this.#blocks.at(-1);
    if (open) throw new SrfException(open.position, `This {{${open.keyword}}} has no {{end${open.keyword}}}.`);
    this.#boundary(position);
    return this.#steps;
  }

  /** The index at which a jump can land without writing the text so far. */
  #boundary(position: SrfPosition): number {
    if (this.#text !== "") this.add({ kind: "pass", operand: null }, position);
    return this.#steps.length;
  }

  #innermost(keyword: Block["keyword"], tag: string): Block {
    const block = this.#blocks.at(-1);
    if (block?.keyword === keyword) return block;
    const stillOpen = block ? `: the {{${block.keyword}}} on line ${block.position.line} is still open` : "";
    throw new FormatException(`This {{${tag}}} matches no {{${keyword}}}${stillOpen}.`);
  }
}
