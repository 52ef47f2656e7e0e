import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import { Icon } from "../../Drawing/Icon.js";
import { Image } from "../../Drawing/Image.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { DataGridViewCell } from "./DataGridViewCell.js";
import { DataGridViewImageCellLayout } from "./DataGridViewImageCellLayout.js";
import type { DataGridViewImageColumn } from "./DataGridViewImageColumn.js";
import { defineProperties } from "./internal/controls/properties.js";
import { imageId } from "./internal/desktop/images.js";
import type { CellView } from "./internal/desktop/views.js";
import { cellLook, editedBy } from "./internal/grid/hooks.js";

export interface DataGridViewImageCell {
  /** Whether the image is stretched over the cell. `Zoom` is shown as `Stretch`. */
  ImageLayout: DataGridViewImageCellLayout;
  /** What a screen reader says, and the tool tip. */
  Description: string;
}

/** A cell whose value is an image or an icon. */
export class DataGridViewImageCell extends DataGridViewCell {
  static override [fullName] = "System.Windows.Forms.DataGridViewImageCell";

  static {
    defineProperties(this, { ImageLayout: DataGridViewImageCellLayout.NotSet, Description: "" });
  }

  override get [editedBy](): null {
    return null;
  }

  override [cellLook](shown: unknown): CellView {
    const column = this.OwningColumn as Partial<DataGridViewImageColumn> | null;
    const layout = this.ImageLayout === DataGridViewImageCellLayout.NotSet ? column?.ImageLayout : this.ImageLayout;
    return {
      text: "",
      image: imageId(shown instanceof Image || shown instanceof Icon ? shown : column?.Image),
      align: ContentAlignment.MiddleCenter.value,
      toolTip: this.Description || this.ToolTipText,
      style: (layout?.value ?? 0) > DataGridViewImageCellLayout.Normal.value ? "stretched" : undefined,
    };
  }
}
