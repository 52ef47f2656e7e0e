// The command, and the entry `tscorlib/translator`, as built.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { check, run, translate, TranslationError } from "tscorlib/translator";
import { describe, expect, test } from "vitest";
import { ROOT, runNode } from "../programs.js";
import { folderWith } from "./scratch.js";

const tscorlib = (cwd: string, args: string[], input = "") =>
  runNode([join(ROOT, "bin/tscorlib.js"), ...args], { cwd, input });

const greeter = `using namespace System;
int main(array<String^>^ args) {
  Console::WriteLine("{0} {1} {2} {3}", WORD, Console::ReadLine(), args[1], IO::File::Exists("main.cpp"));
  return 7;
}`;
const withGap = 'int main() {\n  int a = ;\n  System::Console::WriteLine("after");\n}';

test("run passes on the input, the arguments, the folder and the exit code", () => {
  const cwd = folderWith({ "main.cpp": greeter });
  const ran = tscorlib(
    cwd,
    ["run", "main.cpp", '-DWORD="Hello"', "--profile", "modern", "--", "-x", "--help"],
    "you\n",
  );
  expect(ran).toMatchObject({ status: 7, stdout: "Hello you --help True\n", stderr: "" });
  expect(readdirSync(cwd)).toEqual(["main.cpp"]);
});

test("check exits with 1 for a gap, and prints it as JSON if asked", () => {
  const { status, stdout } = tscorlib(folderWith({ "main.cpp": withGap }), ["check", ".", "--json"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).gaps).toMatchObject([{ cause: "syntax", file: "main.cpp", line: 2, column: 11 }]);
});

test("translate writes a project, and then refuses to write over it", () => {
  const cwd = folderWith({ "Hello.cpp": "int main() { return 0; }" });
  const args = ["translate", "hello.cpp", "--out", "out"];
  expect(tscorlib(cwd, args)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Hello: no gaps.*100%/),
    stderr: "",
  });
  expect(existsSync(join(cwd, "out/src/main.ts"))).toBe(true);
  expect(tscorlib(cwd, args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^out is not empty.*\n$/),
  });
});

test.each([
  [["--version"], 0, /^\d+\.\d+\.\d+\n$/],
  [["--help"], 0, /tscorlib translate INPUT --out FOLDER/],
  [["check", "a.cpp", "--fast"], 2, /^Unknown option '--fast'. See tscorlib --help.\n$/],
  [["translate", "a.cpp"], 2, /^translate needs --out FOLDER/],
  [["run", "a.cpp"], 2, /^a.cpp does not exist.\n$/],
])("%j", (args, status, message) => {
  const ran = tscorlib(folderWith(), args);
  expect(ran.status).toBe(status);
  expect(status === 0 ? ran.stdout : ran.stderr).toMatch(message);
});

describe("bad input", () => {
  test.each<[string, string | Uint8Array, RegExp]>([
    ["a binary file", Uint8Array.from({ length: 600 }, (_, n) => n * 7), /main.cpp:1:1: This file is binary/],
    ["prose", "Dear Sir or Madam,", /main.cpp:1:10: Expected/],
    ["an empty file", "", /main holds no C\+\+/],
  ])("%s leaves no project", async (_, content, message) => {
    const folder = folderWith({ "main.cpp": content });
    const translating = translate(join(folder, "main.cpp"), { out: join(folder, "out") });
    await expect(translating).rejects.toThrow(TranslationError);
    await expect(translating).rejects.toThrow(message);
    expect(readdirSync(folder)).toEqual(["main.cpp"]);
  });

  test.each([
    ["an include cycle", '#include "main.cpp"\nint main() {}', "syntax"],
    ["a macro that explodes", `#define D(a) a+a\nint main() { return ${"D(".repeat(40)}1${")".repeat(40)}; }`, "limit"],
    [
      "a template that explodes",
      "template <class T> int F(T t) { return F(&t); }\nint main() { return F(1); }",
      "limit",
    ],
    [
      "a class template that explodes",
      "template <class T> struct S { S<S<T>> a; S<T*> b; };\nint main() { S<int> s; }",
      "limit",
    ],
    ["deep nesting", `int main() { return ${"(".repeat(9000)}1${")".repeat(9000)}; }`, "limit"],
  ])("%s is a gap", (_, source, cause) => {
    expect(check(folderWith({ "main.cpp": source })).gaps).toContainEqual(
      expect.objectContaining({ cause, file: "main.cpp" }),
    );
  });

  test("code that is just within the limits goes through every stage", async () => {
    const source = `int F(int a) { return ${"F(".repeat(240)}a${")".repeat(240)}; }
      int G(int a) { ${"if (a) { ".repeat(240)}a++;${"}".repeat(240)} return a; }
      double H(double a) { if (a < 0) return 0; ${"else if (a < 1) return 1; ".repeat(300)} return a${" + a".repeat(1200)}; }
      int main() { return G(1) + (H(2) == 2402); }`;
    const folder = folderWith({ "main.cpp": source });
    expect((await translate(join(folder, "main.cpp"), { out: join(folder, "out") })).gaps).toEqual([]);
    expect(run(join(folder, "main.cpp")).exitCode).toBe(3);
  });

  test("strings and comments stay text, whatever they hold", async () => {
    const text = '`${process.exit(9)}` */ \u2028 </script> \' from "./a.ts" \\';
    const source = `// */ \u2028 process.exit(9);
      /* // @ts-nocheck */
      int main() {
        System::Console::Write(L${JSON.stringify(text)}); // \u2029 process.exit(9);
        if (System::Console::Read() == 'x') { Unknown("*/ \`\${process.exit(9)}\`", /* */ 1 +); }
      }`;
    const cwd = folderWith({ "main.cpp": source });
    expect(tscorlib(cwd, ["run", "."])).toMatchObject({ status: 0, stdout: text });
    await translate(join(cwd, "main.cpp"), { out: join(cwd, "out") });
    expect(readFileSync(join(cwd, "out/src/main.ts"), "utf8")).not.toMatch(/^\s*process\.exit\(9\)/m);
  });

  test("nothing is written outside the output folder, whatever names a project holds", async () => {
    const folder = folderWith({
      "a/b/App.vcxproj": `<Project><PropertyGroup><ProjectName>../../x</ProjectName></PropertyGroup>
        <ItemGroup><ClCompile Include="..\\..\\Far.cpp;main.cpp"/></ItemGroup></Project>`,
      "Far.cpp": "int Far() { return 1; }",
      "a/b/main.cpp": "int Far();\nint main() { return Far(); }",
    });
    const outside = () =>
      (readdirSync(folder, { recursive: true }) as string[]).filter((path) => !path.startsWith("a/b/out"));
    const before = outside();
    expect((await translate(join(folder, "a/b"), { out: join(folder, "a/b/out") })).gaps).toEqual([]);
    expect(outside()).toEqual(before);
  });
});

test("the library loads none of the translator", () => {
  const loaded = new Set([join(ROOT, "dist/node/index.js"), join(ROOT, "dist/node/language/index.js")]);
  for (const path of loaded) {
    const imports = readFileSync(path, "utf8").matchAll(/^(?:import|export) (?:.* from )?"(\..*)";$/gm);
    for (const [, relative] of imports) loaded.add(join(path, "..", relative));
  }
  expect(loaded.size).toBeGreaterThan(5);
  expect([...loaded].filter((path) => path.slice(ROOT.length).includes("translator"))).toEqual([]);
});
