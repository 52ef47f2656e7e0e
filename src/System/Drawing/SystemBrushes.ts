import { palette } from "./internal/colors/palette.js";
import { SYSTEM_COLORS } from "./internal/colors/values.generated.js";
import { Color } from "./Color.js";
import type { SystemColorName } from "./SystemColorName.js";
import type { Brush } from "./Brush.js";
import { shared } from "./internal/rendering/lifetime.js";
import { SolidBrush } from "./SolidBrush.js";

/** A solid brush for each system colour. They cannot be changed. */
export const SystemBrushes: Readonly<Record<SystemColorName, Brush>> = palette(SYSTEM_COLORS, (name) =>
  shared(new SolidBrush(Color.FromName(name))),
);
