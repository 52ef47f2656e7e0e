import type { EventArgs } from "../EventArgs.js";

/** What `add_…` and `remove_…` take: a delegate, such as an `EventHandler`, or a plain function of the same shape. */
export type Handler<Args = EventArgs> = (sender: unknown, e: Args) => unknown;
