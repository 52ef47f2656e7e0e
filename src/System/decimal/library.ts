import { Decimal } from "decimal.js";

/**
 * The class of decimal.js. In the build for Node, scripts/build.ts puts the whole library inside this function, so that
 * a program pays for starting it only when it first needs it.
 */
export function decimalJs(): Decimal.Constructor {
  return Decimal;
}
