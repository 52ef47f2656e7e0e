// Reading and writing image files.
import { ArgumentException } from "../../../ArgumentException.js";
import { File } from "../../../IO/File.js";
import { MemoryStream } from "../../../IO/MemoryStream.js";
import type { Stream } from "../../../IO/Stream.js";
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
  const raster =
    typeOfFile(bytes) &&
    withDecoded(bytes, (image) => image.width > 0 && Raster.copyOf(image, image.width, image.height));
  if (!raster) throw new ArgumentException(`${name} does not hold a PNG, JPEG, GIF, BMP, ICO or WebP image.`);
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
