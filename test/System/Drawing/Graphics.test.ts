import { ref } from "tscorlib/language";
import { ArgumentException, OverflowException } from "tscorlib/System";
import {
  Bitmap,
  Brushes,
  Color,
  Font,
  Graphics,
  GraphicsUnit,
  Pen,
  Pens,
  Point,
  Rectangle,
  SizeF,
  StringAlignment,
  StringFormat,
  StringFormatFlags,
} from "tscorlib/System/Drawing";
import { DashStyle, FillMode, LineCap, MatrixOrder, SmoothingMode } from "tscorlib/System/Drawing/Drawing2D";
import { expect, test } from "vitest";

function painted(paint, width = 320, height = 200) {
  const bitmap = new Bitmap(width, height);
  paint(Graphics.FromImage(bitmap));
  const pixels = Array.from({ length: width * height }, (_, i) => ({ x: i % width, y: Math.floor(i / width) }));
  const inked = pixels.filter(({ x, y }) => bitmap.GetPixel(x, y).A > 0);
  const [xs, ys] = [inked.map(({ x }) => x).sort((a, b) => a - b), inked.map(({ y }) => y)];
  return {
    bitmap,
    count: inked.length,
    bounds: [xs[0], ys[0], xs.at(-1), ys.at(-1)],
    opacities: new Set(inked.map(({ x, y }) => bitmap.GetPixel(x, y).A)),
    row: (y) => Array.from({ length: width }, (_, x) => (bitmap.GetPixel(x, y).A > 0 ? "#" : ".")).join(""),
  };
}

function inMillimetres(g, pen) {
  g.PageUnit = GraphicsUnit.Millimeter;
  g.TranslateTransform(20, 20);
  g.DrawRectangle(pen, 5, 5, 50, 20);
}

test("an outline includes its far edges, and a fill does not", () => {
  expect(painted((g) => g.DrawRectangle(Pens.Black, 5, 5, 50, 20))).toMatchObject({
    bounds: [5, 5, 55, 25],
    count: 140,
  });
  expect(painted((g) => g.FillRectangle(Brushes.Black, new Rectangle(5, 5, 50, 20)))).toMatchObject({
    bounds: [5, 5, 54, 24],
    count: 1000,
  });
});

test("page units scale the translation, the shape and the pen", () => {
  expect(painted((g) => inMillimetres(g, new Pen(Color.Black, 0))).bounds).toEqual([94, 94, 283, 170]);
  expect(painted((g) => inMillimetres(g, Pens.Black)).bounds).toEqual([93, 93, 285, 171]);
});

test.each([
  [GraphicsUnit.Display, 96],
  [GraphicsUnit.Pixel, 96],
  [GraphicsUnit.Point, 72],
  [GraphicsUnit.Inch, 1],
  [GraphicsUnit.Document, 300],
  [GraphicsUnit.Millimeter, 25.4],
])("in %s, %d units at half scale make 48 pixels", (unit, inch) => {
  const { bounds } = painted(
    (g) => Object.assign(g, { PageUnit: unit, PageScale: 0.5 }).FillRectangle(Brushes.Red, 0, 0, inch, inch),
    60,
    60,
  );
  expect(bounds).toEqual([0, 0, 47, 47]);
});

test("a later transform applies first, unless it is appended", () => {
  const square = (order) => (g) => (
    g.ScaleTransform(2, 2),
    g.TranslateTransform(10, 0, order),
    g.FillRectangle(Brushes.Red, 0, 0, 5, 5)
  );
  expect(painted(square(MatrixOrder.Prepend)).bounds).toEqual([20, 0, 29, 9]);
  expect(painted(square(MatrixOrder.Append)).bounds).toEqual([10, 0, 19, 9]);
  expect(
    painted((g) => (g.TranslateTransform(50, 0), g.RotateTransform(90), g.DrawLine(Pens.Red, 0, 0, 30, 0))).bounds,
  ).toEqual([50, 0, 50, 30]);
});

