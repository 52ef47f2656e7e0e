import { palette } from "./internal/colors/palette.js";
import { NAMED_COLORS } from "./internal/colors/values.generated.js";
import { Color } from "./Color.js";
import type { ColorName } from "./ColorName.js";
import { shared } from "./internal/rendering/lifetime.js";
import { Pen } from "./Pen.js";

/** A pen of width 1 for each named colour, such as `Pens.Black`. They cannot be changed. */
export const Pens: Readonly<Record<ColorName, Pen>> = palette(NAMED_COLORS, (name) =>
  shared(new Pen(Color.FromName(name))),
);
