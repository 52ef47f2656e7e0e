import { fullName, inspect } from "../internal/runtime/symbols.js";
import { Brush } from "./Brush.js";
import { checkColor, type Color } from "./Color.js";
import { ink, type Ink } from "./internal/rendering/gradient.js";
import { checkChangeable } from "./internal/rendering/lifetime.js";

/** Fills with one colour. */
export class SolidBrush extends Brush {
  static override [fullName] = "System.Drawing.SolidBrush";

  #color: Color;

  /** A brush of the colour. */
  constructor(color: Color) {
    super();
    this.#color = checkColor(color, "color");
  }

  /** The colour. */
  get Color(): Color {
    return this.#color;
  }

  set Color(value: Color) {
    checkChangeable(this);
    this.#color = checkColor(value, "value");
  }

  /** A copy that can be changed. */
  Clone(): SolidBrush {
    return new SolidBrush(this.#color);
  }

  get [ink](): Ink {
    return this.#color;
  }

  [inspect](): string {
    return `SolidBrush ${this.#color.ToString()}`;
  }
}
