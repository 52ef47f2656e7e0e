import { fullName } from "../internal/runtime/symbols.js";
import { Brush } from "./Brush.js";
import { Matrix } from "./Drawing2D/Matrix.js";
import { Bitmap, Image } from "./Image.js";
import { ink, type Ink } from "./internal/rendering/gradient.js";
import { usable } from "./internal/rendering/lifetime.js";
import { rasterOf } from "./internal/rendering/surface.js";
import type { Rectangle } from "./Rectangle.js";
import type { RectangleF } from "./RectangleF.js";

/** Fills with an image, which repeats from the origin. */
export class TextureBrush extends Brush {
  static override [fullName] = "System.Drawing.TextureBrush";

  readonly #image: Bitmap;
  #transform = new Matrix();

  /** A brush with a copy of an image, or of a part of it. */
  constructor(image: Image, dstRect?: Rectangle | RectangleF) {
    super();
    const whole = new Bitmap(usable(image, Image, "image"));
    this.#image = dstRect ? whole.Clone(dstRect) : whole;
  }

  /** A copy of the image. */
  get Image(): Image {
    return this.#image.Clone();
  }

  /** Moves the pattern. */
  TranslateTransform(dx: number, dy: number): void {
    this.#transform.Translate(dx, dy);
  }

  /** Stretches the pattern. */
  ScaleTransform(sx: number, sy: number): void {
    this.#transform.Scale(sx, sy);
  }

  /** Turns the pattern clockwise, by degrees. */
  RotateTransform(angle: number): void {
    this.#transform.Rotate(angle);
  }

  /** A copy. */
  Clone(): TextureBrush {
    const copy = new TextureBrush(this.#image);
    copy.#transform = new Matrix(...this.#transform.Elements);
    return copy;
  }

  get [ink](): Ink {
    return { tile: rasterOf(this.#image), toWorld: this.#transform.Elements };
  }
}
