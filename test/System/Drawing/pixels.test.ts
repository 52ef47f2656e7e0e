import { ArgumentException } from "tscorlib/System";
import { Bitmap, Brushes, Color, Graphics, Rectangle, Region, RotateFlipType } from "tscorlib/System/Drawing";
import { HatchBrush, HatchStyle } from "tscorlib/System/Drawing/Drawing2D";
import { ImageFormat, ImageLockMode, PixelFormat } from "tscorlib/System/Drawing/Imaging";
import { MemoryStream } from "tscorlib/System/IO";
import { expect, test } from "vitest";

const column = (bitmap, x) => Array.from({ length: bitmap.Height }, (_, y) => bitmap.GetPixel(x, y).Name);

test("locked pixels are blue first, in padded rows, and survive a BMP file and a turn", () => {
  const bitmap = new Bitmap(1, 2, PixelFormat.Format24bppRgb);
  const data = bitmap.LockBits(new Rectangle(0, 0, 1, 2), ImageLockMode.ReadWrite, PixelFormat.Format24bppRgb);
  data.bytes.set([1, 2, 3], data.Stride);
  bitmap.UnlockBits(data);
  const file = new MemoryStream();
  bitmap.Save(file, ImageFormat.Bmp);
  const copy = new Bitmap(new MemoryStream(file.ToArray()));
  expect([data.Stride, column(copy, 0)]).toEqual([4, ["ff000000", "ff030201"]]);
  copy.RotateFlip(RotateFlipType.Rotate90FlipNone);
  copy.MakeTransparent(Color.Black);
  expect([column(copy, 0), column(copy, 1)]).toEqual([["ff030201"], ["0"]]);
  copy.Dispose();
  expect(() => copy.Width).toThrow(ArgumentException);
});

test("a region with a hole is filled round it, and a hatch repeats every eight rows", () => {
  const [bitmap, region] = [new Bitmap(9, 9), new Region(new Rectangle(0, 0, 3, 3))];
  const g = Graphics.FromImage(bitmap);
  region.Exclude(new Rectangle(1, 1, 1, 1));
  g.FillRegion(Brushes.Red, region);
  g.FillRectangle(new HatchBrush(HatchStyle.Horizontal, Color.Blue, Color.White), 5, 0, 4, 9);
  expect([column(bitmap, 1).slice(0, 4), region.IsVisible(1, 1)]).toEqual([["ffff0000", "0", "ffff0000", "0"], false]);
  expect(column(bitmap, 6).flatMap((name, y) => (name === "ff0000ff" ? y : []))).toEqual([0, 8]);
});
