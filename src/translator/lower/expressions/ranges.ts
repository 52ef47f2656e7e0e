// The values that an integer expression can have. Where they all fit its type, it needs no wrapping.
import type { ArithmeticOperator } from "../../parse/syntax.js";

export type Range = readonly [min: bigint, max: bigint];

const spanOf = (values: readonly bigint[]): Range => [
  values.reduce((a, b) => (b < a ? b : a)),
  values.reduce((a, b) => (b > a ? b : a)),
];

export const union = (a: Range, b: Range): Range => spanOf([...a, ...b]);

export const fits = (inner: Range, outer: Range): boolean => inner[0] >= outer[0] && inner[1] <= outer[1];

export const includes = (range: Range, value: bigint): boolean => fits([value, value], range);

export const sizeOf = ([min, max]: Range): bigint => (-min > max ? -min : max);

/** The integers that a double holds exactly. */
export const SAFE: Range = [-(2n ** 53n), 2n ** 53n];

/** All ones, as far up as the value has bits. */
const maskOf = (value: bigint): bigint => (1n << BigInt(value.toString(2).length)) - 1n;

/** The range of the exact result. Undefined where nothing useful can be said. A shift's count is already masked. */
export function rangeOf(operator: ArithmeticOperator, a: Range, b: Range): Range | undefined {
  const corners = (combine: (x: bigint, y: bigint) => bigint): Range =>
    spanOf(a.flatMap((x) => b.map((y) => combine(x, y))));
  switch (operator) {
    case "+":
      return corners((x, y) => x + y);
    case "-":
      return corners((x, y) => x - y);
    case "*":
      return corners((x, y) => x * y);
    case "/":
      if (!includes(b, 0n)) return corners((x, y) => x / y);
      return a[0] >= 0n && b[0] >= 0n ? [0n, a[1]] : [-sizeOf(a), sizeOf(a)];
    case "%": {
      const most = spanOf([sizeOf(a), sizeOf(b) > 0n ? sizeOf(b) - 1n : 0n])[0];
      return [a[0] < 0n ? -most : 0n, a[1] > 0n ? most : 0n];
    }
    case "<<":
      return corners((x, y) => x << y);
    case ">>":
      return corners((x, y) => x >> y);
    case "&": {
      const limits = [a, b].filter(([min]) => min >= 0n).map(([, max]) => max);
      return limits.length > 0 ? [0n, spanOf(limits)[0]] : undefined;
    }
    default:
      return a[0] >= 0n && b[0] >= 0n ? [0n, maskOf(a[1] | b[1])] : undefined;
  }
}
