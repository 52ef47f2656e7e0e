import { Object as SystemObject } from "../../Object.js";
import { fullName } from "../../internal/runtime/symbols.js";

/** What `Graphics.Save` returns, and `Restore` takes. */
export class GraphicsState extends SystemObject {
  static override [fullName] = "System.Drawing.Drawing2D.GraphicsState";
}
