import { ArgumentException } from "../../ArgumentException.js";
import { checkEnum } from "../../Enum.js";
import { checkNotNull } from "../../internal/runtime/guards.js";
import { fullName, inspect } from "../../internal/runtime/symbols.js";
import { Brush } from "../Brush.js";
import { checkColor, Color } from "../Color.js";
import { rotation, type Vector } from "../internal/geometry/affine.js";
import { boxOf, coordinates, pairs, type Box } from "../internal/geometry/arguments.js";
import { distance, rectangle } from "../internal/geometry/figures.js";
import type { Point } from "../Point.js";
import { PointF } from "../PointF.js";
import type { Rectangle } from "../Rectangle.js";
import type { RectangleF } from "../RectangleF.js";
import { ink, type Gradient, type Ink } from "../internal/rendering/gradient.js";
import { LinearGradientMode } from "./LinearGradientMode.js";

/** The angle of each LinearGradientMode, in a square. */
const MODE_ANGLES = [0, 90, 45, 135];

/** Fills with a blend from one colour to another, which repeats beyond its ends. */
export class LinearGradientBrush extends Brush {
  static override [fullName] = "System.Drawing.Drawing2D.LinearGradientBrush";

  #gradient: Gradient;

  /** A blend from one point to another. */
  constructor(point1: Point | PointF, point2: Point | PointF, color1: Color, color2: Color);
  /** A blend across a rectangle. */
  constructor(rect: Rectangle | RectangleF, color1: Color, color2: Color, linearGradientMode: LinearGradientMode);
  /** A blend from corner to corner, at a clockwise angle in degrees. A scalable angle is stretched with the rectangle. */
  constructor(rect: Rectangle | RectangleF, color1: Color, color2: Color, angle: number, isAngleScaleable?: boolean);
  constructor(first: unknown, second: unknown, third: Color, fourth: unknown, isAngleScaleable = false) {
    super();
    if (second instanceof Color) {
      const toRamp = rampAcross(boxOf([first]), fourth, isAngleScaleable);
      this.#gradient = { colors: [second, checkColor(third, "color2")], toRamp };
      return;
    }
    const [from, to] = pairs(coordinates([first, second], 4)) as [Vector, Vector];
    if (distance(from, to) === 0) throw new ArgumentException(`The gradient starts and ends at (${from.join(", ")}).`);
    this.#gradient = {
      colors: [checkColor(third, "color1"), checkColor(fourth, "color2")],
      toRamp: rampAlong([to[0] - from[0], to[1] - from[1]], [from, to]),
    };
  }

  /** The first colour and the second. You get a copy. */
  get LinearColors(): Color[] {
    return [...this.#gradient.colors];
  }

  set LinearColors(value: readonly Color[]) {
    checkNotNull(value, "value");
    const colorAt = (index: number): Color => checkColor(value[index], "value");
    this.#gradient = { ...this.#gradient, colors: [colorAt(0), colorAt(1)] };
  }

  /** A copy. */
  Clone(): LinearGradientBrush {
    const copy = new LinearGradientBrush(new PointF(), new PointF(1, 0), ...this.#gradient.colors);
    copy.#gradient = this.#gradient;
    return copy;
  }

  get [ink](): Ink {
    return this.#gradient;
  }

  [inspect](): string {
    return `LinearGradientBrush ${this.#gradient.colors.join(" to ")}`;
  }
}

function rampAcross(box: Box, direction: unknown, isScaled: boolean): Gradient["toRamp"] {
  const [, , width, height] = box;
  if (width === 0 || height === 0)
    throw new ArgumentException(`A gradient cannot cross a rectangle of ${width} by ${height}.`);
  if (typeof direction !== "number") {
    checkEnum(direction as LinearGradientMode, LinearGradientMode, "linearGradientMode");
    return rampAcross(box, MODE_ANGLES[(direction as LinearGradientMode).value], true);
  }
  const [cos, sin] = rotation(coordinates([direction], 1)[0] as number);
  return rampAlong(isScaled ? [cos / width, sin / height] : [cos, sin], rectangle(box).points);
}

/** The ramp in a direction that goes from 0 at the first of the points to 1 at the last. */
function rampAlong([dx, dy]: Vector, points: readonly Vector[]): Gradient["toRamp"] {
  const reach = points.map(([x, y]) => x * dx + y * dy);
  const [start, length] = [Math.min(...reach), Math.max(...reach) - Math.min(...reach)];
  return [dx / length, 0, dy / length, 0, -start / length, 0];
}
