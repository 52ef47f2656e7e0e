// An image list as Windows saves it: a header, one bitmap with all the images in rows, and a mask of the same layout.
import { crc32, deflateSync } from "node:zlib";
import { FILE_HEADER_LENGTH, readDib, rgbaOf, type Dib } from "../../System/Drawing/internal/rendering/dib.js";
import { UnreadableResource } from "./serialized.js";

const HEADER_LENGTH = 28;
const HAS_MASK = 1;

/** Each image as a PNG file. */
export function imagesOfList(stored: Buffer): Buffer[] {
  const data = stored.toString("latin1", 0, 4) === "MSFt" ? expandRuns(stored.subarray(4)) : stored;
  if (data.toString("latin1", 0, 2) !== "IL") throw new UnreadableResource("it is no image list");
  const [count, width, height] = [4, 10, 12].map((at) => data.readUInt16LE(at)) as [number, number, number];
  const colors = readBitmap(data, HEADER_LENGTH);
  const mask = data.readUInt16LE(18) & HAS_MASK ? readBitmap(data, colors.end) : null;
  const across = Math.floor(colors.width / width);
  if (!(count <= across * Math.floor(colors.height / height)) || width * height === 0)
    throw new UnreadableResource("its images do not fit its bitmap");
  return Array.from({ length: count }, (_, index) => {
    const part = [(index % across) * width, Math.floor(index / across) * height, width, height] as const;
    return encodePng(
      width,
      height,
      rgbaOf(colors, part, (x, y) => Boolean(mask?.pixelAt(x, y)[0])),
    );
  });
}

/** Pairs of a count and a byte. */
function expandRuns(runs: Buffer): Buffer {
  const pieces = Array.from({ length: runs.length >> 1 }, (_, i) =>
    Buffer.alloc(runs.readUInt8(2 * i), runs.readUInt8(2 * i + 1)),
  );
  return Buffer.concat(pieces);
}

/** The size fields of these BMP files cannot be trusted. */
function readBitmap(data: Buffer, start: number): Dib {
  const dib = readDib(data, start + FILE_HEADER_LENGTH);
  if (!dib) throw new UnreadableResource("its bitmap is damaged");
  return dib;
}

function encodePng(width: number, height: number, rgba: Buffer): Buffer {
  const bigEndian = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const chunk = (name: string, ...parts: Buffer[]): Buffer => {
    const body = Buffer.concat([Buffer.from(name), ...parts]);
    return Buffer.concat([bigEndian(body.length - name.length), body, bigEndian(crc32(body))]);
  };
  // Each row starts with the number of its filter: none.
  const rows = Array.from({ length: height }, (_, y) => [
    Buffer.of(0),
    rgba.subarray(4 * width * y, 4 * width * (y + 1)),
  ]);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", bigEndian(width), bigEndian(height), Buffer.of(8, 6, 0, 0, 0)),
    chunk("IDAT", deflateSync(Buffer.concat(rows.flat()))),
    chunk("IEND"),
  ]);
}
