// Runs a codec under a fallback: on a whole input, or on one piece after another.
import type { DecoderFallback } from "../../DecoderFallback.js";
import { EncoderReplacementFallback, type EncoderFallback } from "../../EncoderFallback.js";
import { isHighSurrogate } from "../../../internal/runtime/surrogates.js";
import type { Codec, Repair } from "./codec.js";
import { substitute } from "./substitution.js";

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** `carried` is how much of the input came from an earlier call, and so lies before index 0. */
export function encode(codec: Codec, fallback: EncoderFallback, text: string, carried = 0): Uint8Array {
  return codec.encode(text, (start, end) => fallback[substitute](text.slice(start, end), start - carried));
}

export function decode(codec: Codec, fallback: DecoderFallback, bytes: Uint8Array, carried = 0, isLast = true): string {
  const repair: Repair = (start, end, index = start) =>
    fallback[substitute](bytes.subarray(start, end), index - carried);
  return codec.decode(bytes, repair, isLast ? carried : bytes.length);
}

/** What a piece converts to, and the unfinished character at its end, which is carried over to the next piece. */
export interface Step<Output, Input> {
  readonly output: Output;
  readonly carry: Input;
}

export function encodePiece(
  codec: Codec,
  fallback: EncoderFallback,
  carry: string,
  piece: string,
  flush: boolean,
): Step<Uint8Array, string> {
  const text = carry + piece;
  // Where both halves of a pair come out as the same one byte, the first need not wait for the second.
  const waits =
    !flush &&
    !(codec.widestUnit === 1 && fallback instanceof EncoderReplacementFallback && fallback.MaxCharCount === 1);
  const end = waits && isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.length - 1 : text.length;
  return { output: encode(codec, fallback, text.slice(0, end), carry.length), carry: text.slice(end) };
}

export function decodePiece(
  codec: Codec,
  fallback: DecoderFallback,
  carry: Uint8Array,
  piece: Uint8Array,
  flush: boolean,
): Step<string, Uint8Array> {
  const bytes = carry.length === 0 ? piece : joined(carry, piece);
  const end = flush ? bytes.length : bytes.length - codec.unfinished(bytes);
  const output = decode(codec, fallback, bytes.subarray(0, end), carry.length, flush);
  // The carry is copied, since the caller will fill its buffer again.
  return { output, carry: end === bytes.length ? NO_BYTES : Uint8Array.from(bytes.subarray(end)) };
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
