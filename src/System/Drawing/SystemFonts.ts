import { fullName } from "../internal/runtime/symbols.js";
import { Font } from "./Font.js";
import { FontFamily } from "./FontFamily.js";

/** The fonts of the user interface. They are fixed, and each call gives a new Font. */
export abstract class SystemFonts {
  static [fullName] = "System.Drawing.SystemFonts";

  /** Microsoft Sans Serif at 8.25 points. */
  static get DefaultFont(): Font {
    return new Font(FontFamily.GenericSansSerif, 8.25);
  }

  /** The same as `DefaultFont`. */
  static get DialogFont(): Font {
    return SystemFonts.DefaultFont;
  }

  /** Segoe UI at 9 points. */
  static get MenuFont(): Font {
    return new Font("Segoe UI", 9);
  }

  /** The same as `MenuFont`. */
  static get CaptionFont(): Font {
    return SystemFonts.MenuFont;
  }

  /** The same as `MenuFont`. */
  static get IconTitleFont(): Font {
    return SystemFonts.MenuFont;
  }

  /** The same as `MenuFont`. */
  static get MessageBoxFont(): Font {
    return SystemFonts.MenuFont;
  }

  /** The same as `MenuFont`. */
  static get StatusFont(): Font {
    return SystemFonts.MenuFont;
  }
}
