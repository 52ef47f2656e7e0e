import { ArgumentException } from "../ArgumentException.js";
import { checkEnum } from "../Enum.js";
import { ICloneable } from "../ICloneable.js";
import { describe } from "../internal/runtime/describe.js";
import { checkRange, wrongType } from "../internal/runtime/guards.js";
import { fullName, inspect } from "../internal/runtime/symbols.js";
import { implement } from "../internal/types/declarations.js";
import { File } from "../IO/File.js";
import { Stream } from "../IO/Stream.js";
import { NotSupportedException } from "../NotSupportedException.js";
import { checkColor, Color } from "./Color.js";
import { DrawingResource } from "./DrawingResource.js";
import type { Graphics } from "./Graphics.js";
import { BitmapData, lockOf, unlock } from "./Imaging/BitmapData.js";
import { ImageFormat } from "./Imaging/ImageFormat.js";
import { ImageLockMode } from "./Imaging/ImageLockMode.js";
import { PixelFormat } from "./Imaging/PixelFormat.js";
import { bytesOf, decodeImage, encodeBmp, typeOfFile } from "./internal/rendering/image-files.js";
import { isDisposed, usable } from "./internal/rendering/lifetime.js";
import { dataUrl, Raster, rasterOf, rasters } from "./internal/rendering/surface.js";
import { Rectangle } from "./Rectangle.js";
import { RectangleF } from "./RectangleF.js";
import { RotateFlipType } from "./RotateFlipType.js";
import { Size } from "./Size.js";
import { SizeF } from "./SizeF.js";

const JPEG_QUALITY = 75;
const THUMBNAIL_SIDE = 120;
const FORMATS = { png: ImageFormat.Png, jpeg: ImageFormat.Jpeg, gif: ImageFormat.Gif, bmp: ImageFormat.Bmp };

/** What an image remembers of where it came from. */
const origins = new WeakMap<Image, { readonly file?: ImageFormat; readonly pixels?: PixelFormat }>();

/** The base of {@link Bitmap}. */
export abstract class Image extends DrawingResource {
  static override [fullName] = "System.Drawing.Image";

  static {
    implement(this, ICloneable);
  }

  /** Anything that the program wants to keep with the image. */
  Tag: unknown = null;

