import type { Events } from "../../ComponentModel/Events.js";
import { defineEvents, fire } from "../../ComponentModel/internal/events/events.js";
import { Size } from "../../Drawing/Size.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { Control } from "./Control.js";
import { DockStyle } from "./DockStyle.js";
import { defineProperties } from "./internal/controls/properties.js";
import { look, receive, stateOf, traits, type Input, type Traits } from "./internal/controls/state.js";
import { imageId } from "./internal/desktop/images.js";
import type { Look } from "./internal/desktop/views.js";
import { items } from "./ItemCollection.js";
import { StatusBarPanelAutoSize } from "./StatusBarPanelAutoSize.js";
import { StatusBarPanelBorderStyle } from "./StatusBarPanelBorderStyle.js";
import { StatusBarPanelClickEventArgs } from "./StatusBarPanelClickEventArgs.js";
import { StatusBarPanelCollection } from "./StatusBarPanelCollection.js";

export interface StatusBar extends Events<{
  /** Raised when a panel is clicked. */
  PanelClick: StatusBarPanelClickEventArgs;
}> {
  /** Whether the panels are shown, rather than `Text`. */
  ShowPanels: boolean;
  /** Stored, with no effect. */
  SizingGrip: boolean;
}

/** The status bar of 2003, docked at the bottom. */
export class StatusBar extends Control {
  static override [fullName] = "System.Windows.Forms.StatusBar";

  static {
    defineEvents(this, "PanelClick");
    defineProperties(this, { ShowPanels: false, SizingGrip: true });
  }

  /** The panels. */
  readonly Panels: StatusBarPanelCollection = new StatusBarPanelCollection(this);

  constructor() {
    super();
    stateOf(this).dock = DockStyle.Bottom;
  }

  /** 100 by 22. */
  protected override get DefaultSize(): Size {
    return new Size(100, 22);
  }

  override get [traits](): Traits {
    return { hasContent: true };
  }

  override [look](): Look {
    const label = { role: "label", enabled: this.Enabled } as const;
    const panels = this.Panels[items].map((panel) => ({
      ...label,
      name: panel.Name,
      text: panel.Text,
      toolTip: panel.ToolTipText,
      image: imageId(panel.Icon),
      imageSize: 16,
      width: panel.AutoSize === StatusBarPanelAutoSize.None ? panel.Width : undefined,
      springs: panel.AutoSize === StatusBarPanelAutoSize.Spring,
      framed: panel.BorderStyle !== StatusBarPanelBorderStyle.None,
      textAlign: panel.Alignment.value,
    }));
    return {
      kind: "strip",
      role: "status",
      isVertical: false,
      items: this.ShowPanels ? panels : [{ ...label, name: "", text: this.Text }],
    };
  }

  override [receive](input: Input): void {
    if (input.type !== "mouseUp" || !this.ShowPanels) return;
    const [panel, { Button, Clicks, X, Y }] = [this.Panels[items][input.part], input.e];
    if (panel) fire(this, "PanelClick", new StatusBarPanelClickEventArgs(panel, Button, Clicks, X, Y));
  }
}
