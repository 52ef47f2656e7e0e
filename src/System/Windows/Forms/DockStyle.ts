import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** The edge of its parent that a control fills. The control added last docks first. */
export class DockStyle extends Enum<"DockStyle"> {
  static override [fullName] = "System.Windows.Forms.DockStyle";

  /** None: `Anchor` applies. */
  static readonly None = new DockStyle(0);
  /** The top. */
  static readonly Top = new DockStyle(1);
  /** The bottom. */
  static readonly Bottom = new DockStyle(2);
  /** The left. */
  static readonly Left = new DockStyle(3);
  /** The right. */
  static readonly Right = new DockStyle(4);
  /** All that the others leave. */
  static readonly Fill = new DockStyle(5);
}
