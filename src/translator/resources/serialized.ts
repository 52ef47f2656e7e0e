// Finds the bytes inside what BinaryFormatter wrote for an image, an icon or an image list. No object is ever made.

export class UnreadableResource extends Error {}

const HEADER_LENGTH = 17;
const [CLASS_RECORD, LIBRARY_RECORD, BYTE_ARRAY_RECORD, BYTE_TYPE] = [5, 12, 15, 2];

export function readSerialized(stream: Buffer): { type: string; bytes: Buffer } {
  let at = HEADER_LENGTH;
  /** A record's type and id, and then a text with its length in groups of seven bits. */
  const readNamedRecord = (): string => {
    let length = 0;
    at += 5;
    for (let shift = 0, more = true; more && shift < 28; shift += 7, at++) {
      length += (stream.readUInt8(at) & 0x7f) << shift;
      more = stream.readUInt8(at) >= 0x80;
    }
    return stream.toString("utf8", at, (at += length));
  };
  while (stream[at] === LIBRARY_RECORD) readNamedRecord();
  if (stream[at] !== CLASS_RECORD) throw new UnreadableResource("it is a serialised object");
  const type = readNamedRecord();
  // Each of these classes has one array of bytes, which comes last, before the byte that ends the stream.
  for (; at + 10 < stream.length; at++)
    if (
      stream[at] === BYTE_ARRAY_RECORD &&
      stream[at + 9] === BYTE_TYPE &&
      at + 11 + stream.readUInt32LE(at + 5) === stream.length
    )
      return { type, bytes: stream.subarray(at + 10, -1) };
  throw new UnreadableResource(`it is a serialised ${type}`);
}
