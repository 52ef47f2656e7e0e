import { Component } from "../../ComponentModel/Component.js";
import type { Events } from "../../ComponentModel/Events.js";
import type { Handler } from "../../ComponentModel/Handler.js";
import { defineEvents, fire, raise } from "../../ComponentModel/internal/events/events.js";
import { Color } from "../../Drawing/Color.js";
import { ContentAlignment } from "../../Drawing/ContentAlignment.js";
import type { Font } from "../../Drawing/Font.js";
import { Bitmap, Image } from "../../Drawing/Image.js";
import { Size } from "../../Drawing/Size.js";
import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { listedImage } from "./ImageList.js";
import { textStyle } from "./internal/controls/appearance.js";
import { defineProperties, optional, preset, ranged } from "./internal/controls/properties.js";
import { stripFont } from "./internal/controls/style.js";
import { textOrEmpty, withoutMnemonic } from "./internal/controls/text.js";
import { imageId } from "./internal/desktop/images.js";
import { partOf } from "./internal/desktop/scene.js";
import type { ItemView } from "./internal/desktop/views.js";
import { menuEntry, type MenuEntry } from "./internal/menus/entries.js";
import { Keys } from "./Keys.js";
import { Padding } from "./Padding.js";
import { TextImageRelation } from "./TextImageRelation.js";
import type { ToolStrip } from "./ToolStrip.js";
import { ToolStripItemAlignment } from "./ToolStripItemAlignment.js";
import { ToolStripItemClickedEventArgs } from "./ToolStripItemClickedEventArgs.js";
import { ToolStripItemDisplayStyle } from "./ToolStripItemDisplayStyle.js";
import { ToolStripItemImageScaling } from "./ToolStripItemImageScaling.js";

/** A method that gives the part of an item's view that is particular to its kind. */
export const itemLook = Symbol("itemLook");

const ITEM_HEIGHT = 22;

export interface ToolStripItem extends Events<{
  /** Raised when the item is clicked or chosen. */
  Click: EventArgs;
  /** Raised when `Text` changes. */
  TextChanged: EventArgs;
  /** Raised when `Enabled` changes. */
  EnabledChanged: EventArgs;
  /** Raised when the mouse comes over an item of a strip. */
  MouseEnter: EventArgs;
  /** Raised when the mouse leaves an item of a strip. */
  MouseLeave: EventArgs;
}> {
  /** The name by which code finds it. On the page it is the attribute `data-name`. */
  Name: string;
  /** The caption, in which `&` marks an access key. */
  get Text(): string;
  set Text(value: string | null);
  /** The text that shows when the mouse rests on it. */
  ToolTipText: string;
  /** Whether it can be chosen. */
  Enabled: boolean;
  /** Whether it is shown. Unlike in .NET, this holds also while its menu is closed. */
  Visible: boolean;
  /** The image, or null. */
  Image: Image | null;
  /** The position of the image in the strip's `ImageList`, or -1. */
  ImageIndex: number;
  /** The key of the image in the strip's `ImageList`. */
  ImageKey: string;
  /** The colour of the image that is transparent. */
  ImageTransparentColor: Color;
  /** Whether the image is scaled. */
  ImageScaling: ToolStripItemImageScaling;
  /** Whether the image, the text or both are shown. */
  DisplayStyle: ToolStripItemDisplayStyle;
  /** Whether the image is above the text, or before it. */
  TextImageRelation: TextImageRelation;
  /** The end of the strip at which it sits. */
  Alignment: ToolStripItemAlignment;
  /** Where the text sits, from left to right, in an item that is wider than it. */
  TextAlign: ContentAlignment;
  /** Whether the width comes from the content, rather than from `Size`. */
  AutoSize: boolean;
  /** The size that was set. It is not measured from the content. */
  Size: Size;
  /** The font. Until it is set, the item is shown in the strip's. */
  Font: Font;
  /** The colour of the text. */
  ForeColor: Color;
  /** The colour behind it. */
  BackColor: Color;
  /** Stored, with no effect. */
  AutoToolTip: boolean;
  /** Stored, with no effect. */
  ImageAlign: ContentAlignment;
  /** Stored, with no effect. */
  Margin: Padding;
  /** Stored, with no effect. */
  Padding: Padding;
}

/** The base of the buttons, labels and menu items of a tool strip. */
export abstract class ToolStripItem extends Component {
  static override [fullName] = "System.Windows.Forms.ToolStripItem";

