// Colours, the cursor and the window, by the escape sequences of xterm. They are sent to a terminal only.
import type { WriteStream } from "node:tty";
import { nodeModule } from "../runtime/platform.js";
import { readMore, take, unread } from "./input.js";
import { writeOutput } from "./output.js";
import { variable } from "../runtime/variable.js";
import { isTerminal, selectMode } from "./terminal.js";
import { threadHooks } from "./thread-hooks.js";

const CSI = "\x1b[";
const ANSWER_MILLISECONDS = 1000;

/** The terminal's number for each of the first eight ConsoleColors. The other eight are their bright forms. */
const HUES = [0, 4, 2, 6, 1, 5, 3, 7];

let answersQueries = true;
let sizeProbe: (WriteStream & { _refreshSize?(): void }) | undefined;

const isCapable = (): boolean => isTerminal(1) && variable("TERM") !== "dumb";

function send(sequence: string): void {
  if (isCapable()) writeOutput(1, sequence);
}

/** A negative number stands for the terminal's own colour. */
export function setColors(foreground: number, background: number): void {
  const select = (color: number, base: number): string =>
    color < 0 ? "" : `${CSI}${base + (color < 8 ? 0 : 60) + (HUES[color % 8] as number)}m`;
  if (!variable("NO_COLOR")) send(`${CSI}39;49m${select(foreground, 30)}${select(background, 40)}`);
}

export function clear(): void {
  send(`${CSI}H${CSI}2J${CSI}3J`);
}

export function moveCursor(left: number, top: number): void {
  send(`${CSI}${top + 1};${left + 1}H`);
}

export function moveCursorToColumn(left: number): void {
  send(`${CSI}${left + 1}G`);
}

export function moveCursorToRow(top: number): void {
  send(`${CSI}${top + 1}d`);
}

export function showCursor(visible: boolean): void {
  send(`${CSI}?25${visible ? "h" : "l"}`);
}

export function setTitle(title: string): void {
  // A control character would end the sequence, and the terminal would obey the rest.
  send(`\x1b]0;${title.replace(/\p{Cc}/gu, "")}\x07`);
}

export function ringBell(): void {
  send("\x07");
}

export function cursorPosition(): [left: number, top: number] {
  // On Windows, the wait for an answer could not be given up.
  if (!isCapable() || !isTerminal(0) || !answersQueries || process.platform === "win32") return [0, 0];
  return threadHooks.withInput(() => {
    selectMode("keys");
    // Keys that were pressed before the answer stay where they are.
    const typedAhead = unread().length;
    send(`${CSI}6n`);
    while (readMore(ANSWER_MILLISECONDS)) {
      const text = Buffer.from(unread().subarray(typedAhead)).toString("latin1");
      const answer = /.\[(\d+);(\d+)R/.exec(text);
      if (!answer) continue;
      take(answer[0].length, typedAhead + answer.index);
      return [Number(answer[2]) - 1, Number(answer[1]) - 1];
    }
    answersQueries = false;
    return [0, 0];
  });
}

export function size(): [columns: number, rows: number] {
  if (isTerminal(1)) sizeProbe ??= new (nodeModule("node:tty").WriteStream)(1);
  // Node learns of a new size from a signal, which a program that never yields does not get.
  sizeProbe?._refreshSize?.();
  return [sizeProbe?.columns || 80, sizeProbe?.rows || 24];
}
