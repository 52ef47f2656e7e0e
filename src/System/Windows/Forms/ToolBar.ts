import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import { DockStyle } from "./DockStyle.js";
import { ImageList, listedImage } from "./ImageList.js";
import { refit } from "./internal/controls/layout.js";
import { defineProperties, optional, preset } from "./internal/controls/properties.js";
import { contentSize, look, receive, stateOf, traits, type Input, type Traits } from "./internal/controls/state.js";
import { imageId } from "./internal/desktop/images.js";
import type { Look } from "./internal/desktop/views.js";
import { menuBar, menuEntry, type Bar, type MenuEntry } from "./internal/menus/entries.js";
import { barViews, pointAtBar } from "./internal/menus/tracking.js";
import { items } from "./ItemCollection.js";
import { Keys } from "./Keys.js";
import { ToolBarAppearance } from "./ToolBarAppearance.js";
import type { ToolBarButton } from "./ToolBarButton.js";
import { ToolBarButtonClickEventArgs } from "./ToolBarButtonClickEventArgs.js";
import { ToolBarButtonCollection } from "./ToolBarButtonCollection.js";
import { ToolBarButtonStyle } from "./ToolBarButtonStyle.js";
import { ToolBarTextAlign } from "./ToolBarTextAlign.js";

const FRAME_ROOM = 12;

export interface ToolBar extends Events<{
  /** Raised when a button is clicked. */
  ButtonClick: ToolBarButtonClickEventArgs;
}> {
  /** The list from which the buttons' images come, or null. */
  ImageList: ImageList | null;
  /** Where the buttons have their texts. */
  TextAlign: ToolBarTextAlign;
  /** Whether the buttons' `ToolTipText` is shown. */
  ShowToolTips: boolean;
  /** The border. */
  BorderStyle: BorderStyle;
  /** Stored, with no effect. */
  Appearance: ToolBarAppearance;
  /** Stored, with no effect. */
  ButtonSize: Size;
  /** Stored, with no effect. */
  Divider: boolean;
  /** Stored, with no effect. */
  DropDownArrows: boolean;
  /** Stored, with no effect. */
  Wrappable: boolean;
}

/** The tool bar of 2003, docked at the top. */
export class ToolBar extends Control {
  static override [fullName] = "System.Windows.Forms.ToolBar";

  static {
    defineEvents(this, "ButtonClick");
    defineProperties(this, { ImageList: optional(ImageList), TextAlign: ToolBarTextAlign.Underneath }, refit);
    defineProperties(this, {
      ShowToolTips: true,
      BorderStyle: BorderStyle.None,
      Appearance: ToolBarAppearance.Normal,
      ButtonSize: new Size(24, 22),
      Divider: true,
      DropDownArrows: true,
      Wrappable: true,
    });
  }

  /** The buttons. */
  readonly Buttons: ToolBarButtonCollection = new ToolBarButtonCollection(this);

  constructor() {
    super();
    stateOf(this).dock = DockStyle.Top;
    preset<ToolBar>(this, { AutoSize: true });
  }

  /** 100 by 22. */
  protected override get DefaultSize(): Size {
    return new Size(100, 22);
  }

  override get [traits](): Traits {
    return { hasContent: true, border: this.BorderStyle };
  }

  override [contentSize](): Size {
    const hasLine =
      this.TextAlign === ToolBarTextAlign.Underneath && this.Buttons[items].some((button) => button.Text !== "");
    return new Size(
      this.Width,
      (this.ImageList?.ImageSize.Height ?? 16) + (hasLine ? this.Font.Height + 1 : 0) + FRAME_ROOM,
    );
  }

  override [menuBar](): Bar {
    return { entries: this.Buttons[items].map((button) => this.#entryOf(button)), isMain: false };
  }

  override [look](): Look {
    return { kind: "strip", role: "toolbar", isVertical: false, items: barViews(this) };
  }

  override [receive](input: Input): void {
    if ("part" in input) pointAtBar(this, input);
  }

  #entryOf(button: ToolBarButton): MenuEntry {
    const isSeparator = button.Style === ToolBarButtonStyle.Separator;
    const menu = button.Style === ToolBarButtonStyle.DropDownButton ? button.DropDownMenu?.[menuEntry] : undefined;
    return {
      isVisible: button.Visible,
      isUsable: button.Enabled && !isSeparator,
      isSplit: true,
      text: button.Text,
      shortcut: Keys.None,
      entries: () => menu?.entries() ?? [],
      open: () => menu?.open() ?? false,
      close: () => menu?.close(),
      choose: () => {
        if (button.Style === ToolBarButtonStyle.ToggleButton) button.Pushed = !button.Pushed;
        fire(this, "ButtonClick", new ToolBarButtonClickEventArgs(button));
      },
      describe: () => ({
        role: isSeparator ? "separator" : "button",
        name: button.Name,
        text: button.Text,
        enabled: button.Enabled,
        showsText: button.Text !== "",
        checked: button.Pushed,
        toolTip: this.ShowToolTips ? button.ToolTipText : "",
        image: imageId(listedImage(this.ImageList, button.ImageKey, button.ImageIndex)),
        stacked: this.TextAlign === ToolBarTextAlign.Underneath && !menu,
      }),
    };
  }
}
