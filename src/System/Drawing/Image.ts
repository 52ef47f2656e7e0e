import { ArgumentException } from "../ArgumentException.js";
import { File } from "../IO/File.js";
import { Stream } from "../IO/Stream.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { describe } from "../internal/runtime/describe.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { DrawingResource } from "./DrawingResource.js";
import { ImageFormat } from "./Imaging/ImageFormat.js";
import { Raster, rasterOf, rasters } from "./internal/rendering/surface.js";
import { Size } from "./Size.js";
import { checkColor, Color } from "./Color.js";
import { decodeImage } from "./internal/rendering/image-files.js";
import { checkRange, wrongType } from "../internal/runtime/guards.js";

const JPEG_QUALITY = 75;

/** The base of {@link Bitmap}. */
export abstract class Image extends DrawingResource {
  static override [fullName] = "System.Drawing.Image";

  /**
   * Loads a PNG, JPEG, GIF, BMP, ICO or WebP file. The file is not kept open.
   * @throws {@link FileNotFoundException} when there is none.
   * @throws {@link ArgumentException} when it is not an image.
   */
  static FromFile(filename: string): Bitmap {
    return new Bitmap(filename);
  }

  /** Loads an image from the rest of a stream. */
  static FromStream(stream: Stream): Bitmap {
    return new Bitmap(stream);
  }

  /** The width in pixels. */
  get Width(): number {
    return rasterOf(this).width;
  }

  /** The height in pixels. */
  get Height(): number {
    return rasterOf(this).height;
  }

  /** The width and the height in pixels. */
  get Size(): Size {
    return new Size(this.Width, this.Height);
  }

  /** Pixels for each inch across. It is 96 unless `SetResolution` changed it, and is not read from or saved to files. */
  get HorizontalResolution(): number {
    return rasterOf(this).dpiX;
  }

  /** Pixels for each inch down. */
  get VerticalResolution(): number {
    return rasterOf(this).dpiY;
  }

  /** A copy. */
  abstract Clone(): Image;

  /** Writes the image to a file or a stream. As in GDI+, the default is PNG whatever the file is called. */
  Save(destination: string | Stream, format = ImageFormat.Png): void {
    if (!(format instanceof ImageFormat))
      throw new NotSupportedException(`Cannot save an image as ${describe(format)}: the formats are Png and Jpeg.`);
    const { canvas } = rasterOf(this);
    const bytes =
      format === ImageFormat.Jpeg ? canvas.toBuffer("image/jpeg", JPEG_QUALITY) : canvas.toBuffer("image/png");
    if (destination instanceof Stream) destination.Write(bytes, 0, bytes.length);
    else File.WriteAllBytes(destination, bytes);
  }
}

// Declared here because its base class makes it, and two modules could not import each other.
/**
 * An image in memory, with 32 bits for each pixel. It needs the package @napi-rs/canvas. Each side can have up to
 * 32,767 pixels, and the whole up to 268,435,456.
 *
 * @example
 * ```ts
 * import { Bitmap, Brushes, Graphics } from "tscorlib/System/Drawing";
 *
 * const bitmap = new Bitmap(64, 64);
 * Graphics.FromImage(bitmap).FillEllipse(Brushes.Red, 0, 0, 64, 64);
 * bitmap.Save("dot.png");
 * console.log(new Bitmap("dot.png").GetPixel(32, 32).Name); // ffff0000
 * ```
 */
export class Bitmap extends Image {
  static override [fullName] = "System.Drawing.Bitmap";

  /** A transparent image. */
  constructor(width: number, height: number);
  /** Loads a file or a stream, as {@link Image.FromFile} does. */
  constructor(source: string | Stream);
  /** A copy of an image, stretched if a size is given. */
  constructor(original: Image, newSize?: Size);
  /** A stretched copy of an image. */
  constructor(original: Image, width: number, height: number);
  constructor(first: number | string | Stream | Image, second?: number | Size, third?: number) {
    super();
    if (typeof first === "number") rasters.set(this, new Raster(first, second as number));
    else if (typeof first === "string" || first instanceof Stream) rasters.set(this, decodeImage(first));
    else if (first instanceof Image) {
      const { Width, Height } = typeof second === "number" ? new Size(second, third) : (second ?? first);
      rasters.set(this, Raster.copyOf(rasterOf(first).canvas, Width, Height));
    } else throw wrongType(first, "original", "a size, a file name, a stream or an image");
  }

  /**
   * The colour of a pixel, which is never a named one.
   * @throws {@link ArgumentOutOfRangeException} when the pixel is outside.
   */
  GetPixel(x: number, y: number): Color {
    return Color.FromArgb(this.#rasterWith(x, y).argbAt(x, y));
  }

  /** Replaces a pixel, without blending. */
  SetPixel(x: number, y: number, color: Color): void {
    this.#rasterWith(x, y).setArgbAt(x, y, checkColor(color, "color").ToArgb());
  }

  /** Sets how many pixels make an inch, for the physical units of a Graphics. */
  SetResolution(xDpi: number, yDpi: number): void {
    if (!(xDpi > 0 && yDpi > 0 && xDpi + yDpi < Infinity))
      throw new ArgumentException(`A resolution of ${xDpi} by ${yDpi} is not positive.`);
    Object.assign(rasterOf(this), { dpiX: xDpi, dpiY: yDpi });
  }

  /** A copy. */
  Clone(): Bitmap {
    const copy = new Bitmap(this);
    copy.SetResolution(this.HorizontalResolution, this.VerticalResolution);
    return copy;
  }

  [inspect](): string {
    return `Bitmap ${rasters.get(this)?.width ?? 0} x ${rasters.get(this)?.height ?? 0}`;
  }

  #rasterWith(x: number, y: number): Raster {
    const raster = rasterOf(this);
    checkRange(x, 0, raster.width - 1, "x");
    checkRange(y, 0, raster.height - 1, "y");
    return raster;
  }
}
