// Where a window opens, and what maximising and minimising do to its bounds.
import { Point } from "../../../../Drawing/Point.js";
import { Rectangle } from "../../../../Drawing/Rectangle.js";
import type { Form } from "../../Form.js";
import { FormStartPosition } from "../../FormStartPosition.js";
import { FormWindowState } from "../../FormWindowState.js";
import { activeForm, openForms } from "../desktop/windows.js";
import { frameSizeOf } from "./layout.js";
import { screen } from "./screen.js";
import { clamp } from "./text.js";

const CASCADE_STEP = 26;
const MINIMIZED_WIDTH = 160;
/** A centred window sits a little above the middle. */
const MIDDLE = 0.45;

export class WindowPlacement {
  /** The bounds to go back to, while the window is maximised or minimised. */
  restoreBounds: Rectangle | null = null;
  readonly #form: Form;
  /** Where the window was last put automatically. While it stays there, it follows the size of the page. */
  #automatic: Point | null = null;
  #step = 0;

  constructor(form: Form) {
    this.#form = form;
  }

  open(): void {
    const form = this.#form;
    const { CenterScreen, CenterParent, Manual } = FormStartPosition;
    const siblings = openForms().filter((other) => other !== form && other.Parent === form.Parent);
    this.#step = [CenterScreen, CenterParent].includes(form.StartPosition) ? 0 : (siblings.length % 8) * CASCADE_STEP;
    if (form.StartPosition === Manual || (form.Parent && !form.IsMdiChild)) this.#automatic = null;
    else if (form.Parent) form.Location = new Point(this.#step, this.#step);
    else this.centre();
    this.applyState();
  }

  centre(): void {
    const form = this.#form;
    const { Width, Height } = screen.size;
    const owner = form.StartPosition === FormStartPosition.CenterParent ? (form.Owner ?? activeForm()) : null;
    const [x, y] =
      owner && owner !== form
        ? [owner.Left + owner.Width / 2, owner.Top + owner.Height / 2]
        : [Width / 2, Height * MIDDLE];
    const along = (middle: number, length: number, room: number): number =>
      clamp(Math.round(middle - length / 2) + this.#step, 0, room - length);
    form.Location = this.#automatic = new Point(along(x, form.Width, Width), along(y, form.Height, Height));
  }

  /** For when the size of the page, or of a window that is not yet seen, has changed. */
  fitScreen(): void {
    if (this.restoreBounds) this.applyState();
    else if (this.#form.Location.Equals(this.#automatic)) this.centre();
  }

  applyState(): void {
    const form = this.#form;
    const normal = this.restoreBounds ?? form.Bounds;
    if (form.WindowState === FormWindowState.Normal) {
      this.restoreBounds = null;
      form.Bounds = normal;
      return;
    }
    this.restoreBounds = normal;
    form.Bounds =
      form.WindowState === FormWindowState.Maximized
        ? new Rectangle(Point.Empty, form.Parent?.ClientSize ?? screen.size)
        : new Rectangle(normal.X, normal.Y, MINIMIZED_WIDTH, frameSizeOf(form).Height);
  }
}
