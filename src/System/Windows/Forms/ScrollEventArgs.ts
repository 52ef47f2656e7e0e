import { EventArgs } from "../../EventArgs.js";
import { fullName } from "../../internal/runtime/symbols.js";
import type { ScrollEventType } from "./ScrollEventType.js";
import type { ScrollOrientation } from "./ScrollOrientation.js";

/** The user scrolled. */
export class ScrollEventArgs extends EventArgs {
  static override [fullName] = "System.Windows.Forms.ScrollEventArgs";

  /** What the user did. */
  readonly Type: ScrollEventType;
  /** The position before. */
  readonly OldValue: number;
  /** The new position. */
  NewValue: number;
  /** The direction. */
  readonly ScrollOrientation: ScrollOrientation;

  /** Describes the event. */
  constructor(type: ScrollEventType, oldValue: number, newValue: number, scrollOrientation: ScrollOrientation) {
    super();
    this.Type = type;
    this.OldValue = oldValue;
    this.NewValue = newValue;
    this.ScrollOrientation = scrollOrientation;
  }
}
