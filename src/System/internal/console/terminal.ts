// Switches the terminal between reading lines, which it echoes and lets the user edit, and reading single keys.
// Node puts the terminal back as it found it when the process ends.
import type { ReadStream } from "node:tty";
import { isNode, nodeModule } from "../runtime/platform.js";
import { CONTROL_C_IS_INPUT, IN_KEY_MODE, inputState } from "./input-state.js";
import type { Descriptor } from "./thread-hooks.js";

const terminals: (boolean | undefined)[] = [];
let rawInput: ReadStream | undefined;

export function isTerminal(descriptor: Descriptor): boolean {
  return (terminals[descriptor] ??= isNode && nodeModule("node:tty").isatty(descriptor));
}

export const isWindowsConsole = (descriptor: Descriptor): boolean =>
  process.platform === "win32" && isTerminal(descriptor);

export function treatsControlCAsInput(): boolean {
  return isNode && inputState().fields[CONTROL_C_IS_INPUT] === 1;
}

export function setTreatsControlCAsInput(value: boolean): void {
  if (!isTerminal(0) || value === treatsControlCAsInput()) return;
  inputState().fields[CONTROL_C_IS_INPUT] = Number(value);
  stty([value ? "-isig" : "isig"]);
}

/** The mode lasts until the next read of the other kind, so that keys pressed between two reads are not echoed. */
export function selectMode(mode: "keys" | "lines"): void {
  const { fields } = inputState();
  const wantsKeys = mode === "keys";
  if (fields[IN_KEY_MODE] === Number(wantsKeys)) return;
  fields[IN_KEY_MODE] = Number(wantsKeys);
  if (isWindowsConsole(0)) return; // Its reader sets the mode with each read.
  // Node's raw mode is the last resort: it also turns off Ctrl+C, and a program that never yields could not be stopped.
  if (stty(["icanon", "echo", "icrnl", "ixon"].map((setting) => (wantsKeys ? `-${setting}` : setting)))) return;
  (rawInput ??= new (nodeModule("node:tty").ReadStream)(0)).setRawMode(wantsKeys);
}

function stty(settings: string[]): boolean {
  if (process.platform === "win32") return false;
  return nodeModule("node:child_process").spawnSync("stty", settings, { stdio: [0, "ignore", "ignore"] }).status === 0;
}
