import { ArgumentException } from "tscorlib/System";
import { Bitmap, Brushes, Color, Graphics, Pens, Point, Rectangle, RectangleF } from "tscorlib/System/Drawing";
import {
  FillMode,
  GraphicsPath,
  InterpolationMode,
  LinearGradientBrush,
  LinearGradientMode,
  Matrix,
} from "tscorlib/System/Drawing/Drawing2D";
import { expect, test } from "vitest";

function painted(paint) {
  const bitmap = new Bitmap(200, 100);
  paint(Graphics.FromImage(bitmap));
  return bitmap;
}

const BOX = new Rectangle(0, 0, 100, 50);
const { Black, White } = Color;

test.each([
  [
    "repeats beyond its ends",
    [BOX, Black, White, LinearGradientMode.Horizontal],
    [0, 0, 0],
    [50, 9, 128],
    [99, 0, 252],
    [100, 0, 0],
    [125, 0, 64],
  ],
  ["runs down", [BOX, Black, White, 90], [70, 0, 0], [3, 25, 128]],
  [
    "is half way at the other corners",
    [BOX, Black, White, LinearGradientMode.ForwardDiagonal],
    [100, 0, 128],
    [0, 50, 128],
  ],
  ["runs between points", [new Point(100, 0), new Point(0, 0), Black, White], [75, 5, 64], [25, 5, 191]],
])("a gradient %s", (_, settings, ...samples) => {
  const bitmap = painted((g) => g.FillRectangle(new LinearGradientBrush(...settings), 0, 0, 200, 100));
  for (const [x, y, grey] of samples) expect(Math.abs(bitmap.GetPixel(x, y).R - grey), `${x}, ${y}`).toBeLessThan(2);
});

test("a gradient follows the world transform, and needs a length", () => {
  const bitmap = painted((g) => {
    g.ScaleTransform(2, 2);
    g.FillRectangle(new LinearGradientBrush(BOX, Black, White, 0), BOX);
  });
  expect(bitmap.GetPixel(80, 0).R).toBe(102);
  expect(() => new LinearGradientBrush(Rectangle.Empty, Black, White, 0)).toThrow(ArgumentException);
});

test.each([
  [FillMode.Alternate, false],
  [FillMode.Winding, true],
])("under %s, a figure inside another is filled: %s", (mode, isFilled) => {
  const path = new GraphicsPath(mode);
  path.AddRectangle(BOX);
  path.AddEllipse(30, 10, 40, 30);
  const bitmap = painted((g) => g.FillPath(Brushes.Black, path));
  expect([bitmap.GetPixel(5, 5).A, bitmap.GetPixel(50, 25).A > 0]).toEqual([255, isFilled]);
  expect([path.IsVisible(5, 5), path.IsVisible(50, 25), path.IsVisible(105, 5)]).toEqual([true, isFilled, false]);
});

test("lines join until a figure is started or closed", () => {
  const path = new GraphicsPath();
  path.AddLine(0, 0, 20, 0);
  path.AddLine(20, 20, 0, 20);
  path.CloseFigure();
  path.AddLine(40, 20, 60, 20);
  path.Transform(new Matrix(1, 0, 0, 1, 5, 0));
  const bitmap = painted((g) => g.DrawPath(Pens.Black, path));
  expect([bitmap.GetPixel(25, 10).A, bitmap.GetPixel(5, 10).A, bitmap.GetPixel(35, 20).A]).toEqual([255, 255, 0]);
  expect(path.GetBounds()).toEqual(new RectangleF(5, 0, 60, 20));
});

test("NearestNeighbor stretches pixels into blocks", () => {
  const image = new Bitmap(2, 1);
  image.SetPixel(0, 0, Black);
  image.SetPixel(1, 0, White);
  const bitmap = painted((g) => {
    g.InterpolationMode = InterpolationMode.NearestNeighbor;
    g.DrawImage(image, BOX);
  });
  expect([bitmap.GetPixel(45, 9).R, bitmap.GetPixel(55, 9).R]).toEqual([0, 255]);
});
