// What Rectangle and RectangleF have in common. It only compares edges, so each type keeps its own arithmetic.
import { checkNotNull } from "../../../internal/runtime/guards.js";

interface Position {
  readonly X: number;
  readonly Y: number;
}

interface Area extends Position {
  readonly Right: number;
  readonly Bottom: number;
}

type Edges = [left: number, top: number, right: number, bottom: number];

/** All 0 when the two do not even touch. */
export function intersectionOf(a: Area, b: Area): Edges {
  checkNotNull(a, "a");
  checkNotNull(b, "b");
  const [left, top] = [Math.max(a.X, b.X), Math.max(a.Y, b.Y)];
  const [right, bottom] = [Math.min(a.Right, b.Right), Math.min(a.Bottom, b.Bottom)];
  return right >= left && bottom >= top ? [left, top, right, bottom] : [0, 0, 0, 0];
}

export function unionOf(a: Area, b: Area): Edges {
  checkNotNull(a, "a");
  checkNotNull(b, "b");
  return [Math.min(a.X, b.X), Math.min(a.Y, b.Y), Math.max(a.Right, b.Right), Math.max(a.Bottom, b.Bottom)];
}

/** An inner area may reach the right and bottom edges, but a position on them is outside. */
export function contains(outer: Area, inner: Position | Area): boolean {
  if (!(inner.X >= outer.X && inner.Y >= outer.Y)) return false;
  if ("Right" in inner) return inner.Right <= outer.Right && inner.Bottom <= outer.Bottom;
  return inner.X < outer.Right && inner.Y < outer.Bottom;
}

export function overlaps(area: Area, rect: Area): boolean {
  checkNotNull(rect, "rect");
  return rect.X < area.Right && area.X < rect.Right && rect.Y < area.Bottom && area.Y < rect.Bottom;
}
