import { Enum } from "../../Enum.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What the user did to a scroll bar. */
export class ScrollEventType extends Enum<"ScrollEventType"> {
  static override [fullName] = "System.Windows.Forms.ScrollEventType";

  /** A step back. */
  static readonly SmallDecrement = new ScrollEventType(0);
  /** A step on. */
  static readonly SmallIncrement = new ScrollEventType(1);
  /** A page back. */
  static readonly LargeDecrement = new ScrollEventType(2);
  /** A page on. */
  static readonly LargeIncrement = new ScrollEventType(3);
  /** Dropped the thumb. */
  static readonly ThumbPosition = new ScrollEventType(4);
  /** Is dragging the thumb. */
  static readonly ThumbTrack = new ScrollEventType(5);
  /** Went to the start. */
  static readonly First = new ScrollEventType(6);
  /** Went to the end. */
  static readonly Last = new ScrollEventType(7);
  /** Finished scrolling. */
  static readonly EndScroll = new ScrollEventType(8);
}
