// Images reach the page once each, however many controls and rows show them.
import type { Icon } from "../../../../Drawing/Icon.js";
import type { Image } from "../../../../Drawing/Image.js";
import { dataUrl } from "../../../../Drawing/internal/rendering/surface.js";
import { refer, view, type Shown } from "./scene.js";
import type { ImageId } from "./views.js";

const shownImages = new WeakMap<Image | Icon, Shown & { readonly url: string }>();

/** For use in a view. An image that has been disposed stays as it was last seen. */
export function imageId(image: Image | Icon | null | undefined): ImageId {
  if (!image) return 0;
  let shown = shownImages.get(image);
  const url = image[dataUrl];
  if (url !== null && url !== shown?.url)
    shownImages.set(image, (shown = { url, [view]: () => ({ kind: "image", url }) }));
  return shown ? refer(shown) : 0;
}
