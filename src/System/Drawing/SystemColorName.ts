import type { SYSTEM_COLORS } from "./internal/colors/values.generated.js";

/** The name of a system colour, such as `"Control"`. */
export type SystemColorName = keyof typeof SYSTEM_COLORS;
