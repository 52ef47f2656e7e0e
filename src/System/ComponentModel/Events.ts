import type { Handler } from "./Handler.js";

/** The `add_…` and `remove_…` methods of a class, from a table of its events and what their handlers are given. */
export type Events<Table> = {
  readonly [Name in keyof Table as `${"add" | "remove"}_${Name & string}`]: (handler: Handler<Table[Name]>) => void;
};
