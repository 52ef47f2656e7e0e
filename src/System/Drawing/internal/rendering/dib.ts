// Windows' uncompressed bitmaps, as BMP files, icons and image lists hold them. The canvas decodes them only asynchronously.
import type { Box } from "../geometry/arguments.js";

export interface Dib {
  readonly width: number;
  readonly height: number;
  /** Where its data ends. */
  readonly end: number;
  /** Red, green, blue and alpha. Alpha is 0 in a bitmap that has none. */
  pixelAt(x: number, y: number): readonly number[];
}

export const FILE_HEADER_LENGTH = 14;
const [UNCOMPRESSED, BIT_FIELDS] = [0, 3];

/**
 * Reads the bitmap whose header is at `start`. Returns null when it is compressed, damaged or cut short.
 * @param rowsAt Where the rows start, if that is not straight after the palette.
 * @param isIcon Whether the height in the header counts a mask too.
 */
export function readDib(data: Buffer, start: number, rowsAt?: number, isIcon = false): Dib | null {
  if (start + 40 > data.length) return null;
  const [width, signedHeight, depth] = [
    data.readInt32LE(start + 4),
    data.readInt32LE(start + 8),
    data.readUInt16LE(start + 14),
  ];
  const [compression, palette, height] = [
    data.readUInt32LE(start + 16),
    start + data.readUInt32LE(start),
    Math.abs(signedHeight) >> Number(isIcon),
  ];
  const rows = rowsAt ?? palette + (depth <= 8 ? 4 * (data.readUInt32LE(start + 32) || 1 << depth) : 0);
  const stride = Math.ceil((width * depth) / 32) * 4;
  const end = rows + stride * height;
  if (![1, 4, 8, 16, 24, 32].includes(depth) || ![UNCOMPRESSED, BIT_FIELDS].includes(compression)) return null;
  if (width < 1 || height < 1 || end > data.length) return null;
  const colorAt = (at: number, alpha = 0): number[] => [data[at + 2] ?? 0, data[at + 1] ?? 0, data[at] ?? 0, alpha];
  // Bit fields of 16 bits are five, six and five in practice.
  const greenBits = compression === BIT_FIELDS ? 6 : 5;
  const channel = (bits: number, count: number): number =>
    Math.round(((bits & ((1 << count) - 1)) * 255) / ((1 << count) - 1));
  const pixelAt = (x: number, y: number): number[] => {
    const at = rows + (signedHeight < 0 ? y : height - 1 - y) * stride + ((x * depth) >> 3);
    if (depth >= 24) return colorAt(at, depth === 32 ? data.readUInt8(at + 3) : 0);
    const bits = depth === 16 ? data.readUInt16LE(at) : data.readUInt8(at);
    if (depth === 16) return [channel(bits >> (5 + greenBits), 5), channel(bits >> 5, greenBits), channel(bits, 5), 0];
    return colorAt(palette + 4 * ((bits >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1)));
  };
  return { width, height, end, pixelAt };
}

/** The pixels of a part, row by row. One with no alpha at all is opaque, wherever `isHidden` does not say otherwise. */
export function rgbaOf(dib: Dib, [left, top, width, height]: Box, isHidden: (x: number, y: number) => boolean): Buffer {
  const rgba = Buffer.alloc(4 * width * height);
  const each = (visit: (at: number, x: number, y: number) => void): void => {
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) visit(4 * (y * width + x), left + x, top + y);
  };
  each((at, x, y) => {
    rgba.set(dib.pixelAt(x, y), at);
  });
  if (!rgba.some((byte, at) => at % 4 === 3 && byte !== 0))
    each((at, x, y) => (rgba[at + 3] = isHidden(x, y) ? 0 : 255));
  return rgba;
}
