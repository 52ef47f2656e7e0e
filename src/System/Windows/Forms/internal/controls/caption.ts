// The text and the image of a label or a button.
import { ContentAlignment } from "../../../../Drawing/ContentAlignment.js";
import { Image } from "../../../../Drawing/Image.js";
import { Size } from "../../../../Drawing/Size.js";
import type { Control } from "../../Control.js";
import { FlatStyle } from "../../FlatStyle.js";
import { ImageList, listedImage } from "../../ImageList.js";
import { TextImageRelation } from "../../TextImageRelation.js";
import { imageId } from "../desktop/images.js";
import type { Caption } from "../desktop/views.js";
import { sidesOf } from "./appearance.js";
import { frameSizeOf } from "./layout.js";
import { optional, ranged } from "./properties.js";
import { textSize } from "./text-size.js";
import { withoutMnemonic } from "./text.js";

export interface Captioned extends Control {
  readonly TextAlign: ContentAlignment;
  readonly ImageAlign: ContentAlignment;
  readonly UseMnemonic: boolean;
  readonly Image: Image | null;
  readonly ImageList: ImageList | null;
  readonly ImageIndex: number;
  readonly ImageKey: string;
}

/** The properties that labels and buttons share, with their first values. */
export const CAPTION_PROPERTIES = {
  ImageAlign: ContentAlignment.MiddleCenter,
  UseMnemonic: true,
  Image: optional(Image),
  ImageList: optional(ImageList),
  ImageIndex: ranged(-1, -1),
  ImageKey: "",
  FlatStyle: FlatStyle.Standard,
  AutoEllipsis: false,
  UseCompatibleTextRendering: false,
};

export const imageOf = (control: Captioned): Image | null =>
  control.Image ?? listedImage(control.ImageList, control.ImageKey, control.ImageIndex);

export function captionOf(control: Captioned, relation = TextImageRelation.Overlay): Caption {
  return {
    text: control.Text,
    mnemonic: control.UseMnemonic,
    wraps: !control.AutoSize || control.MaximumSize.Width > 0,
    padding: sidesOf(control.Padding),
    align: control.TextAlign.value,
    image: imageId(imageOf(control)),
    imageAlign: control.ImageAlign.value,
    relation: relation.value,
  };
}

/** The size of the text, with the padding, the border and some more room. */
export function captionSize(control: Captioned, more: Size): Size {
  const around = Size.Add(Size.Add(control.Padding.Size, frameSizeOf(control)), more);
  const text = control.UseMnemonic ? withoutMnemonic(control.Text) : control.Text;
  return Size.Add(
    textSize(text, control.Font, Math.max(1, (control.MaximumSize.Width || Infinity) - around.Width)),
    around,
  );
}
