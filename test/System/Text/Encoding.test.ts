import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { configure, ref } from "tscorlib/language";
import { ArgumentException, InvalidOperationException, NotSupportedException } from "tscorlib/System";
import { EncoderFallback, EncoderFallbackException, Encoding, UTF8Encoding } from "tscorlib/System/Text";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, runNode } from "../../programs.js";

test.each([65001, 1200, 12001, 932, 54936])(
  "code page %i decodes alike, however the bytes and the room are cut",
  (page) => {
    const encoding = Encoding.GetEncoding(page);
    const texts = fc.string({ unit: fc.constantFrom(..."a1\u00e9\u3042\u4e2d\u{1f600}") });
    const property = fc.property(
      texts,
      fc.integer({ min: 1, max: 7 }),
      fc.integer({ min: 2, max: 4 }),
      (text, size, room) => {
        const [bytes, decoder, chars] = [encoding.GetBytes(text), encoding.GetDecoder(), new Array(room)];
        const [read, written] = [ref(0), ref(0)];
        let decoded = "";
        for (let at = 0; at < bytes.length; at += read.value) {
          decoder.Convert(bytes, at, Math.min(size, bytes.length - at), chars, 0, room, false, read, written, ref());
          decoded += chars.slice(0, written.value).join("");
        }
        expect(decoded).toBe(encoding.GetString(bytes));
      },
    );
    fc.assert(property, { seed: 1 });
  },
);

test("only a clone's fallbacks can be set", () => {
  expect(() => (Encoding.ASCII.EncoderFallback = EncoderFallback.ExceptionFallback)).toThrow(InvalidOperationException);
  const clone = Encoding.ASCII.Clone();
  expect(clone.Equals(Encoding.ASCII)).toBe(true);
  clone.EncoderFallback = EncoderFallback.ExceptionFallback;
  expect(() => clone.GetBytes("\u00e9")).toThrow(EncoderFallbackException);
  expect([clone.Equals(Encoding.ASCII), ...Encoding.ASCII.GetBytes("\u00e9")]).toEqual([false, 63]);
});

test("the preamble is part of what an encoding is", () => {
  expect([true, false].map((marked) => new UTF8Encoding(marked).Equals(Encoding.UTF8))).toEqual([true, false]);
  expect(inspect(Encoding.UTF8.Clone())).toBe("Encoding(utf-8)");
});

test("the default encoding follows the profile", () => {
  onTestFinished(() => configure({ profile: "modern" }));
  expect(Encoding.Default.Equals(new UTF8Encoding())).toBe(true);
  configure({ profile: "framework" });
  expect(Encoding.Default.CodePage).toBe(1252);
});

test("what is not text, bytes or a supported page is refused", () => {
  for (const text of [5, [1], ["ab"]]) expect(() => Encoding.UTF8.GetBytes(text)).toThrow(ArgumentException);
  expect(() => Encoding.UTF8.GetString([65])).toThrow(ArgumentException);
  expect(() => Encoding.GetEncoding(1252.5)).toThrow(ArgumentException);
  expect(() => Encoding.GetEncoding("iso-2022-jp")).toThrow(NotSupportedException);
});

test("iconv-lite is loaded by the first code page, under CommonJS too", () => {
  const script = `const { Encoding } = require("tscorlib/System/Text");
    const loaded = () => Object.keys(require.cache).some((path) => path.includes("iconv-lite"));
    console.log(...Encoding.Latin1.GetBytes("\\u0100"), loaded(), ...Encoding.GetEncoding(1252).GetBytes("\\u20ac"), loaded());`;
  expect(runNode(["--eval", script]).stdout).toBe("65 false 128 true\n");
});

test.each(["esm", "cjs"] as const)("a bundle in %s finds iconv-lite through the installed package", (format) => {
  const folder = mkdtempSync(join(tmpdir(), "tscorlib-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, format === "esm" ? "main.mjs" : "main.cjs");
  const contents = `import { Encoding } from "tscorlib/System/Text"; console.log(Encoding.GetEncoding(932).GetBytes("\\u3042").join());`;
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: "node",
    format,
    outfile,
    logLevel: "error",
  });
  const options = { cwd: folder, env: { NODE_PATH: "" } };
  expect(runNode([outfile], options).stderr).toContain("npm install iconv-lite");
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/tscorlib"), "junction");
  expect(runNode([outfile], options).stdout).toBe("130,160\n");
});

test("Decoder.Convert keeps the digit after a stray GB 18030 lead, wherever it stops", () => {
  const bytes = Uint8Array.of(0x81, 0x31, 0x41, 0x81, 0x40);
  const [chars, read, written] = [new Array(3), ref<number>(), ref<number>()];
  Encoding.GetEncoding(54936).GetDecoder().Convert(bytes, 0, 5, chars, 0, 3, true, read, written, ref());
  expect([chars.join(""), read.value]).toEqual(["?1A", 3]);
});
