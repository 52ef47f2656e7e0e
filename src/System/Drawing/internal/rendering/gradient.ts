// A linear gradient as GDI+ has it: beyond its ends it repeats, where that of a canvas keeps the last colour.
import type { CanvasGradient, SKRSContext2D } from "@napi-rs/canvas";
import { cssColor, type Color } from "../../Color.js";
import { apply, compose, type Affine, type Vector } from "../geometry/affine.js";
import type { Raster } from "./surface.js";

export interface Gradient {
  readonly colors: readonly [from: Color, to: Color];
  /** Takes a world point to one whose x is 0 at the first colour, and 1 at the second. */
  readonly toRamp: Affine;
}

/** What a brush paints with. */
export type Ink = Color | Gradient | Tiles;

/** An image that repeats. Without `toWorld`, its pixels are those of the device, whatever the transform. */
export interface Tiles {
  readonly tile: Raster;
  readonly toWorld: Affine | null;
}

/** The getter for the ink of a brush. */
export const ink = Symbol("ink");

/** A gradient that repeats more often than this on one surface is far finer than its pixels. */
const MOST_REPEATS = 32_768;

/** The gradient over the area that `corners` span. `toWorld` starts from the present coordinates of the context. @internal */
export function canvasGradient(
  context: SKRSContext2D,
  { colors, toRamp }: Gradient,
  toWorld: Affine,
  corners: readonly Vector[],
): CanvasGradient {
  const ramp = compose(toWorld, toRamp);
  const [a, , b, , c] = ramp;
  const reach = corners.map((corner) => apply(ramp, corner)[0]);
  const first = Math.floor(Math.min(...reach));
  const repeats = Math.min(Math.floor(Math.max(...reach)) + 1 - first, MOST_REPEATS);
  // A hair early, so that a pixel on a seam has the first colour whatever the rounding.
  const early = Math.hypot(a, b) / 100;
  const pointAt = (t: number): [number, number] => [
    (a * (t - early - c)) / (a * a + b * b),
    (b * (t - early - c)) / (a * a + b * b),
  ];
  const gradient = context.createLinearGradient(...pointAt(first), ...pointAt(first + repeats));
  const [from, to] = [cssColor(colors[0]), cssColor(colors[1])];
  for (let i = 0; i < repeats; i++) {
    gradient.addColorStop(i / repeats, from);
    gradient.addColorStop((i + 1 - Math.min(early, 1) / 2) / repeats, to);
  }
  return gradient;
}
