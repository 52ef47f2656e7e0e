import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { stageRunnable } from "../../src/translator/output/runnable.js";
import { translationOf } from "../../src/translator/translation.js";
import { runNode } from "../programs.js";
import { folderWith } from "./scratch.js";

const FOLDER = join(import.meta.dirname, "native");

function ran(translation: ReturnType<typeof translationOf>) {
  const { main, remove } = stageRunnable(translation);
  onTestFinished(remove);
  const { stdout, stderr } = runNode([main], { cwd: folderWith() });
  return { stdout: stdout.replaceAll("\r", ""), stderr };
}

// Each text is what the program printed under g++. No compiler here reads bridge.cpp, whose text is worked out from it.
test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".cpp")))("%s prints what the original did", (name) => {
  const translation = translationOf(join(FOLDER, name), {});
  expect(translation.report.gaps).toEqual([]);
  expect(ran(translation)).toEqual({
    stdout: readFileSync(join(FOLDER, name.replace(".cpp", ".txt")), "utf8"),
    stderr: "",
  });
});

const HEADERS = ["stdio.h", "string.h", "string", "vector"].map((name) => `#include <${name}>\n`).join("");

const translated = (source: string | Buffer, options = {}) =>
  translationOf(folderWith({ "main.cpp": Buffer.concat([Buffer.from(HEADERS), Buffer.from(source)]) }), options);

describe("a pointer gets the lightest form that is right", () => {
  test.each([
    [
      "p: Node)",
      "struct Node { int n; }; int F(Node* p) { return p->n; } Node nodes[2]; int G() { return F(&nodes[1]); }",
    ],
    ["p: Ref<number>)", "void F(int* p) { *p = 1; } void G() { int n; F(&n); }"],
    ["p: string)", 'int F(const char* p) { return p[1]; } int G() { return F("ab"); }'],
    ["p: CString)", 'void F(const char* p) { puts(p); } void G() { char b[2] = "a"; F(b); F("b"); }'],
    ["p: Float64Array)", "double F(double* p) { return p[1]; } double G() { return F(new double[2]); }"],
    ["p: Pointer<number>)", "int F(int* p) { return p[-1]; } int G() { int a[2]; return F(a + 1); }"],
    ["a[p++] = 1", "int a[3]; void F() { for (int* p = a; p < a + 3;) *p++ = 1; }"],
    [
      "v.splice(it, 1)",
      "void F(std::vector<int>& v) { for (std::vector<int>::iterator it = v.begin(); it != v.end();) if (*it) it = v.erase(it); else ++it; }",
    ],
  ])("%s", (expected, source) => {
    expect(
      translated(source)
        .modules.map(({ text }) => text)
        .join(""),
    ).toContain(expected);
  });
});

test.each([
  ["cannot be read or written as bytes", "struct S { std::string s; }; void F(S* p) { memset(p, 0, 4); }"],
  ["A pointer into a std::string", 'void F(std::string s) { strcpy(&s[0], "a"); }'],
  ["do not share their memory", "union U { int n; char* p; }; U u;"],
])("what cannot be kept is a gap: %s", (message, source) => {
  expect(translated(source).report.gaps.map((gap) => gap.message)).toEqual([expect.stringContaining(message)]);
});

test("--checked notices an index outside a C array", () => {
  const { stderr } = ran(translated("int main() { int a[2], i = 2; a[i] = 1; }", { checked: true }));
  expect(stderr).toContain("IndexOutOfRangeException");
});

test("char buffers are in the code page of the source", () => {
  const source = Buffer.from('int main() { char s[] = "\xc4\xe0"; printf("%s %d", s, s[0]); }', "latin1");
  expect(ran(translated(source, { encoding: "windows-1251" })).stdout).toBe("Да -60");
});
