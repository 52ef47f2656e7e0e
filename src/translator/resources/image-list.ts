// An image list as Windows saves it: a header, one bitmap with all the images in rows, and a mask of the same layout.
import { crc32, deflateSync } from "node:zlib";
import { UnreadableResource } from "./serialized.js";

const HEADER_LENGTH = 28;
const HAS_MASK = 1;

interface Sheet {
  readonly width: number;
  readonly height: number;
  /** Where the next thing starts. */
  readonly end: number;
  /** Red, green, blue and alpha. Alpha is 0 in a bitmap that has none. */
  pixelAt(x: number, y: number): readonly number[];
}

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
    const place = (i: number): [number, number] => [
      (index % across) * width + (i % width),
      Math.floor(index / across) * height + Math.floor(i / width),
    ];
    const pixels = Array.from({ length: width * height }, (_, i) => colors.pixelAt(...place(i)));
    const hasAlpha = pixels.some((pixel) => pixel[3] !== 0);
    const rgba = pixels.flatMap((pixel, i) =>
      hasAlpha ? pixel : pixel.with(3, mask?.pixelAt(...place(i))[0] ? 0 : 255),
    );
    return encodePng(width, height, Buffer.from(rgba));
  });
}

/** Pairs of a count and a byte. */
function expandRuns(runs: Buffer): Buffer {
  const pieces = Array.from({ length: runs.length >> 1 }, (_, i) =>
    Buffer.alloc(runs.readUInt8(2 * i), runs.readUInt8(2 * i + 1)),
  );
  return Buffer.concat(pieces);
}

/** An uncompressed BMP file, whose rows are stored from the bottom up. Its own size field cannot be trusted here. */
function readBitmap(data: Buffer, start: number): Sheet {
  const [width, height, depth] = [
    data.readInt32LE(start + 18),
    data.readInt32LE(start + 22),
    data.readUInt16LE(start + 28),
  ];
  const palette = start + 14 + data.readUInt32LE(start + 14);
  const rows = palette + (depth <= 8 ? 4 << depth : 0);
  const stride = Math.ceil((width * depth) / 32) * 4;
  const end = rows + stride * height;
  if (![1, 4, 8, 16, 24, 32].includes(depth) || width < 1 || height < 1 || end > data.length)
    throw new UnreadableResource("its bitmap is damaged");
  const colorAt = (at: number, alpha = 0): number[] => [
    data.readUInt8(at + 2),
    data.readUInt8(at + 1),
    data.readUInt8(at),
    alpha,
  ];
  const pixelAt = (x: number, y: number): number[] => {
    const at = rows + (height - 1 - y) * stride + ((x * depth) >> 3);
    if (depth >= 24) return colorAt(at, depth === 32 ? data.readUInt8(at + 3) : 0);
    if (depth === 16)
      return [...[10, 5, 0].map((shift) => Math.round((((data.readUInt16LE(at) >> shift) & 31) * 255) / 31)), 0];
    return colorAt(palette + 4 * ((data.readUInt8(at) >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1)));
  };
  return { width, height, end, pixelAt };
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
