import { Point } from "../../Drawing/Point.js";
import { SystemColors } from "../../Drawing/SystemColors.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { BorderStyle } from "./BorderStyle.js";
import { Control } from "./Control.js";
import type { Form } from "./Form.js";
import { FormWindowState } from "./FormWindowState.js";
import { arrange, traits, type Traits } from "./internal/controls/state.js";
import { life } from "./internal/controls/window-life.js";
import { openForms } from "./internal/desktop/windows.js";
import { MdiLayout } from "./MdiLayout.js";

/** The area of a form that holds its child windows. `IsMdiContainer` makes one. */
export class MdiClient extends Control {
  static override [fullName] = "System.Windows.Forms.MdiClient";

  /** The child windows, in the order of opening. */
  get MdiChildren(): Form[] {
    return openForms().filter((form) => form.Parent === this);
  }

  override get [traits](): Traits {
    return { backColor: SystemColors.AppWorkspace, border: BorderStyle.Fixed3D };
  }

  override [arrange](): void {
    for (const child of this.MdiChildren)
      if (child.WindowState === FormWindowState.Maximized) child[life].placement.applyState();
  }
}

const CASCADE_STEP = 22;

export function arrangeChildren(client: MdiClient, layout: MdiLayout): void {
  const { Width, Height } = client.ClientSize;
  const isIcon = (child: Form): boolean => child.WindowState === FormWindowState.Minimized;
  const children = client.MdiChildren.filter(
    (child) => child.Visible && isIcon(child) === (layout === MdiLayout.ArrangeIcons),
  );
  const [width, height] = [Math.floor(Width / children.length), Math.floor(Height / children.length)];
  children.forEach((child, i) => {
    if (!isIcon(child)) child.WindowState = FormWindowState.Normal;
    if (layout === MdiLayout.TileHorizontal) child.SetBounds(0, i * height, Width, height);
    else if (layout === MdiLayout.TileVertical) child.SetBounds(i * width, 0, width, Height);
    else if (layout === MdiLayout.Cascade) child.Location = new Point(i * CASCADE_STEP, i * CASCADE_STEP);
    else child.Location = new Point(i * child.Width, Height - child.Height);
  });
}
