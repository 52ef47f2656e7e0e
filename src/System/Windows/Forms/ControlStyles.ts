import { nameFlags } from "../../internal/types/declarations.js";

/** The styles that a control sets with `SetStyle`. Combine them with `|`. */
export enum ControlStyles {
  /** Stored, with no effect. */
  ContainerControl = 1,
  /** Stored, with no effect. */
  UserPaint = 2,
  /** Stored, with no effect. */
  Opaque = 4,
  /** Stored, with no effect. */
  ResizeRedraw = 0x10,
  /** Stored, with no effect. */
  FixedWidth = 0x20,
  /** Stored, with no effect. */
  FixedHeight = 0x40,
  /** The mouse raises Click. */
  StandardClick = 0x100,
  /** It takes the focus. */
  Selectable = 0x200,
  /** Stored, with no effect. */
  UserMouse = 0x400,
  /** Stored, with no effect. */
  SupportsTransparentBackColor = 0x800,
  /** The mouse raises DoubleClick. */
  StandardDoubleClick = 0x1000,
  /** Stored, with no effect. */
  AllPaintingInWmPaint = 0x2000,
  /** Stored, with no effect. */
  CacheText = 0x4000,
  /** Stored, with no effect. */
  EnableNotifyMessage = 0x8000,
  /** Stored, with no effect. */
  DoubleBuffer = 0x10000,
  /** Stored, with no effect. */
  OptimizedDoubleBuffer = 0x20000,
  /** Stored, with no effect. */
  UseTextForAccessibility = 0x40000,
}

nameFlags(ControlStyles, "System.Windows.Forms.ControlStyles");
