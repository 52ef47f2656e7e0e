// Whole translations. They share one file, because loading the translator's source takes longer than they do.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { seededIntegers } from "../../bench/random.js";

import { TranslationError } from "../../src/translator/source/translation-error.js";
import { translationOf } from "../../src/translator/translation.js";
import { ROOT } from "../programs.js";
import { differences, generate, SAMPLE } from "./arithmetic/generate.js";
import { outputOf, translated, typeErrorsIn } from "./back-end.js";

const here = (...parts: string[]): string => join(import.meta.dirname, ...parts);
const read = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

const programs = readdirSync(here("programs")).filter((name) => existsSync(here("programs", name, "expected.txt")));
const pairs = readdirSync(here("pairs")).filter((name) => name.endsWith(".cpp"));

test.each(programs)("the program %s translates whole, and prints what it did", (name) => {
  const translation = translationOf(here("programs", name), {});
  expect(translation.report.gaps).toEqual([]);
  expect(outputOf(translation, read(here("programs", name, "stdin.txt")))).toBe(
    read(here("programs", name, "expected.txt")),
  );
});

test.each(pairs)("%s becomes the TypeScript beside it", async (name) => {
  const [{ path, text }] = translationOf(here("pairs", name), {}).modules;
  await expect(await format(text, { filepath: path, printWidth: 120 })).toMatchFileSnapshot(
    here("pairs", name.replace(".cpp", ".ts.snap")),
  );
});

test("every translation passes tsc --strict", () => {
  const inputs = [...programs.map((name) => ["programs", name]), ...pairs.map((name) => ["pairs", name])];
  expect(
    typeErrorsIn(Object.fromEntries(inputs.map(([folder, name]) => [name, translationOf(here(folder, name), {})]))),
  ).toEqual([]);
});

test("the example prints its pay slips, and translates to the same bytes each time", () => {
  const [first, second] = [1, 2].map(() => translationOf(join(ROOT, "examples/payroll"), {}));
  expect(second.modules).toEqual(first.modules);
  expect(outputOf(first)).toContain(
    "Week of Monday, September 22, 2003\n  Ada      45:12   $1,173.08  None\n  Brian    45:12     $899.00  Nights, Driver\n",
  );
});

test("arithmetic gives what g++ computed", () => {
  const { source, cases } = generate(SAMPLE.seed, SAMPLE.count);
  const recorded = read(here("arithmetic/recorded.txt"));
  expect(recorded.split("\n").length).toBeGreaterThan(SAMPLE.count);
  expect(differences(cases, outputOf(translated(source)), recorded)).toEqual([]);
});

describe("a gap", () => {
  const gapsIn = (source: string): string[] =>
    translated(source).report.gaps.map(({ line, cause, message }) => `${line} ${cause}: ${message}`);

  test.each([
    ["Console::Frob();", "unknown-name: Console has no member Frob."],
    ["frob();", "unknown-name: frob is not declared."],
    ["Data::DataSet^ set = gcnew Data::DataSet();", "not-in-library: System.Data.DataSet is not in tscorlib yet."],
    ['int n = "text";', "type: There is no conversion from char[5] to int."],
    ['Math::Sqrt("four");', "type: No overload of Math::Sqrt takes (char[5])."],
    ["int^ box = 1; *box = 2;", "unsupported: The number in a box cannot be changed."],
    ["Declared();", "missing-file: Declared is declared, and no source file defines it."],
    ["Imported();", "platform: Imported is imported from a DLL."],
    ["Console::WindowHeight = 50;", "looks: Only the user can resize a terminal."],
  ])("in %s names its line and its cause", (statement, wanted) => {
    const source = `void Declared(); [DllImport("user32")] extern "C" int Imported();\nint main(array<String^>^) {\n${statement}\n}`;
    const { gaps, notes } = translated(source).report;
    expect([...new Set([...gaps, ...notes].map(({ line, cause, message }) => `${line} ${cause}: ${message}`))]).toEqual(
      [`3 ${wanted}`],
    );
  });

  test("throws only when it is reached, and the rest runs", () => {
    const translation = translated(`int main(array<String^>^ args) {
      if (args->Length > 0) frob();
      try { Unknown^ thing = make(); } catch (NotSupportedException^ e) { Console::WriteLine(e->Message); }
      Console::WriteLine("done");
    }`);
    expect(outputOf(translation)).toBe("Unknown is not declared.\ndone\n");
  });

  test.each([
    [
      "a template that never ends",
      "template <int N> struct Deep { Deep<N + 1> next; };\nDeep<0> deep;",
      /1 limit: Templates are instantiated more than/,
    ],
    [
      "a template that branches",
      "template <class T> struct A {}; template <class T> struct B {};\ntemplate <class T> void Grow() { Grow<A<T> >(); Grow<B<T> >(); }\nint main() { Grow<int>(); }",
      /2 limit: The template \w+ has more than/,
    ],
    ["a class that derives from itself", "ref class Loop : Loop {};", /1 type: Loop cannot derive/],
  ])("stops %s", (_, source, wanted) => {
    expect(gapsIn(source).join("\n")).toMatch(wanted);
  });
});

describe("an index is checked", () => {
  const PROBE = "int Read(int i) { array<int>^ items = gcnew array<int>(1); return items[i]; }";
  const isChecked = (main: string, checked = false): boolean =>
    translated(`${PROBE} int main() { ${main} }`, { checked }).modules[0].text.includes("at(items, i)");

  test("where a try could catch it, however far down the calls", () => {
    expect(isChecked("try { Read(1); } catch (Exception^) {}")).toBe(true);
    expect(isChecked("try { Read(1); } catch (FormatException^) {}")).toBe(false);
  });

  test("in a program that names the exception, and on request", () => {
    expect(isChecked("Read(1); try {} catch (IndexOutOfRangeException^) {}")).toBe(true);
    expect([isChecked("Read(1);", true), isChecked("Read(1);")]).toEqual([true, false]);
  });
});

test("the longest chains and the deepest nesting that the parser takes are translated", () => {
  const sum = Array.from({ length: 1200 }, () => "n").join(" + ");
  const choices = Array.from({ length: 290 }, (_, i) => `if (n == ${i}) Console::Write(${i});`).join(" else ");
  const nested = `${"if (n) {".repeat(200)} Console::Write(n); ${"}".repeat(200)}`;
  const source = `int n = 289; int main(array<String^>^) { Console::Write(${sum}); ${choices} ${nested} }`;
  expect(outputOf(translated(source))).toBe("346800289289");
});

// For a longer run, set FUZZ_COUNT and FUZZ_SEED.
test("programs with swapped words translate with no crash", () => {
  const below = seededIntegers(Number(process.env.FUZZ_SEED ?? 1));
  const texts = programs
    .map((name) => read(here("programs", name, "main.cpp")))
    .filter((text) => !text.includes('#include "'));
  for (let round = 0; round < Number(process.env.FUZZ_COUNT ?? 60); round++) {
    const tokens = texts[below(texts.length)].match(/"[^"\n]*"|\w+|\s+|./g) as string[];
    const words = tokens.flatMap((token, at) => (/^[\w"]/.test(token) ? [at] : []));
    for (let edits = 1 + below(12); edits > 0; edits--)
      tokens[words[below(words.length)]] = tokens[words[below(words.length)]];
    try {
      translated(tokens.join(""));
    } catch (error) {
      expect(error, `${(error as Error).stack}\n${tokens.join("")}`).toBeInstanceOf(TranslationError);
    }
  }
});
