// Affine transforms, in the order of a GDI+ matrix: x' = x·m11 + y·m21 + dx, y' = x·m12 + y·m22 + dy.

export type Affine = readonly [m11: number, m12: number, m21: number, m22: number, dx: number, dy: number];
export type Vector = readonly [x: number, y: number];

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

export const translation = (dx: number, dy: number): Affine => [1, 0, 0, 1, dx, dy];
export const scaling = (sx: number, sy: number): Affine => [sx, 0, 0, sy, 0, 0];

/** Clockwise on a surface whose y grows downwards. Quarter turns are exact, so that they keep lines on whole pixels. */
export function rotation(degrees: number): Affine {
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) + 0 : value);
  const [cos, sin] = [exact(Math.cos((degrees * Math.PI) / 180)), exact(Math.sin((degrees * Math.PI) / 180))];
  return [cos, sin, 0 - sin, cos, 0, 0];
}

/** The transform that applies `first`, then `second`. */
export function compose([a, b, c, d, dx, dy]: Affine, second: Affine): Affine {
  const linear: Affine = [second[0], second[1], second[2], second[3], 0, 0];
  return [...apply(linear, [a, b]), ...apply(linear, [c, d]), ...apply(second, [dx, dy])];
}

export function apply([a, b, c, d, dx, dy]: Affine, [x, y]: Vector): Vector {
  return [x * a + y * c + dx, x * b + y * d + dy];
}

export const determinant = ([a, b, c, d]: Affine): number => a * d - b * c;

export const isInvertible = (transform: Affine): boolean =>
  transform.every(Number.isFinite) && determinant(transform) !== 0;

export function invert(transform: Affine): Affine {
  const [a, b, c, d, dx, dy] = transform;
  const det = determinant(transform);
  return compose(translation(-dx, -dy), [d / det, -b / det, -c / det, a / det, 0, 0]);
}

/** The most by which the transform stretches an axis. */
export const stretchOf = ([a, b, c, d]: Affine): number => Math.max(Math.hypot(a, b), Math.hypot(c, d));
