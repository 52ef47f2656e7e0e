// What the constructors of StreamReader and StreamWriter have in common.
import { ArgumentException } from "../../../ArgumentException.js";
import { checkRange, INT32_MAX, wrongType } from "../../../internal/runtime/guards.js";
import { checkEncoding, UTF8Encoding, type Encoding } from "../../../Text/Encoding.js";
import { FileAccess } from "../../FileAccess.js";
import { FileStream } from "../../FileStream.js";
import type { FileStreamOptions } from "../../FileStreamOptions.js";
import { Stream } from "../../Stream.js";

let strictUtf8: Encoding | undefined;

/** What text is written in by default: UTF-8 with no mark, which refuses half of a surrogate pair. */
export const defaultWriteEncoding = (): Encoding => (strictUtf8 ??= new UTF8Encoding(false, true));

export function optionalEncoding(encoding: unknown): Encoding | null {
  if (encoding == null) return null;
  checkEncoding(encoding, "encoding");
  return encoding;
}

/** As in .NET, -1 stands for the default. */
export function optionalBufferSize(size: unknown): number | undefined {
  if (size === undefined || size === -1) return undefined;
  checkRange(size, 1, INT32_MAX, "bufferSize");
  return size;
}

/** Requires a stream that is open, and has the ability. */
export function usableStream(stream: unknown, name: string, ability: "CanRead" | "CanWrite"): Stream {
  if (!(stream instanceof Stream)) throw wrongType(stream, name, "a Stream");
  if (stream[ability]) return stream;
  throw new ArgumentException(`The stream is closed, or cannot be ${ability === "CanRead" ? "read" : "written"}.`);
}

/** Opens a file by options, which must give the access that is needed. */
export function openWithOptions(path: string, options: FileStreamOptions, needed: FileAccess): FileStream {
  if (options.Access & needed) return new FileStream(path, options);
  throw new ArgumentException(`The options must include FileAccess.${FileAccess[needed]}.`, "options");
}
