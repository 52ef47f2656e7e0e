import type { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import type { Image } from "../../Drawing/Image.js";
import type { FlatStyle } from "./FlatStyle.js";
import type { ImageList } from "./ImageList.js";

/** The properties that labels and buttons share. */
export interface CaptionProperties {
  /** Where the text sits. */
  TextAlign: ContentAlignment;
  /** Whether `&` marks an access key, so that `&&` shows one ampersand. */
  UseMnemonic: boolean;
  /** The image, or null. */
  Image: Image | null;
  /** Where the image sits. */
  ImageAlign: ContentAlignment;
  /** The list from which the image comes when `Image` is null. */
  ImageList: ImageList | null;
  /** The position of the image in the list, or -1. */
  ImageIndex: number;
  /** The key of the image in the list. It goes before `ImageIndex`. */
  ImageKey: string;
  /** How a push button is drawn. On other controls it is stored, with no effect. */
  FlatStyle: FlatStyle;
  /** Stored, with no effect. */
  AutoEllipsis: boolean;
  /** Stored, with no effect. */
  UseCompatibleTextRendering: boolean;
}
