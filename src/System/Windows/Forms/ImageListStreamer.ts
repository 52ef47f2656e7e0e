import type { Image } from "../../Drawing/Image.js";
import { checkNotNull } from "../../internal/runtime/guards.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";

/** The images of a streamer. */
export const storedImages = Symbol("storedImages");

/** The images of an ImageList, as a resource holds them. */
export class ImageListStreamer extends SystemObject {
  static override [fullName] = "System.Windows.Forms.ImageListStreamer";

  readonly [storedImages]: readonly Image[];

  /** Holds images, which should all have one size. .NET makes a streamer only from a resource. */
  constructor(images: Iterable<Image>) {
    super();
    checkNotNull(images, "images");
    this[storedImages] = [...images];
  }
}
