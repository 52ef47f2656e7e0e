import { ICloneable } from "../../ICloneable.js";
import { fullName } from "../../internal/runtime/symbols.js";
import { implement } from "../../internal/types/declarations.js";
import { Object as SystemObject } from "../../Object.js";
import type { Control } from "./Control.js";

/** The sides of a control's `Padding`, as the designer of 2003 sets them. */
export class DockPaddingEdges extends SystemObject {
  static override [fullName] = "System.Windows.Forms.ScrollableControl+DockPaddingEdges";

  static {
    implement(this, ICloneable);
  }

  static {
    for (const side of ["All", "Left", "Top", "Right", "Bottom"] as const)
      Object.defineProperty(this.prototype, side, {
        get(this: DockPaddingEdges) {
          return this.#owner.Padding[side];
        },
        set(this: DockPaddingEdges, value: number) {
          this.#owner.Padding = Object.assign(this.#owner.Padding, { [side]: value });
        },
      });
  }

  /** The room on every side, or -1 when the sides differ. */
  declare All: number;
  /** The room on the left. */
  declare Left: number;
  /** The room above. */
  declare Top: number;
  /** The room on the right. */
  declare Right: number;
  /** The room below. */
  declare Bottom: number;

  readonly #owner: Control;

  /** The sides of `owner`. */
  constructor(owner: Control) {
    super();
    this.#owner = owner;
  }
}
