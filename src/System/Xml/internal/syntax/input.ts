// Where a parser's text comes from: a string, a TextReader, or bytes in the encoding that they declare.
import { encodeHex } from "../../../internal/conversion/hex.js";
import { describe } from "../../../internal/runtime/describe.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { FileAccess } from "../../../IO/FileAccess.js";
import { FileMode } from "../../../IO/FileMode.js";
import { FileShare } from "../../../IO/FileShare.js";
import { FileStream } from "../../../IO/FileStream.js";
import { Path } from "../../../IO/Path.js";
import { Stream } from "../../../IO/Stream.js";
import { StreamReader } from "../../../IO/StreamReader.js";
import { StringReader } from "../../../IO/StringReader.js";
import { TextReader } from "../../../IO/TextReader.js";
import { NotSupportedException } from "../../../NotSupportedException.js";
import { decodeBytes, type Decoder } from "../../../Text/Decoder.js";
import { DecoderReplacementFallback } from "../../../Text/DecoderFallback.js";
import { Encoding } from "../../../Text/Encoding.js";
import { UTF16, UTF16_BIG_ENDIAN, UTF32, UTF32_BIG_ENDIAN, UTF8 } from "../../../Text/internal/codecs/charset.js";
import { XmlException } from "../../XmlException.js";

export interface Input {
  /** The next piece, which may be empty; or null at the end. */
  read(): string | null;
  /** Opens the file now, where the first read would. */
  open?(): void;
  close(): void;
  /** Known once the first piece has been read. */
  encoding: Encoding | null;
  readonly baseURI: string;
}

const PIECE_SIZE = 65_536;

/** Reads an argument for which a string is a path. */
export function inputOf(source: unknown, name: string, baseURI?: string, assumed?: Encoding | null): Input {
  if (typeof source === "string") return fileInput(source);
  if (source instanceof TextReader) return textInput(source, baseURI);
  if (source instanceof Stream) return byteInput(() => source, baseURI, assumed);
  throw wrongType(source, name, "a path, a Stream or a TextReader");
}

export function textInput(source: string | TextReader, baseURI = ""): Input {
  const reader = typeof source === "string" ? new StringReader(source) : source;
  const buffer: string[] = [];
  return {
    baseURI,
    encoding: reader instanceof StreamReader ? reader.CurrentEncoding : Encoding.Unicode,
    close: reader.Close.bind(reader),
    read() {
      if (reader instanceof StringReader) return reader.ReadToEnd() || null;
      buffer.length = PIECE_SIZE / 16;
      buffer.length = reader.Read(buffer, 0, buffer.length);
      return buffer.join("") || null;
    },
  };
}

/** Opens a path or a `file:` address on first use. Any other address is refused. */
function fileInput(location: string): Input {
  if (/^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(location))
    throw new NotSupportedException(`Cannot read ${describe(location)}: XML is read from files, and never fetched.`);
  const { fileURLToPath, pathToFileURL } = nodeModule("node:url");
  const path = Path.GetFullPath(/^file:\/\//i.test(location) ? fileURLToPath(location) : location);
  return byteInput(
    () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read),
    pathToFileURL(path).href,
  );
}

/** @param assumed The encoding of bytes that do not show their own, in place of UTF-8. */
function byteInput(open: () => Stream, baseURI = "", assumed: Encoding | null = null): Input {
  const buffer = new Uint8Array(PIECE_SIZE);
  let stream: Stream | undefined;
  let decoder: Decoder | undefined;
  let hasEnded = false;
  return {
    baseURI,
    encoding: null,
    open() {
      stream ??= open();
    },
    close: () => stream?.Close(),
    read() {
      if (hasEnded) return null;
      stream ??= open();
      let bytes = buffer.subarray(0, decoder ? stream.Read(buffer, 0, PIECE_SIZE) : readHead(stream, buffer));
      hasEnded = bytes.length === 0;
      if (!decoder) {
        const [encoding, markLength] = detect(bytes, assumed);
        this.encoding = encoding;
        decoder = encoding.GetDecoder();
        // No document may hold this character, so the parser reports the bad bytes at their place.
        if (encoding.WebName.startsWith("utf-")) decoder.Fallback = new DecoderReplacementFallback("\uffff");
        bytes = bytes.subarray(markLength);
      }
      return decodeBytes(decoder, bytes, hasEnded);
    },
  };
}

/** Reads at least to the end of the declaration, if there is one. */
function readHead(stream: Stream, buffer: Uint8Array): number {
  let length = 0;
  for (let count = 1; count > 0 && (length < 4 || !buffer.includes(0x3e)); length += count)
    count = stream.Read(buffer, length, buffer.length - length);
  return length;
}

/** How a document may start, in hexadecimal: with a byte order mark, or with `<`. The longer come first. */
const SIGNATURES: readonly (readonly [start: string, codePage: number, markLength: number])[] = [
  ["FFFE0000", UTF32, 4],
  ["0000FEFF", UTF32_BIG_ENDIAN, 4],
  ["3C000000", UTF32, 0],
  ["0000003C", UTF32_BIG_ENDIAN, 0],
  ["EFBBBF", UTF8, 3],
  ["FFFE", UTF16, 2],
  ["FEFF", UTF16_BIG_ENDIAN, 2],
  ["3C00", UTF16, 0],
  ["003C", UTF16_BIG_ENDIAN, 0],
];

function detect(head: Uint8Array, assumed: Encoding | null): [encoding: Encoding, markLength: number] {
  const hex = encodeHex(head.subarray(0, 4)).toUpperCase();
  const [, codePage, markLength = 0] = SIGNATURES.find(([start]) => hex.startsWith(start)) ?? [];
  if (codePage !== undefined && codePage !== UTF8) return [Encoding.GetEncoding(codePage), markLength];
  const declaration = Encoding.Latin1.GetString(head.subarray(markLength, head.indexOf(0x3e) + 1));
  const found = /^(<\?xml\s[^>]*?\sencoding\s*=\s*["'])([^"']*)/.exec(declaration);
  if (!found) return [(markLength === 0 ? assumed : null) ?? Encoding.UTF8, markLength];
  const [, before = "", name = ""] = found;
  if (/^(utf-16|ucs-2|unicode|ucs-4)$/i.test(name))
    throw new XmlException(`The document declares the encoding ${name}, but its bytes are not in that encoding.`);
  try {
    return [Encoding.GetEncoding(name), markLength];
  } catch (cause) {
    throw new XmlException(`The encoding ${describe(name)} is not supported.`, cause, 1, before.length + 1);
  }
}
