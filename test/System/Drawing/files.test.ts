import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ArgumentException, ArgumentOutOfRangeException } from "tscorlib/System";
import { Bitmap, Brushes, Color, Font, Graphics, Image, Pens } from "tscorlib/System/Drawing";
import { ImageFormat } from "tscorlib/System/Drawing/Imaging";
import { PrintDocument } from "tscorlib/System/Drawing/Printing";
import { FileNotFoundException, MemoryStream } from "tscorlib/System/IO";
import { afterEach, beforeEach, expect, test } from "vitest";

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "drawing-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("pixels and painting see each other", () => {
  const bitmap = new Bitmap(2, 1);
  bitmap.SetPixel(0, 0, Color.Lime);
  Graphics.FromImage(bitmap).FillRectangle(Brushes.Blue, 1, 0, 1, 1);
  expect([bitmap.GetPixel(0, 0).Name, bitmap.Clone().GetPixel(1, 0).Name]).toEqual(["ff00ff00", "ff0000ff"]);
  expect(() => bitmap.GetPixel(2, 0)).toThrow(ArgumentOutOfRangeException);
});

test("PNG keeps pixels exactly, and JPEG nearly", () => {
  const bitmap = new Bitmap(16, 16);
  Graphics.FromImage(bitmap).Clear(Color.FromArgb(200, 100, 50));
  bitmap.Save(join(folder, "a.png"));
  expect(Image.FromFile(join(folder, "a.png")).GetPixel(3, 3).Name).toBe("ffc86432");

  const stream = new MemoryStream();
  bitmap.Save(stream, ImageFormat.Jpeg);
  expect([...stream.ToArray().subarray(0, 2)]).toEqual([0xff, 0xd8]);
  stream.Position = 0;
  expect(Math.abs(new Bitmap(stream).GetPixel(3, 3).R - 200)).toBeLessThan(4);
});

test("what is no image, and an absurd size, are refused", async () => {
  for (const content of ["", "<svg/>", Buffer.from("89504e470d0a1a0a0000", "hex")]) {
    writeFileSync(join(folder, "bad.png"), content);
    expect(() => new Bitmap(join(folder, "bad.png"))).toThrow(ArgumentException);
  }
  expect(() => new Bitmap(join(folder, "none.png"))).toThrow(FileNotFoundException);
  expect(() => new Bitmap(30_000, 30_000)).toThrow(ArgumentException);
});

function document(printPage) {
  const doc = new PrintDocument();
  doc.PrinterSettings.PrintFileName = join(folder, "out.pdf");
  doc.add_PrintPage((_sender, e) => printPage(e, doc));
  return doc;
}

test("a document prints a page for as long as it has more", () => {
  const margins = [];
  document((e, doc) => {
    e.Graphics.DrawRectangle(Pens.Black, e.MarginBounds);
    e.Graphics.DrawString("Page", new Font("Arial", 12), Brushes.Black, e.MarginBounds);
    e.HasMorePages = margins.push(`${e.MarginBounds} ${e.Graphics.VisibleClipBounds.Width}`) < 2;
    doc.DefaultPageSettings.Landscape = true;
  }).Print();
  expect(margins).toEqual(["{X=100,Y=100,Width=650,Height=900} 850", "{X=100,Y=100,Width=900,Height=650} 1100"]);
  expect(readFileSync(join(folder, "out.pdf"), "latin1").match(/MediaBox \[.*?\]/g)).toEqual([
    "MediaBox [0 0 612 792]",
    "MediaBox [0 0 792 612]",
  ]);
});

test("a cancelled document writes nothing, and still ends", () => {
  let ended = false;
  const doc = document((e) => (e.Cancel = true));
  doc.add_EndPrint(() => (ended = true));
  doc.Print();
  expect([ended, readdirSync(folder)]).toEqual([true, []]);
});
