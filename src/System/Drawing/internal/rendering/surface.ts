// What a Graphics paints on. The canvas package is optional, so what names its types is kept out of the declarations.
import type { Canvas, Image, ImageData, SKRSContext2D } from "@napi-rs/canvas";
import { ArgumentException } from "../../../ArgumentException.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import { checkNotDisposed } from "./lifetime.js";
import { skia } from "./canvas.js";
import { SCREEN_DPI, type Resolution } from "./units.js";

export interface Surface extends Resolution {
  /** The size in device pixels. */
  readonly width: number;
  readonly height: number;
  /** A printed page keeps shapes as outlines, and has its own Display unit. */
  readonly isPrinter: boolean;
  /** The context to paint with, in device pixels. Asking for it counts as a change. @internal */
  open(): SKRSContext2D;
}

/** A gigabyte of pixels. */
const MOST_PIXELS = 2 ** 28;
const LONGEST_SIDE = 32_767;

/** A grid of pixels. Single pixels are read and written in a copy, since each trip to the canvas is slow. */
export class Raster implements Surface {
  readonly isPrinter = false;
  dpiX = SCREEN_DPI;
  dpiY = SCREEN_DPI;
  /** Called before each change. */
  onChange: (() => void) | null = null;

  readonly #canvas: Canvas;
  #copy: { readonly image: ImageData; readonly bytes: Uint8ClampedArray } | null = null;
  #isCopyAhead = false;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    const isSide = (side: number): boolean => Number.isInteger(side) && side > 0 && side <= LONGEST_SIDE;
    if (!isSide(width) || !isSide(height) || width * height > MOST_PIXELS) {
      throw new ArgumentException(
        `Cannot make an image of ${width} by ${height}: each side must be from 1 to ${LONGEST_SIDE} pixels, and the whole at most ${MOST_PIXELS}.`,
      );
    }
    this.#canvas = skia().createCanvas(width, height);
  }

  /** @internal */
  static copyOf(source: Canvas | Image, width: number, height: number): Raster {
    const raster = new Raster(width, height);
    raster.open().drawImage(source, 0, 0, width, height);
    return raster;
  }

  /** The canvas, up to date, for reading. @internal */
  get canvas(): Canvas {
    if (this.#copy && this.#isCopyAhead) this.#canvas.getContext("2d").putImageData(this.#copy.image, 0, 0);
    this.#isCopyAhead = false;
    return this.#canvas;
  }

  /** @internal */
  open(): SKRSContext2D {
    this.onChange?.();
    const context = this.canvas.getContext("2d");
    this.#copy = null;
    return context;
  }

  argbAt(x: number, y: number): number {
    const [pixels, at] = [this.#pixels(), 4 * (y * this.width + x)];
    return (
      ((pixels[at + 3] as number) << 24) |
      ((pixels[at] as number) << 16) |
      ((pixels[at + 1] as number) << 8) |
      (pixels[at + 2] as number)
    );
  }

  setArgbAt(x: number, y: number, argb: number): void {
    const [pixels, at] = [this.#pixels(), 4 * (y * this.width + x)];
    pixels[at] = (argb >> 16) & 0xff;
    pixels[at + 1] = (argb >> 8) & 0xff;
    pixels[at + 2] = argb & 0xff;
    pixels[at + 3] = argb >>> 24;
    this.#isCopyAhead = true;
  }

  #pixels(): Uint8ClampedArray {
    if (this.#copy) return this.#copy.bytes;
    const image = this.#canvas.getContext("2d").getImageData(0, 0, this.width, this.height);
    this.#copy = { image, bytes: image.data };
    return this.#copy.bytes;
  }
}

/** The pixels behind each image. */
export const rasters = new WeakMap<object, Raster>();

export function rasterOf(image: object): Raster {
  const raster = rasters.get(image);
  if (!raster) throw wrongType(image, "image", "a Bitmap");
  checkNotDisposed(image);
  return raster;
}
