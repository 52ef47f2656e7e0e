import { fullName } from "../../internal/runtime/symbols.js";
import { IntPtr } from "../../IntPtr.js";
import { NotSupportedException } from "../../NotSupportedException.js";
import { Object as SystemObject } from "../../Object.js";
import { readRow, strideOf, writeRow } from "../internal/rendering/image-files.js";
import type { Raster } from "../internal/rendering/surface.js";
import type { Rectangle } from "../Rectangle.js";
import { PixelFormat } from "./PixelFormat.js";

/** The static factory of locked pixels, and the method that copies them back. */
export const lockOf = Symbol("lockOf");
export const unlock = Symbol("unlock");

/** The pixels that `Bitmap.LockBits` copied: row by row from the top, each pixel as blue, green, red and perhaps alpha. */
export class BitmapData extends SystemObject {
  static override [fullName] = "System.Drawing.Imaging.BitmapData";

  /** The width in pixels. */
  readonly Width: number;
  /** The height in pixels. */
  readonly Height: number;
  /** The bytes from one row to the next, which is a multiple of 4. */
  readonly Stride: number;
  /** The layout of a pixel. */
  readonly PixelFormat: PixelFormat;
  /** The memory that `Scan0` points to. */
  readonly bytes: Uint8Array;

  readonly #part: Rectangle;
  readonly #isWritable: boolean;

  private constructor(part: Rectangle, format: PixelFormat, isWritable: boolean) {
    super();
    [this.Width, this.Height, this.PixelFormat, this.#part, this.#isWritable] = [
      part.Width,
      part.Height,
      format,
      part,
      isWritable,
    ];
    if (this.#pixelSize !== 3 && this.#pixelSize !== 4)
      throw new NotSupportedException(
        `Cannot lock pixels as ${format.ToString()}: the formats of 24 and 32 bits can be.`,
      );
    this.Stride = strideOf(part.Width, this.#pixelSize);
    this.bytes = new Uint8Array(this.Stride * part.Height);
  }

  /** Where the first row starts. */
  get Scan0(): IntPtr {
    return new IntPtr(this.bytes);
  }

  /** @internal */
  static [lockOf](raster: Raster, part: Rectangle, format: PixelFormat, isWritable: boolean): BitmapData {
    const data = new BitmapData(part, format, isWritable);
    for (let y = 0; y < part.Height; y++)
      readRow(raster, part.X, part.Y + y, part.Width, data.bytes.subarray(y * data.Stride), data.#pixelSize);
    return data;
  }

  /** @internal */
  [unlock](raster: Raster): void {
    const [{ X, Y, Width, Height }, hasAlpha] = [this.#part, (this.PixelFormat.value & PixelFormat.Alpha.value) !== 0];
    for (let y = 0; y < Height && this.#isWritable; y++)
      writeRow(raster, X, Y + y, Width, this.bytes.subarray(y * this.Stride), this.#pixelSize, hasAlpha);
  }

  /** The second byte of a format's number is its bits for each pixel. */
  get #pixelSize(): number {
    return ((this.PixelFormat.value >> 8) & 0xff) / 8;
  }
}
