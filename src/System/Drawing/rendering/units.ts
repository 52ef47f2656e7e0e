import { GraphicsUnit } from "../GraphicsUnit.js";

export const SCREEN_DPI = 96;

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
