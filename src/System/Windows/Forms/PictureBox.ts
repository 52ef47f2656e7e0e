import { ArgumentException } from "../../ArgumentException.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { Bitmap, Image } from "../../Drawing/Image.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { RectangleF } from "../../Drawing/RectangleF.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { IOException } from "../../IO/IOException.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { paintsItself } from "./internal/controls/painting.js";
import { defineProperties, optional, preset } from "./internal/controls/properties.js";
import { look, traits, type Traits } from "./internal/controls/state.js";
import type { Look } from "./internal/desktop/views.js";
import type { PaintEventArgs } from "./PaintEventArgs.js";
import { PictureBoxSizeMode } from "./PictureBoxSizeMode.js";

export interface PictureBox {
  /** The image, or null. */
  Image: Image | null;
  /** How the image is placed. */
  SizeMode: PictureBoxSizeMode;
  /** The border. */
  BorderStyle: BorderStyle;
  /** The file from which the image is loaded. Web addresses are not fetched. A file that cannot be read shows `ErrorImage`. */
  ImageLocation: string;
  /** What is shown when `ImageLocation` cannot be read. */
  ErrorImage: Image | null;
  /** Stored, with no effect: an image is loaded at once. */
  InitialImage: Image | null;
  /** Stored, with no effect. */
  WaitOnLoad: boolean;
}

/** Shows an image. After changing the image's pixels, call `Invalidate()`. */
export class PictureBox extends Control implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.PictureBox";

  static {
    implement(this, ISupportInitialize);
    const shown = { Image: optional(Image), SizeMode: PictureBoxSizeMode.Normal, BorderStyle: BorderStyle.None };
    defineProperties(this, shown, (box) => {
      box.EndInit();
    });
    defineProperties(this, { ErrorImage: optional(Image), InitialImage: optional(Image), WaitOnLoad: false });
    defineProperties(this, { ImageLocation: "" }, (box) => {
      try {
        box.Image = box.ImageLocation === "" ? null : new Bitmap(box.ImageLocation);
      } catch (error) {
        if (!(error instanceof IOException || error instanceof ArgumentException)) throw error;
        box.Image = box.ErrorImage;
      }
    });
  }

  /** 100 by 50. */
  protected override get DefaultSize(): Size {
    return new Size(100, 50);
  }

  /** Loads a file, by default `ImageLocation`, and throws as {@link Image.FromFile} does. */
  Load(url = this.ImageLocation): void {
    this.Image = new Bitmap(url);
    preset<PictureBox>(this, { ImageLocation: url });
  }

  /** Called by designer code. The order of its settings does not matter anyway. */
  BeginInit(): void {
    // Nothing depends on the order.
  }

  /** Called by designer code. It fits the box to the image, if `SizeMode` asks for that. */
  EndInit(): void {
    if (this.Image && this.SizeMode === PictureBoxSizeMode.AutoSize) this.ClientSize = this.Image.Size;
    this.Invalidate();
  }

  /** Draws the image, then raises Paint. */
  protected override OnPaint(e: PaintEventArgs): void {
    if (this.Image) e.Graphics.DrawImage(this.Image, this.#placeFor(this.Image.Size));
    super.OnPaint(e);
  }

  override get [traits](): Traits {
    return { border: this.BorderStyle };
  }

  override [look](): Look {
    return { kind: "panel", role: this.HasChildren ? "" : "img", scroll: [0, 0], extent: null };
  }

  override [paintsItself](): boolean {
    return this.Image !== null || this.OnPaint !== PictureBox.prototype.OnPaint;
  }

  #placeFor(image: Size): Rectangle {
    const [mode, box] = [this.SizeMode, this.DisplayRectangle];
    if (mode === PictureBoxSizeMode.StretchImage) return box;
    if (mode !== PictureBoxSizeMode.CenterImage && mode !== PictureBoxSizeMode.Zoom)
      return new Rectangle(box.Location, image);
    const scale = mode === PictureBoxSizeMode.Zoom ? Math.min(box.Width / image.Width, box.Height / image.Height) : 1;
    const [width, height] = [image.Width * scale, image.Height * scale];
    return Rectangle.Round(
      new RectangleF(box.X + (box.Width - width) / 2, box.Y + (box.Height - height) / 2, width, height),
    );
  }
}
