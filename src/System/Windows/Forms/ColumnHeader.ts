import { Component } from "../../ComponentModel/Component.js";
import { checkEnum } from "../../Enum.js";
import { ICloneable } from "../../ICloneable.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { ColumnHeaderAutoResizeStyle } from "./ColumnHeaderAutoResizeStyle.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { defineProperties } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";
import { fittedWidth } from "./internal/rows/list-view-layout.js";
import { implement } from "../../internal/types/declarations.js";
import type { ListView } from "./ListView.js";

export interface ColumnHeader {
  /** The name by which code finds it. */
  Name: string;
  /** The caption. */
  Text: string;
  /** The width. -1 fits the column's content, and -2 its header too. */
  Width: number;
  /** Where the texts sit. */
  TextAlign: HorizontalAlignment;
  /** Stored, with no effect. */
  DisplayIndex: number;
}

/** A column of a ListView that shows details. */
export class ColumnHeader extends Component {
  static override [fullName] = "System.Windows.Forms.ColumnHeader";

  static {
    implement(this, ICloneable);
  }

  static {
    defineProperties(this, {
      Name: "",
      Text: "ColumnHeader",
      Width: 60,
      TextAlign: HorizontalAlignment.Left,
      DisplayIndex: -1,
    });
  }

  /** Anything that the program wants to keep with the column. */
  Tag: unknown = null;
  [partOf]: ListView | null = null;

  /** The list that holds it, or null. */
  get ListView(): ListView | null {
    return this[partOf];
  }

  /** Its position in its list, or -1. */
  get Index(): number {
    return this.ListView?.Columns.IndexOf(this) ?? -1;
  }

  /** Fits its width to what it holds now. */
  AutoResize(headerAutoResize: ColumnHeaderAutoResizeStyle): void {
    checkEnum(headerAutoResize, ColumnHeaderAutoResizeStyle, "headerAutoResize");
    if (this.ListView && headerAutoResize !== ColumnHeaderAutoResizeStyle.None)
      this.Width = fittedWidth(this.ListView, this.Index, headerAutoResize === ColumnHeaderAutoResizeStyle.HeaderSize);
  }
}
