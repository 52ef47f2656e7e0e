import { Color } from "../../Drawing/Color.js";
import { Font } from "../../Drawing/Font.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Object as SystemObject } from "../../Object.js";
import { defineProperties, optional, preset } from "./internal/controls/properties.js";
import { textOrEmpty } from "./internal/controls/text.js";
import { partOf } from "./internal/desktop/scene.js";
import type { ListViewItem } from "./ListViewItem.js";

export interface ListViewSubItem {
  /** The text. */
  get Text(): string;
  set Text(value: string | null);
  /** The name by which code finds it. */
  Name: string;
  /** The colour of the text, or `Color.Empty` for the list's. */
  ForeColor: Color;
  /** The colour behind it, or `Color.Empty` for the list's. */
  BackColor: Color;
  /** The font, or null for the list's. */
  Font: Font | null;
}

/** What an item of a ListView has in one column. The first is the item's own text. */
export class ListViewSubItem extends SystemObject {
  static override [fullName] = "System.Windows.Forms.ListViewItem+ListViewSubItem";

  static {
    defineProperties(this, {
      Text: "",
      Name: "",
      ForeColor: Color.Empty,
      BackColor: Color.Empty,
      Font: optional(Font),
    });
  }

  /** Anything that the program wants to keep with it. */
  Tag: unknown = null;
  [partOf]: ListViewItem | null = null;

  /** A text with, if they are given, its colours and font. It belongs to the item to whose `SubItems` it is added. */
  constructor(
    _owner: ListViewItem | null = null,
    text: string | null = "",
    foreColor?: Color,
    backColor?: Color,
    font?: Font | null,
  ) {
    super();
    preset<ListViewSubItem>(this, { Text: textOrEmpty(text) });
    if (foreColor && backColor) [this.ForeColor, this.BackColor, this.Font] = [foreColor, backColor, font ?? null];
  }
}
