import { describe, expect, test } from "vitest";
import { Preprocessor } from "../../src/translator/preprocess/index.js";
import { inMemory, parse, problemsOf, show } from "./front-end.js";

/** The tokens of each source file, with a space between them. */
function expanded(given: string | Record<string, string>, defines?: Record<string, string>): string {
  const { sources, options } = inMemory(given, defines);
  const preprocessor = new Preprocessor(options);
  const textOf = (source) =>
    preprocessor
      .preprocess(source)
      .tokens.map(({ text }) => text)
      .join(" ")
      .trim();
  return sources.map(textOf).join(" | ");
}

test.each([
  ["#define A B + 1\n#define B 2\nA", "2 + 1"],
  ["#define A A + B\n#define B A\nA", "A + A"],
  ["#define F(a, b) b a\nF((1, 2), 3) F", "3 ( 1 , 2 ) F"],
  ["#define F (a) a\nF", "( a ) a"],
  ["#define F(a) a\n#define G F\nG(1) F(F(2))", "1 2"],
  ["#define f(a) a * g\n#define g(a) f(a)\nf(2)(9)", "2 * 9 * g"],
  ['#define Q(a) #a\nQ( x  + "a\\n" )', '"x + \\"a\\\\n\\""'],
  ["#define N 1\n#define Q(a) #a\n#define V(a) Q(a)\nQ(N) V(N)", '"N" "1"'],
  ["#define J(a, b) a ## b\n#define xy 5\nJ(x, y) J(, y) J(x, ) J(+, =) J(a, ::)", "5 y x += a ::"],
  ["#define P(f, ...) p(f, __VA_ARGS__)\nP(1) P(1, 2, 3)", "p ( 1 ) p ( 1 , 2 , 3 )"],
  ["#define A 1 \\\n + 2\nA\n#undef A\nA", "1 + 2 A"],
  ["#define A 1\n#define B (A)\n#undef A\n#define A 2\nB", "( 2 )"],
  ["\n__LINE__ __FILE__", '2 "main.cpp"'],
  ["#using <mscorlib.dll>\n#pragma region It's here\n# \na\n#pragma endregion", "a"],
  ["__declspec(align(8)) __int32 __cdecl f(NULL)", "int f ( 0 )"],
  ["#if 0\ndon't\n#if 1\na\n#endif\n#elif 1\nb\n#elif 1\nc\n#else\nd\n#endif\ne", "b e"],
  ["#ifdef A\na\n#else\nb\n#endif\n#ifndef A\nc\n#else\nd\n#endif", "b c"],
])("%j", (source, tokens) => {
  expect(expanded(source)).toBe(tokens);
});

test.each([
  "_MSC_VER > 1000 && defined _WIN32 && defined(_MANAGED) && __cplusplus_cli",
  "!UNKNOWN && !defined(UNKNOWN)",
  "1 + 2 * 3 == 7 && 8 >> 2 == 2 && -7 / 2 == -3",
  "-1 > 0u && -1 < 0",
  "1 || 1 / 0",
  "(0 ? 0 : 'a') == 97",
])("#if %s holds", (condition) => {
  expect(expanded(`#if ${condition}\nyes\n#endif\n#if !(${condition})\nno\n#endif`)).toBe("yes");
});

test("the given macros come before, and win over, the predefined ones", () => {
  const source = '_T("a") _TCHAR _MSC_VER __cplusplus_cli NULL';
  expect(expanded(source)).toBe('"a" char 1900 200406 0');
  expect(expanded(source, { _UNICODE: "1", _MSC_VER: "1310", NULL: "nullptr" })).toBe(
    'L"a" wchar_t 1310 __cplusplus_cli nullptr',
  );
});

describe("constant macros", () => {
  const declarationsOf = (source: string): string[] => parse(source).declarations.map(show);

  test("are declared once, and referred to", () => {
    expect(declarationsOf("#define W 3\n#define AREA (W * W)\n#define LOW -1\nint a = AREA - LOW;")).toEqual([
      "macroConstant{W value=3}",
      "macroConstant{AREA value=(#W * #W)}",
      "macroConstant{LOW value=(-1)}",
      "variable{a int value=(#AREA - #LOW)}",
    ]);
  });

  test("one that an operator could split, or that names a variable, is only expanded", () => {
    expect(declarationsOf("#define A 1 + 2\n#define B (n)\nint a = A * B;")).toEqual([
      "variable{a int value=(1 + (2 * n))}",
    ]);
  });

  test("a string joins its neighbours", () => {
    expect(declarationsOf('#define A "a"\nchar* s = A "b" A;').at(-1)).toBe('variable{s ptr(char) value="aba"}');
  });

  test("one that is defined inside a declaration comes before it", () => {
    expect(declarationsOf("int F() {\n#define N 1\nreturn N; }")[0]).toBe("macroConstant{N value=1}");
  });
});

