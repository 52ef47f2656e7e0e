// Reading and writing image files.
import { ArgumentException } from "../../../ArgumentException.js";
import { File } from "../../../IO/File.js";
import { MemoryStream } from "../../../IO/MemoryStream.js";
import type { Stream } from "../../../IO/Stream.js";
import { FILE_HEADER_LENGTH, readDib, rgbaOf, type Dib } from "./dib.js";
import { Raster, withDecoded } from "./surface.js";

/** How each kind of file begins, in hexadecimal. The canvas would take SVG too, which GDI+ does not. */
const SIGNATURES = {
  png: "89504e47",
  jpeg: "ffd8ff",
  gif: "47494638",
  bmp: "424d",
  "x-icon": "00000100",
  webp: "52494646",
};
const BMP_HEADERS = 54;
/** 96 dpi. */
const PIXELS_PER_METRE = 3780;

export type FileType = keyof typeof SIGNATURES;

export function bytesOf(source: string | Stream): Buffer {
  if (typeof source === "string") return Buffer.from(File.ReadAllBytes(source));
  const copy = new MemoryStream();
  source.CopyTo(copy);
  return Buffer.from(copy.ToArray());
}

export function typeOfFile(bytes: Buffer): FileType | undefined {
  return (Object.keys(SIGNATURES) as FileType[]).find((type) =>
    bytes.toString("hex", 0, 4).startsWith(SIGNATURES[type]),
  );
}

export const urlOfFile = (bytes: Buffer): string =>
  `data:image/${typeOfFile(bytes) ?? ""};base64,${bytes.toString("base64")}`;

/** `name` says where the bytes came from, for the message. */
export function decodeImage(bytes: Buffer, name: string): Raster {
  const raster = decoded(bytes);
  if (!raster)
    throw new ArgumentException(`${name} does not hold a PNG, JPEG, GIF, uncompressed BMP, ICO or WebP image.`);
  return raster;
}

function decoded(bytes: Buffer): Raster | null {
  const type = typeOfFile(bytes);
  if (!type || bytes.length < 24) return null;
  if (type === "bmp") return rasterOfDib(readDib(bytes, FILE_HEADER_LENGTH, bytes.readUInt32LE(10)));
  if (type !== "x-icon")
    return withDecoded(bytes, (image) => (image.width > 0 ? Raster.copyOf(image, image.width, image.height) : null));
  // The first picture of an icon is a PNG file, or a bitmap with a mask of one bit for each pixel after it.
  const picture = bytes.subarray(bytes.readUInt32LE(18));
  if (typeOfFile(picture) === "png") return decoded(picture);
  const dib = readDib(picture, 0, undefined, true);
  const maskAt = (x: number, y: number): number =>
    dib ? (picture[dib.end + (dib.height - 1 - y) * 4 * Math.ceil(dib.width / 32) + (x >> 3)] ?? 0) : 0;
  return rasterOfDib(dib, (x, y) => (maskAt(x, y) & (0x80 >> (x & 7))) !== 0);
}

function rasterOfDib(dib: Dib | null, isHidden: (x: number, y: number) => boolean = () => false): Raster | null {
  if (!dib) return null;
  const raster = new Raster(dib.width, dib.height);
  raster.writePixels().set(rgbaOf(dib, [0, 0, dib.width, dib.height], isHidden));
  return raster;
}

/** A BMP file of 24 or 32 bits for each pixel. */
export function encodeBmp(raster: Raster, bytesPerPixel: 3 | 4): Buffer {
  const { width, height } = raster;
  const stride = strideOf(width, bytesPerPixel);
  const file = Buffer.alloc(BMP_HEADERS + stride * height);
  file.write("BM");
  const fields = {
    2: file.length,
    10: BMP_HEADERS,
    14: 40,
    18: width,
    22: height,
    26: 1 | ((8 * bytesPerPixel) << 16),
    38: PIXELS_PER_METRE,
    42: PIXELS_PER_METRE,
  };
  for (const [at, value] of Object.entries(fields)) file.writeInt32LE(value, Number(at));
  for (let y = 0; y < height; y++)
    readRow(raster, 0, y, width, file.subarray(BMP_HEADERS + (height - 1 - y) * stride), bytesPerPixel);
  return file;
}

/** Windows pads each row to a multiple of four bytes. */
export const strideOf = (width: number, bytesPerPixel: number): number => (width * bytesPerPixel + 3) & ~3;

/** Copies a stretch of a row into `row`, in Windows' order: blue, green, red and, with four bytes, alpha. */
export function readRow(
  raster: Raster,
  x: number,
  y: number,
  width: number,
  row: Uint8Array,
  bytesPerPixel: number,
): void {
  const pixels = raster.readPixels();
  for (let i = 0, at = 4 * (y * raster.width + x); i < width * bytesPerPixel; i += bytesPerPixel, at += 4)
    for (let channel = 0; channel < bytesPerPixel; channel++)
      row[i + channel] = pixels[at + (channel < 3 ? 2 - channel : 3)] as number;
}

/** The reverse of {@link readRow}. Without `hasAlpha`, the pixels become opaque. */
export function writeRow(
  raster: Raster,
  x: number,
  y: number,
  width: number,
  row: Uint8Array,
  bytesPerPixel: number,
  hasAlpha: boolean,
): void {
  const pixels = raster.writePixels();
  for (let i = 0, at = 4 * (y * raster.width + x); i < width * bytesPerPixel; i += bytesPerPixel, at += 4) {
    for (let channel = 0; channel < 3; channel++) pixels[at + 2 - channel] = row[i + channel] as number;
    pixels[at + 3] = hasAlpha ? (row[i + 3] as number) : 255;
  }
}
