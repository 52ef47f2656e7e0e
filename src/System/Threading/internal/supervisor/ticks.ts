import { now } from "../memory/layout.js";
import type { Plan } from "./messages.js";

/** The plan of a timer that has just fired. Ticks that were missed are not made up for. */
export const nextTick = (plan: Plan): Plan => ({
  ...plan,
  first: Math.max(plan.first + plan.period, now() + plan.period / 2),
});
