// <conio.h>, and the conveniences of <windows.h>.
import { Console } from "../System/Console.js";
import { Environment } from "../System/Environment.js";
import { sleep } from "../System/internal/console/thread-hooks.js";
import { byteOf } from "./internal/code-page.js";
import { memset, type Memory } from "./memory.js";
import { getchar, putchar } from "./stdio.js";

/** Waits for a key, and returns its character without showing it. Redirected input gives its next byte. */
export function _getch(): number {
  return Console.IsInputRedirected ? getchar() : byteOf(Console.ReadKey(true).KeyChar.charCodeAt(0));
}

/** `_getch` that shows the character. */
export function _getche(): number {
  const byte = _getch();
  return byte < 0 ? byte : putchar(byte);
}

/** Whether a key is waiting: 1 or 0. */
export function _kbhit(): number {
  return Number(!Console.IsInputRedirected && Console.KeyAvailable);
}

/** Blocks the thread. */
export function Sleep(milliseconds: number): void {
  sleep(milliseconds);
}

/** The milliseconds since the system started, as an unsigned 32-bit count. */
export function GetTickCount(): number {
  return Environment.TickCount >>> 0;
}

/** `memset` with zeros. */
export function ZeroMemory(target: Memory, count: number): void {
  memset(target, 0, count);
}
