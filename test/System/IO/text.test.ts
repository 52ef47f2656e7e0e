import fs from "node:fs";
import fc from "fast-check";
import {
  File,
  FileAccess,
  FileMode,
  FileStreamOptions,
  MemoryStream,
  StreamReader,
  StreamWriter,
} from "tscorlib/System/IO";
import { Encoding, EncoderFallbackException } from "tscorlib/System/Text";
import { describe, expect, test } from "vitest";
import { collectWarnings, textOf, Trickle, useFolder } from "./fixtures.js";

const at = useFolder();

const UNICODE = [65001, 1200, 1201, 12000, 12001];
const LINES = ["Name;Ort", "M\u00fcller;K\u00f6ln", "", "5 \u20ac \u6771\u4eac \ud83d\ude00"];

const encode = (text: string, codePage: number) => Encoding.GetEncoding(codePage).GetBytes(text);

function linesOf(reader: StreamReader): string[] {
  const lines = [];
  while (!reader.EndOfStream) lines.push(reader.ReadLine());
  return lines;
}

describe.each(UNICODE)("a file in code page %i with its mark", (codePage) => {
  test.each(["\n", "\r\n", "\r"])("is read with %j between lines, however it is split", async (lineBreak) => {
    const warnings = collectWarnings();
    const bytes = encode(`\ufeff${LINES.join(lineBreak)}${lineBreak}`, codePage);
    for (const step of [1, 2, 3, 5, 1000]) {
      const reader = new StreamReader(new Trickle(bytes, step));
      expect(linesOf(reader)).toEqual(LINES);
      expect(reader.CurrentEncoding.CodePage).toBe(codePage);
    }
    fs.writeFileSync(at("a"), bytes);
    expect(File.ReadAllLines(at("a"), Encoding.Latin1)).toEqual(LINES);
    expect(await File.ReadAllLinesAsync(at("a"))).toEqual(LINES);
    expect(warnings).toEqual([]);
  });
});

