// Maps the bytes of `char` text to UTF-16 units and back, one for one, so that a JavaScript string can stand for it.
import { ArgumentException } from "../../System/ArgumentException.js";
import { Encoding } from "../../System/Text/Encoding.js";

const WESTERN = 1252;
const QUESTION_MARK = 0x3f;

interface Tables {
  readonly units: string;
  readonly bytes: ReadonlyMap<number, number>;
}

let tables: Tables | undefined;

function tablesOf(encoding: Encoding): Tables {
  const units = encoding.GetString(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return { units, bytes: new Map(Array.from({ length: 256 }, (_, byte) => [units.charCodeAt(byte), byte])) };
}

const current = (): Tables =>
  (tables ??= tablesOf(Encoding.Default.IsSingleByte ? Encoding.Default : Encoding.GetEncoding(WESTERN)));

/**
 * Chooses the ANSI code page of `char` buffers and of files. The default is Windows-1252.
 * @throws {@link ArgumentException} when the code page has characters of more than one byte.
 */
export function setCodePage(codePage: number): void {
  const encoding = Encoding.GetEncoding(codePage);
  if (!encoding.IsSingleByte)
    throw new ArgumentException(`Code page ${codePage} has characters of more than one byte.`, "codePage");
  tables = tablesOf(encoding);
}

/** The unit of a byte, signed or not. */
export function unitOf(byte: number): number {
  return (byte & 0x80) === 0 ? byte & 0x7f : current().units.charCodeAt(byte & 0xff);
}

/** The unsigned byte of a unit. One below 256 that the page lacks came from an escape such as `\x80`. */
export function byteOf(unit: number): number {
  return unit < 0x80 ? unit : (current().bytes.get(unit) ?? (unit < 0x100 ? unit : QUESTION_MARK));
}

export function encode(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = byteOf(text.charCodeAt(i));
  return bytes;
}

export function decode(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += String.fromCharCode(unitOf(byte));
  return text;
}
