import type { Box } from "../geometry/arguments.js";
import { GraphicsUnit } from "../../GraphicsUnit.js";

export const SCREEN_DPI = 96;

export interface Resolution {
  readonly dpiX: number;
  readonly dpiY: number;
}

const UNITS_PER_INCH = new Map([
  [GraphicsUnit.Point, 72],
  [GraphicsUnit.Inch, 1],
  [GraphicsUnit.Document, 300],
  [GraphicsUnit.Millimeter, 25.4],
]);

/** How many device pixels make a unit. Only a printer's Display unit is not a pixel. */
export function pixelsPer(unit: GraphicsUnit, dpi: number, isPrinter = false): number {
  return dpi / (UNITS_PER_INCH.get(unit) ?? (isPrinter && unit === GraphicsUnit.Display ? 100 : dpi));
}

/** A part of an image, which was given in a unit. */
export function inPixels([x, y, width, height]: Box, unit: GraphicsUnit, { dpiX, dpiY }: Resolution): Box {
  const [across, down] = [pixelsPer(unit, dpiX), pixelsPer(unit, dpiY)];
  return [x * across, y * down, width * across, height * down];
}
