import type { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import type { Image } from "../../Drawing/Image.js";
import { Point } from "../../Drawing/Point.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { RectangleF } from "../../Drawing/RectangleF.js";
import { rasterOf } from "../../Drawing/internal/rendering/surface.js";
import { Size } from "../../Drawing/Size.js";
import { checkEnum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { borderInsets } from "./internal/controls/borders.js";
import { paintsItself } from "./internal/controls/painting.js";
import { insets, traits, type Insets, type Traits } from "./internal/controls/state.js";
import type { View } from "./internal/desktop/protocol.js";
import { view } from "./internal/desktop/scene.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";
import { PictureBoxSizeMode } from "./PictureBoxSizeMode.js";

/** Shows an image. After changing the image's pixels, call `Invalidate()`. */
export class PictureBox extends Control implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.PictureBox";

  #image: Image | null = null;
  #sizeMode = PictureBoxSizeMode.Normal;
  #borderStyle = BorderStyle.None;

  /** 100 by 50. */
  protected override get DefaultSize(): Size {
    return new Size(100, 50);
  }

  /** The image, or null. */
  get Image(): Image | null {
    return this.#image;
  }

  set Image(value: Image | null) {
    if (value) rasterOf(value);
    this.#image = value;
    this.#refit();
  }

  /** How the image is placed. */
  get SizeMode(): PictureBoxSizeMode {
    return this.#sizeMode;
  }

  set SizeMode(value: PictureBoxSizeMode) {
    checkEnum(value, PictureBoxSizeMode, "value");
    this.#sizeMode = value;
    this.#refit();
  }

  /** The border. */
  get BorderStyle(): BorderStyle {
    return this.#borderStyle;
  }

  set BorderStyle(value: BorderStyle) {
    checkEnum(value, BorderStyle, "value");
    this.#borderStyle = value;
    this.#refit();
  }

  /** Called by designer code. The order of its settings does not matter anyway. */
  BeginInit(): void {
    // Nothing depends on the order.
  }

  /** Called by designer code. It fits the box to the image, if `SizeMode` asks for that. */
  EndInit(): void {
    this.#refit();
  }

  /** Draws the image, then raises Paint. */
  protected override OnPaint(e: PaintEventArgs): void {
    if (this.#image) e.Graphics.DrawImage(this.#image, this.#placeFor(this.#image.Size));
    super.OnPaint(e);
  }

  override get [traits](): Traits {
    return {};
  }

  override get [insets](): Insets {
    return borderInsets(this.#borderStyle);
  }

  override [view](): View {
    return { ...super[view](), kind: "picture", border: this.#borderStyle.value };
  }

  override [paintsItself](): boolean {
    return this.#image !== null || this.OnPaint !== PictureBox.prototype.OnPaint;
  }

  #refit(): void {
    if (this.#image && this.#sizeMode === PictureBoxSizeMode.AutoSize) this.ClientSize = this.#image.Size;
    this.Invalidate();
  }

  #placeFor(image: Size): Rectangle {
    const [mode, box] = [this.#sizeMode, this.ClientRectangle];
    if (mode === PictureBoxSizeMode.StretchImage) return box;
    if (mode !== PictureBoxSizeMode.CenterImage && mode !== PictureBoxSizeMode.Zoom)
      return new Rectangle(Point.Empty, image);
    const scale = mode === PictureBoxSizeMode.Zoom ? Math.min(box.Width / image.Width, box.Height / image.Height) : 1;
    const [width, height] = [image.Width * scale, image.Height * scale];
    return Rectangle.Round(new RectangleF((box.Width - width) / 2, (box.Height - height) / 2, width, height));
  }
}
