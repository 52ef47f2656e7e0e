import { IDisposable } from "../IDisposable.js";
import { implement } from "../internal/types/declarations.js";
import { Object as SystemObject } from "../Object.js";
import { fullName } from "../internal/runtime/symbols.js";
import { dispose } from "./internal/rendering/lifetime.js";

/** The base of what GDI+ wants disposed: pens, brushes, fonts, images and so on. Here, forgetting to leaks nothing. */
export abstract class DrawingResource extends SystemObject implements IDisposable {
  static override [fullName] = "System.MarshalByRefObject";

  static {
    implement(this, IDisposable);
  }

  /** Marks the object as disposed. Drawing with it then throws {@link ArgumentException}. */
  Dispose(): void {
    dispose(this);
  }

  /** Calls `Dispose` at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.Dispose();
  }
}
