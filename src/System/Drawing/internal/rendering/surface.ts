// What a Graphics paints on. The canvas package is optional, so what names its types is kept out of the declarations.
import type { Canvas, Image, ImageData, SKRSContext2D } from "@napi-rs/canvas";
import { ArgumentException } from "../../../ArgumentException.js";
import { wrongType } from "../../../internal/runtime/guards.js";
import { skia } from "./canvas.js";
import { checkNotDisposed } from "./lifetime.js";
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

/** When the canvases hold more bytes than this, those that were used longest ago are shelved. */
const CANVAS_BUDGET = 512 * 2 ** 20;
/** One call may need several rasters at once, however large they are. */
const FEWEST_KEPT = 4;

/** The rasters that have a canvas, the most recently used last. */
const live = new Set<Raster>();
let liveBytes = 0;

/**
 * A grid of pixels. Single pixels are read and written in a copy, since each trip to the canvas is slow.
 *
 * The canvas package frees a forgotten canvas only from Node's event loop, which a message loop blocks. So `release`
 * frees one at once, and a raster that is never released is in the end shelved as a PNG, which can be collected.
 */
export class Raster implements Surface {
  readonly isPrinter = false;
  dpiX = SCREEN_DPI;
  dpiY = SCREEN_DPI;
  /** Called before each change. */
  onChange: (() => void) | null = null;

  #canvas: Canvas | null = null;
  /** The pixels as a data URL, for as long as that is up to date. */
  #url: string | null = null;
  #copy: { readonly image: ImageData; readonly bytes: Uint8ClampedArray } | null = null;
  #isCopyAhead = false;

  /** `url` holds the pixels, which are decoded only when they are needed. Without it they are transparent. */
  constructor(
    readonly width: number,
    readonly height: number,
    url: string | null = null,
  ) {
    const isSide = (side: number): boolean => Number.isInteger(side) && side > 0 && side <= LONGEST_SIDE;
    if (!isSide(width) || !isSide(height) || width * height > MOST_PIXELS) {
      throw new ArgumentException(
        `Cannot make an image of ${width} by ${height}: each side must be from 1 to ${LONGEST_SIDE} pixels, and the whole at most ${MOST_PIXELS}.`,
      );
    }
    skia();
    this.#url = url;
  }

  /** @internal */
  static copyOf(source: Canvas | Image, width: number, height: number): Raster {
    const raster = new Raster(width, height);
    raster.open().drawImage(source, 0, 0, width, height);
    settle(raster.canvas);
    return raster;
  }

  /** The canvas, up to date, for reading. @internal */
  get canvas(): Canvas {
    const canvas = (this.#canvas ??= this.#makeCanvas());
    live.delete(this);
    live.add(this);
    if (this.#copy && this.#isCopyAhead) canvas.getContext("2d").putImageData(this.#copy.image, 0, 0);
    this.#isCopyAhead = false;
    return canvas;
  }

  get url(): string {
    return (this.#url ??= this.canvas.toDataURL("image/png"));
  }

  /** @internal */
  open(): SKRSContext2D {
    this.onChange?.();
    const context = this.canvas.getContext("2d");
    this.#copy = this.#url = null;
    return context;
  }

  /** Frees the pixels. */
  release(): void {
    if (this.#canvas) this.#canvas.width = this.#canvas.height = 1;
    if (live.delete(this)) liveBytes -= 4 * this.width * this.height;
    this.#canvas = this.#copy = null;
  }

  /** The red, green, blue and alpha bytes of each pixel, row by row. */
  readPixels(): Uint8ClampedArray {
    if (this.#copy) return this.#copy.bytes;
    const image = this.canvas.getContext("2d").getImageData(0, 0, this.width, this.height);
    this.#copy = { image, bytes: image.data };
    return this.#copy.bytes;
  }

  /** The same, to be changed before the raster is next used. */
  writePixels(): Uint8ClampedArray {
    const bytes = this.readPixels();
    [this.#isCopyAhead, this.#url] = [true, null];
    return bytes;
  }

  argbAt(x: number, y: number): number {
    const [pixels, at] = [this.readPixels(), 4 * (y * this.width + x)];
    return (
      ((pixels[at + 3] as number) << 24) |
      ((pixels[at] as number) << 16) |
      ((pixels[at + 1] as number) << 8) |
      (pixels[at + 2] as number)
    );
  }

  setArgbAt(x: number, y: number, argb: number): void {
    const [pixels, at] = [this.writePixels(), 4 * (y * this.width + x)];
    pixels[at] = (argb >> 16) & 0xff;
    pixels[at + 1] = (argb >> 8) & 0xff;
    pixels[at + 2] = argb & 0xff;
    pixels[at + 3] = argb >>> 24;
  }

  #makeCanvas(): Canvas {
    liveBytes += 4 * this.width * this.height;
    for (const oldest of [...live].slice(0, -FEWEST_KEPT)) {
      if (liveBytes <= CANVAS_BUDGET) break;
      oldest.#url = oldest.url;
      oldest.release();
    }
    const canvas = skia().createCanvas(this.width, this.height);
    if (this.#url !== null)
      withDecoded(Buffer.from(this.#url.slice(this.#url.indexOf(",") + 1), "base64"), (image) => {
        canvas.getContext("2d").drawImage(image, 0, 0, this.width, this.height);
        settle(canvas);
      });
    return canvas;
  }
}

/** A canvas puts off drawing, and holds on to the sources meanwhile. Reading a pixel makes it catch up. */
function settle(canvas: Canvas): void {
  canvas.getContext("2d").getImageData(0, 0, 1, 1);
}

/** A GIF of one pixel. */
const SMALLEST_IMAGE = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

/** Decodes a file for the time of one call. An image that could not be read has the width 0. @internal */
export function withDecoded<T>(bytes: Buffer, use: (image: Image) => T): T {
  const image = new (skia().Image)();
  image.onerror = () => undefined;
  image.src = bytes;
  try {
    return use(image);
  } finally {
    image.src = Buffer.from(SMALLEST_IMAGE, "base64");
  }
}

/** A getter of an image or an icon: its data URL, or null once it is disposed. */
export const dataUrl = Symbol("dataUrl");

/** The pixels behind each image. */
export const rasters = new WeakMap<object, Raster>();

export function rasterOf(image: object): Raster {
  const raster = rasters.get(image);
  if (!raster) throw wrongType(image, "image", "a Bitmap");
  checkNotDisposed(image);
  return raster;
}
