import { fullName } from "../runtime/symbols.js";
import { DrawingResource } from "./DrawingResource.js";

/** What fills a shape or a text. {@link SolidBrush} is the one kind. */
export abstract class Brush extends DrawingResource {
  static override [fullName] = "System.Drawing.Brush";

  /** A copy that can be changed. */
  abstract Clone(): Brush;
}
