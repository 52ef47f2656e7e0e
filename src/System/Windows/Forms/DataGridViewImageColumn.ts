import { Image } from "../../Drawing/Image.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewColumn } from "./DataGridViewColumn.js";
import { DataGridViewImageCell } from "./DataGridViewImageCell.js";
import { DataGridViewImageCellLayout } from "./DataGridViewImageCellLayout.js";
import { defineProperties, optional } from "./internal/controls/properties.js";

export interface DataGridViewImageColumn {
  /** The image of the cells that have none, or null. */
  Image: Image | null;
  /** Whether the images are stretched over their cells. */
  ImageLayout: DataGridViewImageCellLayout;
}

/** A column of images. */
export class DataGridViewImageColumn extends DataGridViewColumn {
  static override [fullName] = "System.Windows.Forms.DataGridViewImageColumn";

  static {
    defineProperties(this, { Image: optional(Image), ImageLayout: DataGridViewImageCellLayout.Normal });
  }

  constructor() {
    super(new DataGridViewImageCell());
  }
}
