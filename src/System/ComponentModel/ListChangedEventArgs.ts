import { EventArgs } from "../EventArgs.js";
import { fullName } from "../internal/runtime/symbols.js";
import type { ListChangedType } from "./ListChangedType.js";

/** A list changed. */
export class ListChangedEventArgs extends EventArgs {
  static override [fullName] = "System.ComponentModel.ListChangedEventArgs";

  /** How. */
  readonly ListChangedType: ListChangedType;
  /** The position of the item, or -1. */
  readonly NewIndex: number;

  /** Describes the event. */
  constructor(listChangedType: ListChangedType, newIndex: number) {
    super();
    this.ListChangedType = listChangedType;
    this.NewIndex = newIndex;
  }
}