test("any mix of line breaks is read alike wherever the pieces end", async () => {
  const texts = fc.string({ unit: fc.constantFrom("a", "\r", "\n", "\u20ac", "\ud83d\ude00") });
  const property = fc.asyncProperty(texts, fc.integer({ min: 1, max: 6 }), async (text, step) => {
    const expected = text.split(/\r\n|\r|\n/);
    if (expected.at(-1) === "") expected.pop();
    const reader = () => new StreamReader(new Trickle(Buffer.from(text), step));
    expect(linesOf(reader())).toEqual(expected);
    const eager = reader();
    expect(await Promise.all([...expected, null].map(() => eager.ReadLineAsync()))).toEqual([...expected, null]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a character or a CR LF may straddle any buffer of a file, and a line may span many", () => {
  const lines = [...Array(30_000).fill("\u20ac\ud83d\ude00"), "long".repeat(50_000)];
  for (let shift = 0; shift < 9; shift++) {
    fs.writeFileSync(at("a"), ["x".repeat(shift), ...lines].join("\r\n"));
    expect(File.ReadAllLines(at("a")).slice(1).join("|") === lines.join("|")).toBe(true);
  }
});

test("a reader goes on when the file grows, and from a new position after DiscardBufferedData", () => {
  fs.writeFileSync(at("a"), "one\r");
  const reader = new StreamReader(at("a"));
  expect([reader.ReadLine(), reader.ReadLine()]).toEqual(["one", null]);
  fs.appendFileSync(at("a"), "\ntwo\n");
  expect(reader.ReadLine()).toBe("two");
  reader.BaseStream.Position = 1;
  reader.DiscardBufferedData();
  expect(reader.ReadLine()).toBe("ne");
  reader.Close();
});

describe("with no encoding named", () => {
  test.each([
    ["Windows-1252", 1252, "M\u00fcller, caf\u00e9\r\n", /0xFC at offset 1\b.*Windows-1252.*GetEncoding\(1252\)/],
    ["Windows-1252, late in the file", 1252, `${"plain\r\n".repeat(20_000)}\u20ac5`, /0x80 at offset 140000\b/],
    ["Windows-1252 in the last byte", 1252, "caf\u00e9", /0xE9 at offset 3\b/],
    ["Windows-1252 with accents side by side", 1252, "Gr\u00f6\u00dfe", /likely Windows-1252/],
    ["Windows-1251", 1251, "\u041f\u0440\u0438\u0432\u0435\u0442", /offset 0\b.*another script/],
    ["UTF-16 that is valid UTF-8", 1200, "Hi\r\nthere", /offset 1\b.*likely UTF-16 .*Encoding\.Unicode/],
    ["UTF-16 with accents", 1200, "\u00e9t\u00e9\r\n", /likely UTF-16 /],
    ["UTF-16 in Russian", 1200, "\u041f\u0440\u0438\u0432\u0435\u0442", /likely UTF-16 /],
    ["UTF-16 in Japanese", 1200, "\u6771\u4eac\u3067\u3059\u306d\u3048\r\n", /likely UTF-16 /],
    ["big-endian UTF-16", 1201, "Hi\r\nthere", /offset 0\b.*Encoding\.BigEndianUnicode/],
    ["UTF-32", 12000, "Hi\n", /Encoding\.UTF32/],
  ])("%s is read as .NET reads it, with one warning", (_, codePage, text, expected) => {
    const warnings = collectWarnings();
    fs.writeFileSync(at("a"), encode(text, codePage));
    expect(File.ReadAllText(at("a"), Encoding.GetEncoding(codePage))).toBe(text);
    expect(File.ReadAllText(at("a"), Encoding.UTF8)).toBe(textOf(at("a")));
    expect(warnings).toEqual([]);
    expect(File.ReadAllText(at("a"))).toBe(textOf(at("a")));
    expect(warnings).toEqual([expect.stringMatching(expected)]);
    expect(warnings[0]).toContain(`'${at("a")}'`);
  });

  test("the offset counts a mark, and a character that was split", () => {
    const warnings = collectWarnings();
    new StreamReader(new Trickle(Uint8Array.of(0xef, 0xbb, 0xbf, 65, 0xe2, 0x82, 66))).ReadToEnd();
    expect(warnings).toEqual([expect.stringContaining("0xE2 at offset 4.")]);
  });

  test.each([
    "",
    "a",
    "a true \ufffd",
    "a NUL in a caf\u00e9 \0\nnext\n",
    "abcd\0\nefgh\0\n",
    "one.txt\0two.txt\0three.txt\0",
    "padded\n\0\0\0\0\0",
    "\x1b[1mbold\x07\n\x1a",
  ])("the UTF-8 text %j gives no warning", (text) => {
    const warnings = collectWarnings();
    fs.writeFileSync(at("a"), text);
    expect([File.ReadAllText(at("a")), warnings]).toEqual([text, []]);
  });
});

describe("StreamWriter", () => {
  test.each([...UNICODE, 932])("writes long text in code page %i, with pairs split between writes", (codePage) => {
    const encoding = Encoding.GetEncoding(codePage);
    const text = "\u65e5a\ud83d\ude00\ufffd".repeat(9000) + "\u65e5a\ud83d\ude00b".repeat(20_000);
    const writer = new StreamWriter(at("a"), false, encoding);
    for (let start = 0; start < text.length; start += 1001) writer.Write(text.slice(start, start + 1001));
    writer.Close();
    expect(fs.readFileSync(at("a")).equals(Buffer.concat([encoding.GetPreamble(), encoding.GetBytes(text)]))).toBe(
      true,
    );
  });

  test("refuses half of a pair in long text too", () => {
    const writer = new StreamWriter(new MemoryStream());
    expect(() => writer.Write(`${"a".repeat(17_000)}\udc00`)).toThrow(EncoderFallbackException);
  });

  test("and StreamReader open a file by options", () => {
    const options = Object.assign(new FileStreamOptions(), { Mode: FileMode.CreateNew, Access: FileAccess.Write });
    expect(() => new StreamReader(at("a"), options)).toThrow(/FileAccess\.Read/);
    const writer = new StreamWriter(at("a"), Encoding.Latin1, options);
    writer.Write("\u00e9");
    writer.Close();
    const reader = new StreamReader(at("a"), Encoding.Latin1, false, new FileStreamOptions());
    expect(reader.ReadToEnd()).toBe("\u00e9");
    reader.Close();
  });

  test("and StreamReader have a Null that cannot be closed", () => {
    StreamWriter.Null.Close();
    StreamReader.Null.Close();
    StreamWriter.Null.WriteLine("gone");
    expect(StreamReader.Null.ReadLine()).toBeNull();
  });
});
