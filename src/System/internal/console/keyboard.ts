import { ConsoleKey } from "../../ConsoleKey.js";
import type { ConsoleKeyInfo } from "../../ConsoleKeyInfo.js";
import { InvalidOperationException } from "../../InvalidOperationException.js";
import { decodeBytes, type Decoder } from "../../Text/Decoder.js";
import { plainUtf8 } from "../../Text/Encoding.js";
import { readMore, take, unread } from "./input.js";
import { firstKey } from "./key-codes.js";
import { isTerminal, selectMode, treatsControlCAsInput } from "./terminal.js";
import { threadHooks } from "./thread-hooks.js";
import { chosenEncodings } from "./writer.js";

/** No key sends more bytes. */
const LONGEST_SEQUENCE = 16;

/** The second half of a surrogate pair, which is read as a key of its own. */
let halfPair = "";

export function readKey(): ConsoleKeyInfo {
  const key = withKeys("read a key", nextKey);
  if (key.KeyChar === "\x03" && key.Key === ConsoleKey.C && !treatsControlCAsInput()) {
    // The terminal is in raw mode, and has left the signal to us.
    process.kill(process.pid, "SIGINT");
  }
  return key;
}

export function isKeyAvailable(): boolean {
  return withKeys("tell whether a key was pressed", () => halfPair !== "" || unread().length > 0 || readMore(0));
}

function withKeys<T>(action: string, body: () => T): T {
  if (!isTerminal(0))
    throw new InvalidOperationException(`Cannot ${action}: the input is not a terminal. Use Console.Read instead.`);
  return threadHooks.withInput(() => {
    selectMode("keys");
    return body();
  });
}

function nextKey(): ConsoleKeyInfo {
  if (halfPair === "") {
    awaitByte();
    const head = String.fromCharCode(...unread().subarray(0, LONGEST_SEQUENCE));
    const [key, length] = firstKey(head);
    const isAscii = key.KeyChar < "\x80";
    take(isAscii ? length : length - 1);
    if (isAscii) return key;
  }
  const text = halfPair || nextCharacter((chosenEncodings.input ?? plainUtf8()).GetDecoder());
  halfPair = text.slice(1);
  return firstKey(text.charAt(0))[0];
}

function nextCharacter(decoder: Decoder): string {
  for (;;) {
    awaitByte();
    const text = decodeBytes(decoder, take(1), false);
    if (text !== "") return text;
  }
}

function awaitByte(): void {
  if (unread().length === 0 && !readMore())
    throw new InvalidOperationException("Cannot read a key: the terminal has been closed.");
}
