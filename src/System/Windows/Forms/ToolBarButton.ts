import { Component } from "../../ComponentModel/Component.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { defineProperties, optional, ranged } from "./internal/controls/properties.js";
import { partOf } from "./internal/desktop/scene.js";
import { Menu } from "./Menu.js";
import type { ToolBar } from "./ToolBar.js";
import { ToolBarButtonStyle } from "./ToolBarButtonStyle.js";

export interface ToolBarButton {
  /** The name by which code finds it. */
  Name: string;
  /** The caption. */
  Text: string;
  /** The text that shows when the mouse rests on it. */
  ToolTipText: string;
  /** The position of its image in the bar's `ImageList`, or -1. */
  ImageIndex: number;
  /** The key of its image. */
  ImageKey: string;
  /** The kind of button. */
  Style: ToolBarButtonStyle;
  /** Whether it is down. */
  Pushed: boolean;
  /** Whether it can be clicked. */
  Enabled: boolean;
  /** Whether it is shown. */
  Visible: boolean;
  /** The menu of a drop-down button, or null. */
  DropDownMenu: Menu | null;
}

/** A button of a ToolBar. */
export class ToolBarButton extends Component {
  static override [fullName] = "System.Windows.Forms.ToolBarButton";

  static {
    defineProperties(this, {
      Name: "",
      Text: "",
      ToolTipText: "",
      ImageIndex: ranged(-1, -1),
      ImageKey: "",
      Style: ToolBarButtonStyle.PushButton,
      Pushed: false,
      Enabled: true,
      Visible: true,
      DropDownMenu: optional(Menu),
    });
  }

  /** Anything that the program wants to keep with the button. */
  Tag: unknown = null;
  [partOf]: ToolBar | null = null;

  /** A button with a caption. */
  constructor(text = "") {
    super();
    this.Text = text;
  }

  /** The bar that holds it, or null. */
  get Parent(): ToolBar | null {
    return this[partOf];
  }
}
