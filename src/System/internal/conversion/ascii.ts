import { MAX_STRING_LENGTH } from "../composite-format/format.js";
import { OutOfMemoryException } from "../../OutOfMemoryException.js";

let decoder: { decode(codes: Uint8Array): string } | undefined;

/** The string that has these ASCII codes. */
export function asciiText(codes: Uint8Array): string {
  if (codes.length > MAX_STRING_LENGTH)
    throw new OutOfMemoryException(`The text has ${codes.length} characters, which no string can hold.`);
  return (decoder ??= new TextDecoder()).decode(codes);
}
