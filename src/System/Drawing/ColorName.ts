import type { NAMED_COLORS } from "./internal/colors/values.generated.js";

/** The name of one of Color's named colours, such as `"Red"`. */
export type ColorName = keyof typeof NAMED_COLORS;
