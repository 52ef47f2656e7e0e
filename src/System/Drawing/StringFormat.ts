import { ICloneable } from "../ICloneable.js";
import { fullName } from "../internal/runtime/symbols.js";
import { DrawingResource } from "./DrawingResource.js";
import { implement } from "../internal/types/declarations.js";
import { StringAlignment } from "./StringAlignment.js";
import type { StringFormatFlags } from "./StringFormatFlags.js";
import { StringTrimming } from "./StringTrimming.js";

/** How `DrawString` lays text out. */
export class StringFormat extends DrawingResource {
  static override [fullName] = "System.Drawing.StringFormat";

  static {
    implement(this, ICloneable);
  }

  /** Where each line sits, from left to right. */
  Alignment: StringAlignment = StringAlignment.Near;
  /** Where the lines sit, from top to bottom. */
  LineAlignment: StringAlignment = StringAlignment.Near;
  /** Stored, with no effect: a text that does not fit is clipped. */
  Trimming: StringTrimming = StringTrimming.Character;
  /** Wrapping and clipping. */
  FormatFlags: StringFormatFlags | 0;

  /** Starts at the top left, with the given flags. */
  constructor(options?: StringFormatFlags | 0);
  /** A copy of another format. */
  constructor(format: StringFormat);
  constructor(source: StringFormatFlags | 0 | StringFormat = 0) {
    super();
    if (source instanceof StringFormat) {
      this.Alignment = source.Alignment;
      this.LineAlignment = source.LineAlignment;
      this.FormatFlags = source.FormatFlags;
    } else this.FormatFlags = source;
  }

  /** A new format with the defaults. */
  static get GenericDefault(): StringFormat {
    return new StringFormat();
  }

  /** A copy. */
  Clone(): StringFormat {
    return new StringFormat(this);
  }
}
