// Turns the bytes of a page, or of a file that it includes, into text with LF line ends.
import { isUtf8 } from "node:buffer";
import { ArgumentException } from "../../../System/ArgumentException.js";
import { readMark } from "../../../System/IO/internal/text/byte-order-mark.js";
import { NotSupportedException } from "../../../System/NotSupportedException.js";
import { DecoderFallback } from "../../../System/Text/DecoderFallback.js";
import { DecoderFallbackException } from "../../../System/Text/DecoderFallbackException.js";
import { Encoding } from "../../../System/Text/Encoding.js";
import { blaming, SrfException } from "../../SrfException.js";
import { readCodePage, readLocale } from "./operands.js";
import { positionAfter } from "./positions.js";

/** The code page that a page's tags ask for. */
export interface Declared {
  readonly encoding: Encoding;
  /** Only a codepage tag is. Anything weaker gives way to bytes that are valid UTF-8, as legacy text all but never is. */
  readonly isBinding: boolean;
}

export function declaredEncoding(file: string, bytes: Buffer, fallback: Encoding): Declared {
  // These tags are ASCII, and so can be found before the code page is known.
  const unicode = unicodeOf(bytes);
  const sketch = withLf(
    unicode ? unicode.encoding.GetString(bytes.subarray(unicode.length)) : bytes.toString("latin1"),
  );
  const readFirst = <T>(tag: RegExp, read: (operand: string) => T): T | undefined => {
    const match = tag.exec(sketch);
    if (!match) return undefined;
    return blaming(positionAfter(file, sketch.slice(0, match.index)), () => read((match[1] as string).trim()));
  };
  const named = readFirst(/\{\{\s*codepage\s([^{}]*)\}\}/, readCodePage);
  if (named) return { encoding: named, isBinding: true };
  const hinted =
    codePageInMarkup(sketch) ?? readFirst(/\{\{\s*locale\s([^{}]*)\}\}/, readLocale)?.TextInfo.ANSICodePage;
  return { encoding: hinted ? Encoding.GetEncoding(hinted) : fallback, isBinding: false };
}

/** The legacy code page in a meta element or an XML declaration, by which browsers used to read the page's bytes. */
function codePageInMarkup(sketch: string): number | undefined {
  const name = /<(?:meta|\?xml)\s[^<>]*?\b(?:charset|encoding)\s*=\s*["']?([\w-]+)/i.exec(sketch)?.[1];
  if (name === undefined || /^(utf|unicode)/i.test(name)) return undefined;
  if (/^(iso-8859-1|latin1|us-ascii)$/i.test(name)) return 1252; // As browsers have it.
  try {
    return Encoding.GetEncoding(name).CodePage;
  } catch (error) {
    if (error instanceof ArgumentException || error instanceof NotSupportedException) return undefined;
    throw error;
  }
}

/** A file that shows itself to be Unicode was saved again after its tags were written, so it overrules them. */
export function decode(file: string, bytes: Buffer, declared: Declared): string {
  const unicode = unicodeOf(bytes);
  const encoding = unicode?.encoding ?? (!declared.isBinding && isUtf8(bytes) ? Encoding.UTF8 : declared.encoding);
  const text = withLf(decodeStrictly(file, bytes.subarray(unicode?.length), encoding));
  const nul = text.indexOf("\0");
  if (nul < 0) return text;
  const reason = "The file holds a NUL. If it is UTF-16 or UTF-32, save it with a byte-order mark.";
  throw new SrfException(positionAfter(file, text.slice(0, nul)), reason);
}

const withLf = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The encoding that a byte-order mark shows, and the length of the mark. Without one, UTF-16 shows by its "{{". */
function unicodeOf(bytes: Buffer): { encoding: Encoding; length: number } | undefined {
  const mark = readMark(bytes, true, Encoding.UTF8, true);
  if (mark?.length) return mark;
  const braces = bytes.indexOf("{\0{");
  if (braces < 0) return undefined;
  return { encoding: braces % 2 === 0 ? Encoding.Unicode : Encoding.BigEndianUnicode, length: 0 };
}

function decodeStrictly(file: string, bytes: Buffer, encoding: Encoding): string {
  try {
    const { CodePage, EncoderFallback } = encoding;
    return Encoding.GetEncoding(CodePage, EncoderFallback, DecoderFallback.ExceptionFallback).GetString(bytes);
  } catch (error) {
    if (!(error instanceof DecoderFallbackException)) throw error;
    const before = withLf(encoding.GetString(bytes.subarray(0, Math.max(error.Index, 0))));
    const fix = "Name the file's code page with a tag such as {{codepage 1252}}, or with the option codePage.";
    throw new SrfException(positionAfter(file, before), `The bytes here are not ${encoding.WebName}. ${fix}`, error);
  }
}
