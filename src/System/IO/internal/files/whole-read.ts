// Reads a whole file, as bytes, as text or as lines.
import type { IEnumerable } from "../../../Collections/Generic/IEnumerable.js";
import { MAX_STRING_LENGTH } from "../../../internal/composite-format/format.js";
import { INT32_MAX } from "../../../internal/runtime/guards.js";
import { checkEncoding, Encoding } from "../../../Text/Encoding.js";
import type { CancellationToken } from "../../../Threading/CancellationToken.js";
import { IOException } from "../../IOException.js";
import { MemoryStream } from "../../MemoryStream.js";
import type { Place } from "../paths/place.js";
import { StreamReader } from "../../StreamReader.js";
import { checkToken } from "../streams/checks.js";
import { TextSource } from "../text/text-source.js";
import { tooLongForString } from "../text/unread-text.js";
import { cannot } from "./errors.js";
import { TO_READ, withFile, withFileAsync, type OpenFile } from "./open-file.js";
import { Sequence } from "./sequence.js";

type Token = CancellationToken | undefined;

export function readBytes(place: Place): Uint8Array {
  return withFile(place, TO_READ, (file) => {
    const bytes = roomFor(file);
    if (bytes) return bytes.subarray(0, file.ReadAtLeast(bytes, bytes.length, false));
    const gathered = new MemoryStream();
    file.CopyTo(gathered);
    return gathered.ToArray();
  });
}

export function readBytesAsync(place: Place, token: Token): Promise<Uint8Array> {
  checkToken(token);
  return withFileAsync(place, TO_READ, async (file) => {
    const bytes = roomFor(file);
    if (bytes) return bytes.subarray(0, await file.ReadAtLeastAsync(bytes, bytes.length, false, token));
    const gathered = new MemoryStream();
    await file.CopyToAsync(gathered, token);
    return gathered.ToArray();
  });
}

/** Undefined when the size is unknown. A pipe has none, and the files of /proc claim to be empty. */
function roomFor(file: OpenFile): Uint8Array | undefined {
  const size = file.CanSeek ? file.Length : 0;
  if (size > INT32_MAX) {
    throw new IOException(cannot("read all of", file.place, `it has ${size} bytes, and the limit is ${INT32_MAX}`));
  }
  return size === 0 ? undefined : new Uint8Array(size);
}

export function readText(place: Place, encoding: Encoding | undefined): string {
  const reader = openText(place, encoding);
  try {
    const trial = trialSource(reader, encoding);
    if (trial) {
      for (let length = 0, text; (text = trial.read()) !== "";) checkLength((length += text.length), place);
      reader.BaseStream.Position = 0;
    }
    return reader.ReadToEnd();
  } finally {
    reader.Close();
  }
}

export async function readTextAsync(place: Place, encoding: Encoding | undefined, token: Token): Promise<string> {
  const reader = openText(place, encoding, token);
  try {
    const trial = trialSource(reader, encoding);
    if (trial) {
      for (let length = 0, text; (text = await trial.readAsync(token)) !== "";)
        checkLength((length += text.length), place);
      reader.BaseStream.Position = 0;
    }
    return await reader.ReadToEndAsync(token);
  } finally {
    reader.Close();
  }
}

/** A file that may not fit a string is measured first, since to gather it could exhaust the heap and end the process. */
function trialSource({ BaseStream: stream }: StreamReader, encoding = Encoding.UTF8): TextSource | undefined {
  const mayNotFit = stream.CanSeek && stream.Length > MAX_STRING_LENGTH;
  return mayNotFit ? new TextSource(stream, encoding, true, undefined) : undefined;
}

function checkLength(length: number, { full }: Place): void {
  if (length > MAX_STRING_LENGTH) throw tooLongForString(`The file '${full}'`);
}

/** The file is opened now, so that a bad path fails at the call. A second walk opens it again. */
export function readLines(place: Place, encoding: Encoding | undefined): IEnumerable<string> {
  let unused: StreamReader | undefined = openText(place, encoding);
  return new Sequence(() => {
    const lines = linesOf(unused ?? openText(place, encoding));
    unused = undefined;
    lines.next();
    return lines;
  });
}

/** The first item is no line. Taking it enters the `try`, so that a walk that never starts closes the file too. */
function* linesOf(reader: StreamReader): Generator<string, void> {
  try {
    yield "";
    for (let line; (line = reader.ReadLine()) !== null;) yield line;
  } finally {
    reader.Close();
  }
}

export async function* readLinesAsync(
  place: Place,
  encoding: Encoding | undefined,
  token: Token,
): AsyncGenerator<string> {
  const reader = openText(place, encoding, token);
  try {
    for (let line; (line = await reader.ReadLineAsync(token)) !== null;) yield line;
  } finally {
    reader.Close();
  }
}

function openText({ full }: Place, encoding: Encoding | undefined, token?: Token): StreamReader {
  if (encoding !== undefined) checkEncoding(encoding, "encoding");
  checkToken(token);
  return new StreamReader(full, encoding ?? null);
}
