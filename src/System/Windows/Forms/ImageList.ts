import { Component } from "../../ComponentModel/Component.js";
import type { IContainer } from "../../ComponentModel/IContainer.js";
import { Color } from "../../Drawing/Color.js";
import type { Graphics } from "../../Drawing/Graphics.js";
import type { Image } from "../../Drawing/Image.js";
import { coordinates } from "../../Drawing/internal/geometry/arguments.js";
import type { Point } from "../../Drawing/Point.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ColorDepth } from "./ColorDepth.js";
import { ImageCollection } from "./ImageCollection.js";
import { ImageListStreamer, storedImages } from "./ImageListStreamer.js";
import { defineProperties, optional } from "./internal/controls/properties.js";
import { items } from "./ItemCollection.js";

export interface ImageList {
  /** The size to which images are scaled when they are added. */
  ImageSize: Size;
  /** The colour that becomes transparent in the images that are added. */
  TransparentColor: Color;
  /** Stored, with no effect: images keep all their colours. */
  ColorDepth: ColorDepth;
  /** The images that the designer stored. Setting it replaces the images, and their size. */
  ImageStream: ImageListStreamer | null;
}

/** Small images of one size, which controls refer to by position or by key. */
export class ImageList extends Component {
  static override [fullName] = "System.Windows.Forms.ImageList";

  static {
    defineProperties(this, {
      ImageSize: new Size(16, 16),
      TransparentColor: Color.Transparent,
      ColorDepth: ColorDepth.Depth8Bit,
    });
    defineProperties(this, { ImageStream: optional(ImageListStreamer) }, (list) => {
      const stored = list.ImageStream?.[storedImages] ?? [];
      list.Images.Clear();
      list.ImageSize = stored[0]?.Size ?? list.ImageSize;
      for (const image of stored) list.Images[items].push(image);
    });
  }

  /** The class of `Images`. */
  static readonly ImageCollection = ImageCollection;

  /** The images. */
  readonly Images: ImageCollection = new ImageCollection(this);
  /** Anything that the program wants to keep with the list. */
  Tag: unknown = null;

  /** An empty list, which the container, if one is given, disposes. */
  constructor(container: IContainer | null = null) {
    super();
    container?.Add(this);
  }

  /** Draws the image at a position of the list. */
  Draw(g: Graphics, pt: Point, index: number): void;
  /** The same, at coordinates. */
  Draw(g: Graphics, x: number, y: number, index: number): void;
  /** The same, stretched to a size. */
  Draw(g: Graphics, x: number, y: number, width: number, height: number, index: number): void;
  Draw(g: Graphics, ...rest: (Point | number)[]): void {
    const image = this.Images.get_Item(rest.pop() as number);
    const [x = 0, y = 0, width = image.Width, height = image.Height] = coordinates(rest, 2, 4);
    g.DrawImage(image, x, y, width, height);
  }
}

/** The image of a list that has the key or, without one, the position; or null. */
export function listedImage(list: ImageList | null, key: string, index: number): Image | null {
  return list?.Images[items][key === "" ? index : list.Images.IndexOfKey(key)] ?? null;
}
