import { palette } from "./internal/colors/palette.js";
import { SYSTEM_COLORS } from "./internal/colors/values.generated.js";
import { Color } from "./Color.js";
import type { SystemColorName } from "./SystemColorName.js";
import { shared } from "./internal/rendering/lifetime.js";
import { Pen } from "./Pen.js";

/** A pen of width 1 for each system colour. They cannot be changed. */
export const SystemPens: Readonly<Record<SystemColorName, Pen>> = palette(SYSTEM_COLORS, (name) =>
  shared(new Pen(Color.FromName(name))),
);
