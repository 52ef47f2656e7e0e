import { IList } from "../Collections/IList.js";
import { itemsOf } from "../internal/arrays/items.js";
import { EditableList, removeItem } from "../Collections/internal/base/list.js";
import { ArrayStore } from "../Collections/internal/storage/list-store.js";
import { fullName } from "../internal/runtime/symbols.js";
import { wrongType } from "../internal/runtime/wrong-type.js";
import { DefaultTraceListener } from "./DefaultTraceListener.js";
import { implement } from "../internal/types/declarations.js";
import { TraceListener } from "./TraceListener.js";

/** The listeners of {@link Trace} and {@link Debug}. */
export class TraceListenerCollection extends EditableList<TraceListener> {
  static override [fullName] = "System.Diagnostics.TraceListenerCollection";

  static {
    implement(this, IList);
  }

  /** @internal */
  constructor() {
    super(new ArrayStore<TraceListener>([new DefaultTraceListener()]));
  }

  /** The listener at an index. */
  override get_Item(i: number): TraceListener;
  /** The first listener with a name, or null. */
  override get_Item(name: string): TraceListener | null;
  override get_Item(wanted: number | string): TraceListener | null {
    return typeof wanted === "number"
      ? super.get_Item(wanted)
      : ([...this].find(({ Name }) => Name === wanted) ?? null);
  }

  /** Adds a listener, and returns its index. */
  Add(listener: TraceListener): number {
    if (!(listener instanceof TraceListener)) throw wrongType(listener, "listener", "a TraceListener");
    this.Insert(this.Count, listener);
    return this.Count - 1;
  }

  /** Adds several listeners. */
  AddRange(value: Iterable<TraceListener>): void {
    for (const listener of itemsOf(value, "value")) this.Add(listener);
  }

  /** Removes a listener, or the first with a name, if there is one. */
  Remove(listener: TraceListener | string | null): void {
    removeItem<TraceListener | null>(this, typeof listener === "string" ? this.get_Item(listener) : listener);
  }
}
