import { ArgumentException } from "../../ArgumentException.js";
import { IList } from "../../Collections/IList.js";
import { Color } from "../../Drawing/Color.js";
import { Icon } from "../../Drawing/Icon.js";
import { Bitmap, Image } from "../../Drawing/Image.js";
import { usable } from "../../Drawing/internal/rendering/lifetime.js";
import { Rectangle } from "../../Drawing/Rectangle.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ImageList } from "./ImageList.js";
import { treeOf } from "./internal/controls/state.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { markChanged } from "./internal/desktop/scene.js";
import { openWindows } from "./internal/desktop/windows.js";
import { implement } from "../../internal/types/declarations.js";
import { admit, isNamed, ItemCollection, items, itemsChanged } from "./ItemCollection.js";

/** The images of an ImageList. It keeps a copy of each, at the list's size. */
export class ImageCollection extends ItemCollection<Image> {
  static override [fullName] = "System.Windows.Forms.ImageList+ImageCollection";

  static {
    implement(this, IList);
  }

  readonly #list: ImageList;
  readonly #keys = new WeakMap<Image, string>();

  /** The images of `list`. */
  constructor(list: ImageList) {
    super();
    this.#list = list;
  }

  /** Whether there are none. */
  get Empty(): boolean {
    return this.Count === 0;
  }

  /** Adds an image or an icon. */
  Add(value: Image | Icon): void;
  /** Adds an image in which a colour becomes transparent, and returns its position. */
  Add(value: Image, transparentColor: Color): number;
  /** Adds an image or an icon under a key. */
  Add(key: string, image: Image | Icon): void;
  Add(first: string | Image | Icon, second?: Image | Icon | Color): number {
    const source = (typeof first === "string" ? second : first) as Image | Icon;
    super.Insert(this.Count, this.#copyOf(source, second instanceof Color ? second : undefined));
    if (typeof first === "string") this.SetKeyName(this.Count - 1, first);
    return this.Count - 1;
  }

  /** Adds an image at a position. */
  override Insert(index: number, item: Image): void {
    super.Insert(index, this.#copyOf(item));
  }

  /**
   * Cuts an image into pieces of the list's width, adds them, and returns the position of the first.
   * @throws {@link ArgumentException} when it is not a row of such pieces.
   */
  AddStrip(value: Image): number {
    const [{ Width, Height }, first] = [this.#list.ImageSize, this.Count];
    if (usable(value, Image, "value").Width % Width !== 0 || value.Height !== Height)
      throw new ArgumentException(
        `An image of ${value.Width} by ${value.Height} is no row of ${Width} by ${Height}.`,
        "value",
      );
    const strip = new Bitmap(value);
    for (let x = 0; x < value.Width; x += Width) this.Add(strip.Clone(new Rectangle(x, 0, Width, Height)));
    return first;
  }

  /** Gives the image at a position a key. */
  SetKeyName(index: number, name: string | null): void {
    this.#keys.set(this.get_Item(index), textOrEmpty(name));
  }

  /** The position of the first image with that key, in any case, or -1. */
  override IndexOfKey(key: string | null): number {
    return this[items].findIndex((image) => isNamed({ Name: this.#keys.get(image) }, key));
  }

  [admit](): void {
    // Each image is a copy of the collection's own.
  }

  [itemsChanged](): void {
    for (const control of openWindows().flatMap(treeOf)) markChanged(control);
  }

  #copyOf(source: Image | Icon, transparent = this.#list.TransparentColor): Bitmap {
    const copy = source instanceof Icon ? source.ToBitmap() : new Bitmap(source);
    if (transparent.A > 0) copy.MakeTransparent(transparent);
    return copy.Size.Equals(this.#list.ImageSize) ? copy : new Bitmap(copy, this.#list.ImageSize);
  }
}