test("edges are hard unless smoothing is on", () => {
  const shapes = (g) => (
    g.FillEllipse(Brushes.Red, 5, 5, 40, 30),
    g.DrawLine(new Pen(Color.Red, 5), 50, 3, 90, 40),
    g.DrawCurve(Pens.Red, [new Point(0, 50), new Point(30, 70), new Point(90, 50)])
  );
  expect(painted(shapes).opacities).toEqual(new Set([255]));
  expect(
    painted((g) => shapes(Object.assign(g, { SmoothingMode: SmoothingMode.AntiAlias }))).opacities.size,
  ).toBeGreaterThan(20);
});

test("ellipses, arcs and pies fit their bounds, with angles measured on the ellipse", () => {
  expect(painted((g) => g.DrawEllipse(Pens.Black, 10, 10, 100, 40)).bounds).toEqual([10, 10, 110, 50]);
  expect(painted((g) => g.DrawArc(Pens.Black, 10, 10, 100, 40, 0, 90)).bounds).toEqual([60, 30, 110, 50]);
  expect(painted((g) => g.DrawArc(Pens.Black, 10, 10, 100, 40, 45, 45)).bounds).toEqual([60, 49, 79, 50]);
  expect(painted((g) => g.FillPie(Brushes.Black, 0, 0, 100, 100, 180, 90)).count / (Math.PI * 625)).toBeCloseTo(1, 1);
});

test("the fill mode decides the middle of a star", () => {
  const star = [
    [50, 0],
    [80, 95],
    [0, 35],
    [100, 35],
    [20, 95],
  ].map(([x, y]) => new Point(x, y));
  const middle = (mode) => painted((g) => g.FillPolygon(Brushes.Black, star, mode)).bitmap.GetPixel(50, 50).A;
  expect([middle(FillMode.Alternate), middle(FillMode.Winding)]).toEqual([0, 255]);
});

test("dashes and caps are measured in pen widths", () => {
  const line = (settings) =>
    painted((g) => g.DrawLine(Object.assign(new Pen(Color.Black), settings), 2, 4, 14, 4), 18, 9).row(4);
  expect(line({ DashStyle: DashStyle.Dash })).toBe("..###.###.###.#...");
  expect(line({ DashStyle: DashStyle.Dot, Width: 2 })).toBe("..##..##..##......");
  expect(line({ Width: 4, StartCap: LineCap.Square })).toBe("##############....");
  expect(line({ Width: 4, EndCap: LineCap.Round })).toBe("..##############..");
});

test("a clip stays where it was set, until a restore", () => {
  const { count, bounds } = painted((g) => {
    const state = g.Save();
    g.TranslateTransform(10, 10);
    g.SetClip(new Rectangle(0, 0, 20, 20));
    g.ExcludeClip(new Rectangle(5, 5, 10, 10));
    g.ResetTransform();
    expect(`${g.ClipBounds}`).toBe("{X=10,Y=10,Width=20,Height=20}");
    g.Clear(Color.Blue);
    g.Restore(state);
    expect(`${g.VisibleClipBounds}`).toBe("{X=0,Y=0,Width=320,Height=200}");
    g.FillRectangle(Brushes.Red, 100, 100, 1, 1);
  });
  expect([count, bounds]).toEqual([301, [10, 10, 100, 100]]);
});

test("an image is drawn at its size, stretched, or in part", () => {
  const tile = painted((g) => g.FillRectangle(Brushes.Red, 0, 0, 4, 8), 8, 8).bitmap;
  expect(painted((g) => g.DrawImage(tile, 10, 20)).bounds).toEqual([10, 20, 13, 27]);
  expect(
    painted((g) => g.DrawImage(tile, new Rectangle(0, 0, 30, 9), new Rectangle(0, 0, 2, 2), GraphicsUnit.Pixel)).bounds,
  ).toEqual([0, 0, 29, 8]);
  expect(painted((g) => Object.assign(g, { PageUnit: GraphicsUnit.Inch }).DrawImage(tile, 1, 1)).bounds).toEqual([
    96, 96, 99, 103,
  ]);
});

