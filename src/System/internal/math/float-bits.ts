// What is read from, or done to, the bits of a double.

const view = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

const SMALLEST_NORMAL = 2.2250738585072014e-308;
const BIAS = 1023;

/** Whether the sign bit is set. .NET's NaN has it, and JavaScript cannot tell one NaN from another. */
export function hasSignBit(value: number): boolean {
  return !(value > 0 || 1 / value > 0);
}

export function copySign(size: number, sign: number): number {
  return hasSignBit(sign) ? -Math.abs(size) : Math.abs(size);
}

/** The floor of the logarithm to base 2, of a finite number other than zero. */
export function binaryExponent(value: number): number {
  if (Math.abs(value) < SMALLEST_NORMAL) return binaryExponent(value * twoTo(64)) - 64;
  view.setFloat64(0, value);
  return ((view.getUint16(0) >> 4) & 0x7ff) - BIAS;
}

/** The exponent must be from -1022 to 1023. */
function twoTo(exponent: number): number {
  view.setUint32(0, (exponent + BIAS) << 20);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}

/** `value` x 2^`exponent`, rounded once. */
export function scaleByTwoTo(value: number, exponent: number): number {
  if (exponent > -BIAS && exponent <= BIAS) return value * twoTo(exponent);
  if (value === 0 || !Number.isFinite(value)) return value;
  const own = binaryExponent(value);
  const fraction = value * twoTo(-(own >> 1)) * twoTo((own >> 1) - own);
  // The first factor is exact, so only the second can round.
  const total = Math.min(Math.max(own + exponent, -1100), 1100);
  return fraction * twoTo(total >> 1) * twoTo(total - (total >> 1));
}

/** The next double towards positive infinity. */
export function nextUp(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  if (!(value < Infinity)) return value;
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + (value > 0 ? 1n : -1n));
  return view.getFloat64(0);
}

/** A finite double as an integer, and the power of two that scales it. */
function decompose(value: number): [integer: bigint, exponent: number] {
  const exponent = value === 0 ? 0 : binaryExponent(value) - 52;
  return [BigInt(scaleByTwoTo(value, -exponent)), exponent];
}

/** `x * y + z`, rounded once. */
export function fusedMultiplyAdd(x: number, y: number, z: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  if (z === 0) return x * y;
  const [[a, aExponent], [b, bExponent], [c, cExponent]] = [decompose(x), decompose(y), decompose(z)];
  const exponent = Math.min(aExponent + bExponent, cExponent);
  const exact = ((a * b) << BigInt(aExponent + bExponent - exponent)) + (c << BigInt(cExponent - exponent));
  return exact < 0n ? -nearestDouble(-exact, exponent) : nearestDouble(exact, exponent);
}

/** The double nearest to `magnitude` x 2^`exponent`, with ties to even. */
export function nearestDouble(magnitude: bigint, exponent: number): number {
  const dropped = Math.max(magnitude.toString(2).length - 53, -1074 - exponent);
  if (dropped <= 0) return scaleByTwoTo(Number(magnitude), exponent);
  const shift = BigInt(dropped);
  const justUnderHalf = (1n << (shift - 1n)) - 1n;
  const kept = (magnitude + justUnderHalf + ((magnitude >> shift) & 1n)) >> shift;
  return scaleByTwoTo(Number(kept), exponent + dropped);
}
