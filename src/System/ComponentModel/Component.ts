import { EventArgs } from "../EventArgs.js";
import { IDisposable } from "../IDisposable.js";
import { implement } from "../internal/types/declarations.js";
import { interceptDispose } from "../IO/internal/text-overloads/overrides.js";
import { Object as SystemObject } from "../Object.js";
import { fullName } from "../internal/runtime/symbols.js";
import { defineEvents, raise } from "./internal/events/events.js";
import type { Handler } from "./Handler.js";

export interface Component {
  /** Adds a handler that is called when the component is disposed. */
  add_Disposed(handler: Handler): void;
  /** Removes a Disposed handler. */
  remove_Disposed(handler: Handler): void;
}

/** The base of controls, timers and dialogs. */
export class Component extends SystemObject implements IDisposable {
  static override [fullName] = "System.ComponentModel.Component";

  static {
    implement(this, IDisposable);
  }

  static {
    defineEvents(this, "Disposed");
  }

  constructor() {
    super();
    interceptDispose(this);
  }

  /** Releases what the component holds. An override that declares `disposing` gets true. */
  Dispose(disposing?: boolean): void;
  Dispose(): void {
    raise(this, "Disposed", EventArgs.Empty);
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }
}