test("text stays within what MeasureString gives, in any page unit", () => {
  const font = new Font("Arial", 18);
  const g = Graphics.FromImage(new Bitmap(1, 1));
  const { Width, Height } = g.MeasureString("Hello, gj", font);
  const [left, , right, bottom] = painted((g) => g.DrawString("Hello, gj", font, Brushes.Black, 0, 0)).bounds;
  expect(left).toBeGreaterThanOrEqual(4);
  expect([right < Width, right > Width - 12, bottom < Height]).toEqual([true, true, true]);
  g.PageUnit = GraphicsUnit.Inch;
  expect(g.MeasureString("Hello, gj", font).Width * 96).toBeCloseTo(Width, 2);
});

test("text wraps, aligns, and says how much fits", () => {
  const font = new Font("Courier New", 10, GraphicsUnit.Pixel);
  const [characters, lines] = [ref(), ref()];
  const g = Graphics.FromImage(new Bitmap(1, 1));
  g.MeasureString(
    "one two three\r\nfour five",
    font,
    new SizeF(50, 30),
    new StringFormat(StringFormatFlags.LineLimit),
    characters,
    lines,
  );
  expect([characters.value, lines.value]).toEqual([15, 2]);
  const format = Object.assign(new StringFormat(), {
    Alignment: StringAlignment.Far,
    LineAlignment: StringAlignment.Far,
  });
  const [left, top] = painted((g) =>
    g.DrawString("X", font, Brushes.Black, new Rectangle(0, 0, 100, 100), format),
  ).bounds;
  expect([left > 85, top > 85]).toEqual([true, true]);
});

test("a line to far away costs no more than a short one", () => {
  expect(painted((g) => g.DrawLine(Pens.Black, -1e9, 5, 1e9, 5)).count).toBe(320);
});

test("bad input is refused", () => {
  const g = Graphics.FromImage(new Bitmap(1, 1));
  expect(() => (g.PageUnit = GraphicsUnit.World)).toThrow(ArgumentException);
  expect(() => (g.PageScale = 0)).toThrow(ArgumentException);
  expect(() => g.ScaleTransform(0, 1)).toThrow(ArgumentException);
  expect(() => g.DrawLine(Pens.Black, 0, 0, NaN, 0)).toThrow(OverflowException);
  expect(() => g.DrawLine(Brushes.Black, 0, 0, 1, 0)).toThrow(/Expected a Pen/);
  expect(() => (Pens.Black.Width = 2)).toThrow(ArgumentException);
  g.Dispose();
  expect(() => g.Clear(Color.Red)).toThrow(/disposed/);
});

test("a part of an image is drawn at its own size", () => {
  const sheet = new Bitmap(20, 20);
  Graphics.FromImage(sheet).Clear(Color.Red);
  const part = painted((g) => g.DrawImage(sheet, 10, 10, new Rectangle(2, 2, 5, 4), GraphicsUnit.Pixel));
  expect(part).toMatchObject({ bounds: [10, 10, 14, 13], count: 20 });
  expect(painted((g) => g.DrawImageUnscaled(sheet, new Rectangle(1, 2, 3, 4))).bounds).toEqual([1, 2, 20, 21]);
});

test("a thin line ends, however far a transform stretches it", () => {
  const { count } = painted((g) => {
    g.ScaleTransform(1e20, 1e20);
    g.DrawLine(new Pen(Color.Black, 0), -1, 1, 1, 1);
  });
  expect(count).toBe(0);
});

test("a text that is measured from a point is not wrapped, and a format can be copied", () => {
  const [g, font] = [Graphics.FromImage(new Bitmap(1, 1)), new Font("Arial", 12)];
  const format = Object.assign(new StringFormat(StringFormatFlags.NoClip), { LineAlignment: StringAlignment.Far });
  expect(g.MeasureString("two words", font, new Point(3, 3), format)).toEqual(g.MeasureString("two words", font));
  expect(new StringFormat(format)).toEqual(format);
});
