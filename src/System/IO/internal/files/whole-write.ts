// Writes a whole file, or adds to one, from bytes, text or lines.
import { checkBytes, checkString, wrongType } from "../../../internal/runtime/guards.js";
import { profile } from "../../../internal/runtime/profile.js";
import { checkEncoding, type Encoding } from "../../../Text/Encoding.js";
import type { CancellationToken } from "../../../Threading/CancellationToken.js";
import { FileAccess } from "../../FileAccess.js";
import { FileMode } from "../../FileMode.js";
import { FileShare } from "../../FileShare.js";
import type { Place } from "../paths/place.js";
import { checkToken } from "../streams/checks.js";
import { defaultWriteEncoding } from "../text/arguments.js";
import { PieceEncoder } from "../text/piece-encoder.js";
import { PIECE_LENGTH } from "../text/text-sink.js";
import { withFile, withFileAsync, type OpenFile, type OpenRequest } from "./open-file.js";
import { isSequence, iterableOf } from "../../../internal/arrays/items.js";

type Placement = "replace" | "append";
type Token = CancellationToken | undefined;

/** Gives the bytes to write, once the file is open. */
type Content = (file: OpenFile) => Iterable<Uint8Array>;

/** Long enough that one call's text is nearly always one write, which no other appender can come between. */
const LONGEST_TEXT_PIECE = 2 ** 20;

export function writeBytes(place: Place, placement: Placement, bytes: Uint8Array): void {
  checkBytes(bytes, "bytes");
  write(place, placement, () => [bytes]);
}

export function writeBytesAsync(place: Place, placement: Placement, bytes: Uint8Array, token: Token): Promise<void> {
  checkBytes(bytes, "bytes");
  return writeAsync(place, placement, () => [bytes], token);
}

export function writeText(place: Place, placement: Placement, pieces: Iterable<string>, encoding?: Encoding): void {
  write(place, placement, encoded(pieces, encoding));
}

export function writeTextAsync(
  place: Place,
  placement: Placement,
  pieces: Iterable<string>,
  encoding: Encoding | undefined,
  token: Token,
): Promise<void> {
  return writeAsync(place, placement, encoded(pieces, encoding), token);
}

export function textPieces(contents: string | null | undefined): string[] {
  const text = contents ?? "";
  checkString(text, "contents");
  return Array.from({ length: Math.ceil(text.length / LONGEST_TEXT_PIECE) }, (_, index) =>
    text.slice(index * LONGEST_TEXT_PIECE, (index + 1) * LONGEST_TEXT_PIECE),
  );
}

export function linePieces(contents: unknown): Iterable<string> {
  // A string is iterable too, but as lines it would be one character to each.
  if (typeof contents !== "object" || !isSequence(contents)) {
    throw wrongType(contents, "contents", "an array or another iterable of lines");
  }
  return gather(iterableOf(contents, "contents"));
}

function* gather(lines: Iterable<unknown>): Generator<string> {
  let piece = "";
  try {
    for (const line of lines) {
      if (line != null) checkString(line, "contents");
      piece += (line ?? "") + profile.newLine;
      if (piece.length < PIECE_LENGTH) continue;
      yield piece;
      piece = "";
    }
  } catch (error) {
    // The lines that came before the failure are written, as in .NET.
    yield piece;
    throw error;
  }
  yield piece;
}

function encoded(pieces: Iterable<string>, encoding = defaultWriteEncoding()): Content {
  checkEncoding(encoding, "encoding");
  return function* (file) {
    if (file.Position === 0) yield encoding.GetPreamble();
    const encoder = new PieceEncoder(encoding);
    for (const piece of pieces) yield encoder.encode(piece, false);
    yield encoder.encode("", true);
  };
}

function requestFor(placement: Placement): OpenRequest {
  const followsEnd = placement === "append";
  return {
    mode: followsEnd ? FileMode.Append : FileMode.Create,
    access: FileAccess.Write,
    share: FileShare.Read,
    followsEnd,
  };
}

function write(place: Place, placement: Placement, content: Content): void {
  withFile(place, requestFor(placement), (file) => {
    for (const bytes of content(file)) file.Write(bytes, 0, bytes.length);
  });
}

function writeAsync(place: Place, placement: Placement, content: Content, token: Token): Promise<void> {
  checkToken(token);
  return withFileAsync(place, requestFor(placement), async (file) => {
    for (const bytes of content(file)) await file.WriteAsync(bytes, token);
  });
}