describe("headers", () => {
  test.each(["#pragma once\n#define N 1\nh", "#ifndef H\n#define H\n#define N 1\nh\n#endif"])(
    "%j gives its text once, and its macros to each source",
    (header) => {
      const source = '#include "h.h"\n#include "h.h"\nN';
      expect(expanded({ "h.h": header, "a.cpp": source, "b.cpp": source, "c.cpp": "N" })).toBe("h 1 | 1 | N");
    },
  );

  test("one that macros change gives only its new declarations again", () => {
    const program = parse({
      "h.h": "struct S {};\nEXTERN int n;",
      "a.cpp": '#define EXTERN extern\n#include "h.h"',
      "b.cpp": '#define EXTERN\n#include "h.h"',
    });
    expect(program.declarations.map(show)).toEqual([
      "class{S category=native}",
      "variable{modifiers=[extern] n int}",
      "variable{n int}",
    ]);
  });

  test("one inside braces is read each time", () => {
    const table = '{\n#include "items.inc"\n}';
    expect(expanded({ "items.inc": "1", "a.cpp": table + table })).toBe("{ 1 } { 1 }");
  });

  test("guarded ones may include each other", () => {
    const guarded = (own: string, other: string): string =>
      `#ifndef ${own}_H\n#define ${own}_H\n#include "${other}.h"\n${own}\n#endif`;
    expect(expanded({ "a.h": guarded("a", "b"), "b.h": guarded("b", "a"), "m.cpp": '#include "a.h"' })).toBe("b a");
  });

  test("absent ones are listed, except those that Visual Studio generates", () => {
    const program = parse('#include "StdAfx.h"\n#include "resource.h"\n#include <GL\\gl.h>\n#include "Own.h"');
    expect([...program.absentHeaders]).toEqual(["gl/gl.h", "own.h"]);
    expect(problemsOf(program)).toEqual([
      "main.cpp:3 note: The header GL\\gl.h was not found.",
      "main.cpp:4 missing-file: The header Own.h was not found.",
    ]);
  });
});

describe("bad input is reported, and the rest is read", () => {
  const numbered = (count: number, make: (n: number) => [string, string]) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => make(n)));
  const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n} M${n + 1} M${n + 1}\n`).join("");

  test.each<[string, string, Record<string, string>?]>([
    ["#endif", "main.cpp:1 syntax: This #endif has no #if."],
    ["#if 1", "main.cpp:1 syntax: This #if has no #endif."],
    ["#if 1 +\n#endif", "main.cpp:1 syntax: The condition of this #if is not valid."],
    [`#if ${"(".repeat(5000)}\n#endif`, "main.cpp:1 limit: This condition is nested more than 256 deep."],
    ["#error Too old", "main.cpp:1 syntax: #error Too old"],
    ["#includ <a>", "main.cpp:1 syntax: #includ is not a directive."],
    ["#define F(a\n", "main.cpp:1 syntax: The parameters of the macro F are not valid."],
    ["#define F(a) a\nint a = F(1;", "main.cpp:2 syntax: The call of the macro F is never closed."],
    [`${doubling}int a = M0;`, "main.cpp:41 limit: The macro M0 expands to more than 100000 tokens."],
    [
      `#define D(a) a a\nint a = ${"D(".repeat(40)}1${")".repeat(40)};`,
      "main.cpp:2 limit: The macro D expands to more than 100000 tokens.",
    ],
    ['#include "a.h"', "a.h:2 syntax: a.h includes itself without end.", { "a.h": '\n#include "a.h"\n#include "a.h"' }],
    [
      '#include "0.h"',
      "199.h:1 limit: Headers are nested more than 200 deep.",
      numbered(300, (n) => [`${n}.h`, `#include "${n + 1}.h"`]),
    ],
    [
      '#include "0.h"',
      "39.h:1 limit: 40.h is included more than 200 times.",
      numbered(41, (n) => [`${n}.h`, n < 40 ? `#include "${n + 1}.h"\n`.repeat(2) : ";"]),
    ],
  ])("case %#", (source, problem, headers = {}) => {
    const program = parse({ ...headers, "main.cpp": `${source}\nint after;` });
    expect(problemsOf(program)).toContain(problem);
    expect(show(program.declarations.at(-1))).toBe("variable{after int}");
  });
});
