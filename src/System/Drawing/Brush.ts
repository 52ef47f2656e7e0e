import { ICloneable } from "../ICloneable.js";
import { fullName } from "../internal/runtime/symbols.js";
import { DrawingResource } from "./DrawingResource.js";
import { ink, type Ink } from "./internal/rendering/gradient.js";
import { implement } from "../internal/types/declarations.js";

/** What fills a shape or a text. It is a {@link SolidBrush} or a `LinearGradientBrush`. */
export abstract class Brush extends DrawingResource {
  static override [fullName] = "System.Drawing.Brush";

  static {
    implement(this, ICloneable);
  }

  /** A copy that can be changed. */
  abstract Clone(): Brush;

  abstract get [ink](): Ink;
}
