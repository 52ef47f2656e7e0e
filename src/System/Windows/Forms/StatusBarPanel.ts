import { Component } from "../../ComponentModel/Component.js";
import { ISupportInitialize } from "../../ComponentModel/ISupportInitialize.js";
import { Icon } from "../../Drawing/Icon.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { HorizontalAlignment } from "./HorizontalAlignment.js";
import { defineProperties, optional, ranged } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";
import type { StatusBar } from "./StatusBar.js";
import { StatusBarPanelAutoSize } from "./StatusBarPanelAutoSize.js";
import { StatusBarPanelBorderStyle } from "./StatusBarPanelBorderStyle.js";

export interface StatusBarPanel {
  /** The name by which code finds it. */
  Name: string;
  /** The text. */
  Text: string;
  /** The text that shows when the mouse rests on it. */
  ToolTipText: string;
  /** The width, unless `AutoSize` decides it. */
  Width: number;
  /** How it gets its width. */
  AutoSize: StatusBarPanelAutoSize;
  /** Where the text sits. */
  Alignment: HorizontalAlignment;
  /** Any but `None` draws a line after the panel. */
  BorderStyle: StatusBarPanelBorderStyle;
  /** The icon, or null. */
  Icon: Icon | null;
  /** Stored, with no effect. */
  MinWidth: number;
}

/** A part of a StatusBar. */
export class StatusBarPanel extends Component implements ISupportInitialize {
  static override [fullName] = "System.Windows.Forms.StatusBarPanel";

  static {
    implement(this, ISupportInitialize);
    defineProperties(this, {
      Name: "",
      Text: "",
      ToolTipText: "",
      Width: ranged(100, 0),
      AutoSize: StatusBarPanelAutoSize.None,
      Alignment: HorizontalAlignment.Left,
      BorderStyle: StatusBarPanelBorderStyle.Sunken,
      Icon: optional(Icon),
      MinWidth: ranged(10, 0),
    });
  }

  /** Anything that the program wants to keep with the panel. */
  Tag: unknown = null;
  [partOf]: StatusBar | null = null;

  /** The bar that holds it, or null. */
  get Parent(): StatusBar | null {
    return this[partOf];
  }

  /** Called by designer code. The order of its settings does not matter anyway. */
  BeginInit(): void {
    // Nothing depends on the order.
  }

  /** The counterpart of `BeginInit`. */
  EndInit(): void {
    // Nothing has waited.
  }
}
