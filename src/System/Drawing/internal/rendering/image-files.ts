import { ArgumentException } from "../../../ArgumentException.js";
import { File } from "../../../IO/File.js";
import { MemoryStream } from "../../../IO/MemoryStream.js";
import type { Stream } from "../../../IO/Stream.js";
import { describe } from "../../../internal/runtime/describe.js";
import { skia } from "./canvas.js";
import { Raster } from "./surface.js";

/** How PNG, JPEG, GIF, BMP, ICO and WebP files begin, in hexadecimal. The canvas would take SVG too, which GDI+ does not. */
const SIGNATURES = /^(89504e47|ffd8ff|47494638|424d|00000100|52494646)/;

export function decodeImage(source: string | Stream): Raster {
  const bytes = Buffer.from(typeof source === "string" ? File.ReadAllBytes(source) : restOf(source));
  const image = new (skia().Image)();
  image.onerror = () => undefined; // A failure shows in the size, and is reported below.
  if (SIGNATURES.test(bytes.toString("hex", 0, 4))) image.src = bytes;
  if (image.width > 0) return Raster.copyOf(image, image.width, image.height);
  const name = typeof source === "string" ? `The file ${describe(source)}` : "The stream";
  throw new ArgumentException(`${name} does not hold a PNG, JPEG, GIF, BMP, ICO or WebP image.`);
}

function restOf(stream: Stream): Uint8Array {
  const copy = new MemoryStream();
  stream.CopyTo(copy);
  return copy.ToArray();
}
