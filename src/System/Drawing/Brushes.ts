import { palette } from "./internal/colors/palette.js";
import { NAMED_COLORS } from "./internal/colors/values.generated.js";
import { Color } from "./Color.js";
import type { ColorName } from "./ColorName.js";
import type { Brush } from "./Brush.js";
import { shared } from "./internal/rendering/lifetime.js";
import { SolidBrush } from "./SolidBrush.js";

/** A solid brush for each named colour, such as `Brushes.Red`. They cannot be changed. */
export const Brushes: Readonly<Record<ColorName, Brush>> = palette(NAMED_COLORS, (name) =>
  shared(new SolidBrush(Color.FromName(name))),
);
