import { Image } from "../../Drawing/Image.js";
import { Region } from "../../Drawing/Region.js";
import { Size } from "../../Drawing/Size.js";
import { AccessibleRole } from "./AccessibleRole.js";
import type { ContextMenu } from "./ContextMenu.js";
import type { ContextMenuStrip } from "./ContextMenuStrip.js";
import type { Control } from "./Control.js";
import { ImageLayout } from "./ImageLayout.js";
import { ImeMode } from "./ImeMode.js";
import { layOut, refit } from "./internal/controls/layout.js";
import { defineProperties, optional } from "./internal/controls/properties.js";
import { Padding } from "./Padding.js";
import { RightToLeft } from "./RightToLeft.js";

/** The properties of every {@link Control} that only hold a setting. */
export interface ControlProperties {
  /** The name by which code finds the control. On the page it is the attribute `data-name`. */
  get Name(): string;
  set Name(value: string | null);
  /** What a screen reader says about the control after its name. */
  AccessibleDescription: string;
  /** Whether the control takes the size of its content. The size of a text is an estimate. */
  AutoSize: boolean;
  /** The least size. */
  MinimumSize: Size;
  /** The greatest size. 0 is no limit. */
  MaximumSize: Size;
  /** The room that a flow or a table leaves round the control. */
  Margin: Padding;
  /** The room that docked children, and the text of a label or a button, leave at the edges. */
  Padding: Padding;
  /** The image behind the content, or null. */
  BackgroundImage: Image | null;
  /** How the background image is placed. */
  BackgroundImageLayout: ImageLayout;
  /** The shape to which the control is cut, or null. */
  Region: Region | null;
  /** The menu that the right button opens, or null. */
  ContextMenu: ContextMenu | null;
  /** The menu that the right button opens when there is no `ContextMenu`, or null. */
  ContextMenuStrip: ContextMenuStrip | null;
  /** Whether Tab stops at it, if it is of a kind that takes the focus. */
  TabStop: boolean;
  /** Whether the mouse pointer shows that the program is busy. */
  UseWaitCursor: boolean;
  /** Stored, with no effect. */
  AccessibleRole: AccessibleRole;
  /** Stored, with no effect. */
  AllowDrop: boolean;
  /** Stored, with no effect. A control has the mouse for as long as a button that went down on it is held. */
  Capture: boolean;
  /** Stored, with no effect. */
  ImeMode: ImeMode;
  /** Stored, with no effect. */
  RightToLeft: RightToLeft;
}

export function defineControlProperties(type: { readonly prototype: Control }): void {
  defineProperties(type, {
    Name: "",
    AccessibleDescription: "",
    Region: optional(Region),
    ContextMenu: null,
    ContextMenuStrip: null,
    TabStop: true,
    AccessibleRole: AccessibleRole.Default,
    AllowDrop: false,
    Capture: false,
    ImeMode: ImeMode.NoControl,
    RightToLeft: RightToLeft.No,
  });
  defineProperties(
    type,
    { AutoSize: false, MinimumSize: Size.Empty, MaximumSize: Size.Empty, Margin: new Padding(3) },
    refit,
  );
  defineProperties(type, { Padding: Padding.Empty }, (control) => {
    refit(control);
    layOut(control);
  });
  const background = { BackgroundImage: optional(Image), BackgroundImageLayout: ImageLayout.Tile };
  defineProperties(type, { ...background, UseWaitCursor: false }, (control) => {
    control.Invalidate(true);
  });
}