  static {
    defineEvents(this, "Click", "TextChanged", "EnabledChanged", "MouseEnter", "MouseLeave");
    defineProperties(this, {
      Name: "",
      Text: "",
      ToolTipText: "",
      Enabled: true,
      Visible: true,
      ImageIndex: ranged(-1, -1),
      ImageKey: "",
      ImageScaling: ToolStripItemImageScaling.SizeToFit,
      DisplayStyle: ToolStripItemDisplayStyle.ImageAndText,
      TextImageRelation: TextImageRelation.ImageBeforeText,
      Alignment: ToolStripItemAlignment.Left,
      TextAlign: ContentAlignment.MiddleCenter,
      AutoSize: true,
      Size: new Size(23, ITEM_HEIGHT),
      Font: stripFont,
      ForeColor: Color.Empty,
      BackColor: Color.Empty,
      AutoToolTip: true,
      ImageAlign: ContentAlignment.MiddleCenter,
      Margin: new Padding(0, 1, 0, 2),
      Padding: Padding.Empty,
    });
    defineProperties(
      this,
      { Image: optional(Image), ImageTransparentColor: Color.Empty },
      (item) => (item.#keyed = null),
    );
  }

  /** Anything that the program wants to keep with the item. */
  Tag: unknown = null;
  /** The strip, or the item whose menu it is in. */
  [partOf]: ToolStrip | ToolStripItem | null = null;
  /** The image, with its transparent colour taken out. */
  #keyed: Bitmap | null = null;

  /** An item with, as far as they are given, a text, an image, a Click handler and a name. */
  constructor(text?: string | null, image?: Image | null, onClick?: Handler | null, name?: string | null);
  /** An item with an image. */
  constructor(image: Image);
  constructor(
    first: string | Image | null = null,
    image: Image | null = null,
    onClick: Handler | null = null,
    name: string | null = null,
  ) {
    super();
    const [text, picture] = first instanceof Image ? [null, first] : [first, image];
    preset<ToolStripItem>(this, { Text: textOrEmpty(text), Name: textOrEmpty(name) });
    this.Image = picture;
    if (onClick) this.add_Click(onClick);
  }

  /** The strip or the context menu that holds it, at any depth, or null. */
  get Owner(): ToolStrip | null {
    const above = this[partOf];
    return above instanceof ToolStripItem ? above.Owner : above;
  }

  /** The item whose menu it is in, or null. */
  get OwnerItem(): ToolStripItem | null {
    return this[partOf] instanceof ToolStripItem ? this[partOf] : null;
  }

  /** The same as `Visible`. */
  get Available(): boolean {
    return this.Visible;
  }

  set Available(value: boolean) {
    this.Visible = value;
  }

  /** The width of `Size`. */
  get Width(): number {
    return this.Size.Width;
  }

  set Width(value: number) {
    this.Size = new Size(value, this.Height);
  }

  /** The height of `Size`. */
  get Height(): number {
    return this.Size.Height;
  }

  set Height(value: number) {
    this.Size = new Size(this.Width, value);
  }

  /** The same as `Owner`. */
  GetCurrentParent(): ToolStrip | null {
    return this.Owner;
  }

  /** Does what a click does, unless it is disabled or hidden. */
  PerformClick(): void {
    if (!this.Enabled || !this.Visible) return;
    const above = this[partOf];
    if (above)
      fire(
        above,
        above instanceof ToolStripItem ? "DropDownItemClicked" : "ItemClicked",
        new ToolStripItemClickedEventArgs(this),
      );
    this.OnClick(EventArgs.Empty);
  }

  /** The text. */
  override ToString(): string {
    return this.Text || super.ToString();
  }

  /** Raises Click. */
  protected OnClick(e: EventArgs): void {
    raise(this, "Click", e);
  }

  get [menuEntry](): MenuEntry {
    return {
      isVisible: this.Visible,
      isUsable: this.Enabled,
      text: this.Text,
      shortcut: Keys.None,
      describe: (isInMenu) => ({ ...this.#commonLook(isInMenu), ...this[itemLook](isInMenu) }),
      entries: () => [],
      choose: this.PerformClick.bind(this),
      open: () => false,
      close: () => undefined,
    };
  }

  abstract [itemLook](isInMenu: boolean): Partial<ItemView>;

  #commonLook(isInMenu: boolean): ItemView {
    const { Text, Image: Picture, None } = ToolStripItemDisplayStyle;
    const showsText = this.DisplayStyle !== Picture && this.DisplayStyle !== None;
    const isScaled = this.ImageScaling === ToolStripItemImageScaling.SizeToFit;
    return {
      role: isInMenu ? "menuitem" : "button",
      name: this.Name,
      text: this.Text,
      enabled: this.Enabled,
      showsText,
      image: this.DisplayStyle === Text || this.DisplayStyle === None ? 0 : imageId(this.#shownImage()),
      imageSize: isScaled ? this.Owner?.ImageScalingSize.Width : undefined,
      stacked: !isInMenu && this.TextImageRelation === TextImageRelation.ImageAboveText,
      toolTip: this.ToolTipText || (showsText ? "" : withoutMnemonic(this.Text)),
      width: this.AutoSize || isInMenu ? undefined : this.Width,
      atEnd: this.Alignment === ToolStripItemAlignment.Right,
      textAlign: isInMenu ? undefined : horizontalPartOf(this.TextAlign).value,
      ...textStyle(this.Font === stripFont ? null : this.Font, this.ForeColor, this.BackColor),
    };
  }

  #shownImage(): Image | null {
    if (!this.Image || this.ImageTransparentColor.IsEmpty)
      return this.Image ?? listedImage(this.Owner?.ImageList ?? null, this.ImageKey, this.ImageIndex);
    if (!this.#keyed) (this.#keyed = new Bitmap(this.Image)).MakeTransparent(this.ImageTransparentColor);
    return this.#keyed;
  }
}

function horizontalPartOf({ value }: ContentAlignment): HorizontalAlignment {
  const { Left, Center, Right } = HorizontalAlignment;
  return [Left, Center, Right][Math.log2(value) & 3] ?? Left;
}
