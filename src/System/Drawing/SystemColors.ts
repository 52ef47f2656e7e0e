import { palette } from "./internal/colors/palette.js";
import { SYSTEM_COLORS } from "./internal/colors/values.generated.js";
import { Color } from "./Color.js";
import type { SystemColorName } from "./SystemColorName.js";

/** The colours of the user interface, such as `SystemColors.Control`. They are fixed, as in .NET on Linux. */
export const SystemColors: Readonly<Record<SystemColorName, Color>> = palette(SYSTEM_COLORS, (name) =>
  Color.FromName(name),
);
