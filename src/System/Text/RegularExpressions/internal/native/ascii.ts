// Most text is ASCII, for which a pattern can have a faster translation, or have one at all.
import { Casing } from "../characters/casing.js";
import type { Node } from "../syntax/tree.js";
import { ASCII_LIMIT } from "./translate.js";

const CHUNK = 1 << 16;

/** Up to this length, a RegExp tests for ASCII sooner than an encoder does. */
export const SHORT_TEXT = 256;
let scratch: { encoder: InstanceType<typeof TextEncoder>; bytes: Uint8Array } | undefined;

export function isAscii(text: string): boolean {
  if (text.length <= SHORT_TEXT) return !/[\x80-\uffff]/.test(text);
  // Encoding is several times faster than a RegExp, and only ASCII takes one byte a unit.
  const { encoder, bytes } = (scratch ??= { encoder: new TextEncoder(), bytes: new Uint8Array(CHUNK) });
  for (let start = 0; start < text.length; start += CHUNK) {
    const chunk = text.slice(start, start + CHUNK);
    const { read, written } = encoder.encodeInto(chunk, bytes);
    if (read !== chunk.length || written !== read) return false;
  }
  return true;
}

/** Whether JavaScript's `i` flag would leave the node's meaning as it is, on ASCII text. */
export function suitsIgnoreCaseFlag(node: Node): boolean {
  if (node.kind === "backreference") return node.casing !== null && node.casing.name !== "turkic";
  if (node.kind !== "set") return true;
  return Casing.named("invariant").widen(node.set.below(ASCII_LIMIT)).below(ASCII_LIMIT).isSubsetOf(node.set);
}
