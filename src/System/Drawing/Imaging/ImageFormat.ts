import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";

/** A file format that an image can be saved in. */
export class ImageFormat extends SystemObject {
  static override [fullName] = "System.Drawing.Imaging.ImageFormat";

  /** PNG, which keeps every pixel and its opacity. */
  static readonly Png = new ImageFormat("Png");
  /** JPEG, at quality 75. */
  static readonly Jpeg = new ImageFormat("Jpeg");
  /** BMP, uncompressed. */
  static readonly Bmp = new ImageFormat("Bmp");
  /** GIF, in up to 256 colours. */
  static readonly Gif = new ImageFormat("Gif");
  /** The `RawFormat` of an image that came from no file. It is saved as PNG. */
  static readonly MemoryBmp = new ImageFormat("MemoryBMP");

  readonly #name: string;

  private constructor(name: string) {
    super();
    this.#name = name;
  }

  /** The name. */
  override ToString(): string {
    return this.#name;
  }

  [inspect](): string {
    return `ImageFormat.${this.#name}`;
  }
}