  /**
   * Loads a PNG, JPEG, GIF, BMP, ICO or WebP file. The file is not kept open.
   * @throws {@link FileNotFoundException} when there is none.
   * @throws {@link ArgumentException} when it is not an image.
   */
  static FromFile(filename: string, _useEmbeddedColorManagement?: boolean): Bitmap {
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

  /** The same as `Size`. */
  get PhysicalDimension(): SizeF {
    return new SizeF(this.Width, this.Height);
  }

  /** Pixels for each inch across. It is 96 unless `SetResolution` changed it, and is not read from or saved to files. */
  get HorizontalResolution(): number {
    return rasterOf(this).dpiX;
  }

  /** Pixels for each inch down. */
  get VerticalResolution(): number {
    return rasterOf(this).dpiY;
  }

  /** The format that it was made with; 24 bits for a JPEG or BMP file. Whatever it says, every pixel has 32 bits here. */
  get PixelFormat(): PixelFormat {
    return origins.get(this)?.pixels ?? PixelFormat.Format32bppArgb;
  }

  /** The format of the file that it was loaded from. */
  get RawFormat(): ImageFormat {
    return origins.get(this)?.file ?? ImageFormat.MemoryBmp;
  }

  /** A copy. */
  abstract Clone(): Image;

  /** A stretched copy. A side of 0 stands for 120. As in GDI+, the last two arguments are not used. */
  GetThumbnailImage(thumbWidth: number, thumbHeight: number, _callback?: unknown, _callbackData?: unknown): Image {
    return new Bitmap(this, thumbWidth || THUMBNAIL_SIDE, thumbHeight || THUMBNAIL_SIDE);
  }

  /** Turns the image clockwise, and then mirrors it. */
  RotateFlip(rotateFlipType: RotateFlipType): void {
    checkEnum(rotateFlipType, RotateFlipType, "rotateFlipType");
    const [old, quarters] = [rasterOf(this), rotateFlipType.value & 3];
    const turned = quarters % 2 === 0 ? new Raster(old.width, old.height) : new Raster(old.height, old.width);
    const context = turned.open();
    context.save();
    context.translate(turned.width / 2, turned.height / 2);
    context.scale(rotateFlipType.value & 4 ? -1 : 1, 1);
    context.rotate((quarters * Math.PI) / 2);
    context.drawImage(old.canvas, -old.width / 2, -old.height / 2);
    context.restore();
    rasters.set(this, turned);
    old.release();
  }

  /**
   * Writes the image to a file or a stream. As in GDI+, the default is its `RawFormat`, whatever the file is called.
   * @throws {@link NotSupportedException} for what is no {@link ImageFormat}.
   */
  Save(destination: string | Stream, format = this.RawFormat): void {
    if (!(format instanceof ImageFormat))
      throw new NotSupportedException(
        `Cannot save an image as ${describe(format)}: the formats are Png, Jpeg, Gif and Bmp.`,
      );
    const bytes = this.#encode(format);
    if (destination instanceof Stream) destination.Write(bytes, 0, bytes.length);
    else File.WriteAllBytes(destination, bytes);
  }

  /** Frees the pixels at once. Using the image then throws {@link ArgumentException}. */
  override Dispose(): void {
    super.Dispose();
    rasters.get(this)?.release();
  }

  get [dataUrl](): string | null {
    return isDisposed(this) ? null : rasterOf(this).url;
  }

  #encode(format: ImageFormat): Uint8Array {
    const raster = rasterOf(this);
    if (format === ImageFormat.Bmp) return encodeBmp(raster, this.PixelFormat === PixelFormat.Format24bppRgb ? 3 : 4);
    if (format === ImageFormat.Jpeg) return raster.canvas.toBuffer("image/jpeg", JPEG_QUALITY);
    return format === ImageFormat.Gif ? raster.canvas.toBuffer("image/gif") : raster.canvas.toBuffer("image/png");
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

  /** A transparent image; a black one, for a pixel format without alpha. A Graphics gives it nothing but its 96 dpi. */
  constructor(width: number, height: number, format?: PixelFormat | Graphics);
  /** Loads a file or a stream, as {@link Image.FromFile} does. */
  constructor(source: string | Stream, useIcm?: boolean);
  /** A copy of an image, stretched if a size is given. */
  constructor(original: Image, newSize?: Size);
  /** A stretched copy of an image. */
  constructor(original: Image, width: number, height: number);
  constructor(first: number | string | Stream | Image, second?: number | Size | boolean, third?: unknown) {
    super();
    if (typeof first === "number") this.#create(first, second as number, third);
    else if (typeof first === "string" || first instanceof Stream) this.#load(first);
    else if (first instanceof Image) {
      const { Width, Height } =
        typeof second === "number" ? new Size(second, third as number) : second instanceof Size ? second : first;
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

  /** Makes every pixel of a colour transparent. By default, that is the colour of the bottom left pixel. */
  MakeTransparent(transparentColor: Color = this.GetPixel(0, this.Height - 1)): void {
    const { R, G, B, A } = checkColor(transparentColor, "transparentColor");
    if (A < 255) return;
    const pixels = rasterOf(this).writePixels();
    for (let at = 0; at < pixels.length; at += 4)
      if (pixels[at] === R && pixels[at + 1] === G && pixels[at + 2] === B) pixels.fill(0, at, at + 4);
    origins.delete(this);
  }

  /**
   * A copy of the whole, or of a part.
   * @throws {@link ArgumentException} when the part is empty, or reaches outside.
   */
  Clone(
    rect: Rectangle | RectangleF = new Rectangle(0, 0, this.Width, this.Height),
    format = this.PixelFormat,
  ): Bitmap {
    const { X, Y, Width, Height } = this.#part(rect instanceof RectangleF ? Rectangle.Truncate(rect) : rect);
    const copy = new Bitmap(Width, Height);
    rasterOf(copy).open().drawImage(rasterOf(this).canvas, -X, -Y);
    copy.SetResolution(this.HorizontalResolution, this.VerticalResolution);
    origins.set(copy, { ...origins.get(this), pixels: format });
    return copy;
  }

  /**
   * Copies the pixels of a part into memory, for `UnlockBits` to copy back.
   * @throws {@link ArgumentException} when the part reaches outside.
   * @throws {@link NotSupportedException} for a format of other than 24 or 32 bits.
   */
  LockBits(rect: Rectangle, flags: ImageLockMode, format: PixelFormat): BitmapData {
    checkEnum(flags, ImageLockMode, "flags");
    checkEnum(format, PixelFormat, "format");
    return BitmapData[lockOf](rasterOf(this), this.#part(rect), format, flags !== ImageLockMode.ReadOnly);
  }

  /** Copies locked pixels back, unless they were locked only for reading. */
  UnlockBits(bitmapdata: BitmapData): void {
    usable(bitmapdata, BitmapData, "bitmapdata")[unlock](rasterOf(this));
  }

  [inspect](): string {
    return `Bitmap ${rasters.get(this)?.width ?? 0} x ${rasters.get(this)?.height ?? 0}`;
  }

  #create(width: number, height: number, format: unknown): void {
    const raster = new Raster(width, height);
    rasters.set(this, raster);
    if (!(format instanceof PixelFormat)) return;
    origins.set(this, { pixels: format });
    if (!(format.value & PixelFormat.Alpha.value)) raster.open().fillRect(0, 0, width, height);
  }

  #load(source: string | Stream): void {
    const bytes = bytesOf(source);
    rasters.set(this, decodeImage(bytes, typeof source === "string" ? `The file ${describe(source)}` : "The stream"));
    const file = FORMATS[typeOfFile(bytes) as keyof typeof FORMATS] as ImageFormat | undefined;
    origins.set(this, {
      file,
      pixels: file === ImageFormat.Jpeg || file === ImageFormat.Bmp ? PixelFormat.Format24bppRgb : undefined,
    });
  }

  #part(rect: Rectangle): Rectangle {
    if (
      usable(rect, Rectangle, "rect").Width <= 0 ||
      rect.Height <= 0 ||
      !new Rectangle(0, 0, this.Width, this.Height).Contains(rect)
    )
      throw new ArgumentException(
        `${rect.ToString()} is no part of an image of ${this.Width} by ${this.Height}.`,
        "rect",
      );
    return rect.copy();
  }

  #rasterWith(x: number, y: number): Raster {
    const raster = rasterOf(this);
    checkRange(x, 0, raster.width - 1, "x");
    checkRange(y, 0, raster.height - 1, "y");
    return raster;
  }
}
