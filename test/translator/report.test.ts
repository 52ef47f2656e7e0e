import { expect, test } from "vitest";
import { reportOf } from "../../src/translator/report/report.js";
import { formatReport } from "../../src/translator/report/text.js";
import type { Cause, Problem } from "../../src/translator/source/problem.js";

function problemIn(text: string, word: string, cause: Cause, message: string, remedy?: string): Problem {
  const start = text.indexOf(word);
  return { cause, message, remedy, span: { file: { path: "Form1.h", text }, start, end: start + word.length } };
}

test("gaps are grouped by cause and by message, and the share comes last", () => {
  const text = "\tBeep(1);\n  x = Chart::A;\nChart::B;\n// é";
  const problems = [
    problemIn(text, "é", "note", "It was read as windows-1252."),
    problemIn(text, "Chart::B", "not-in-library", "Chart is not in tscorlib yet."),
    problemIn(text, "Beep", "platform", "Beep is a function of Win32.", "Call Console::Beep."),
    problemIn(text, "Chart::A", "not-in-library", "Chart is not in tscorlib yet."),
    problemIn(text, "Chart::A", "not-in-library", "Chart is not in tscorlib yet."),
  ];
  expect(formatReport(reportOf("App", problems, { total: 3000, translated: 2999 }))).toBe(`\
Not in tscorlib yet (2). Write this statement by hand, with what Node offers.

Form1.h:2:7: Chart is not in tscorlib yet.
    x = Chart::A;
        ^
  Also at Form1.h:3:1

Needs Windows (1). Replace it with a call of .NET or of Node.

Form1.h:1:2: Beep is a function of Win32.
    Beep(1);
    ^
  Call Console::Beep.

Notes (1)

Form1.h:4:4: It was read as windows-1252.
    // é
       ^

App: 3 gaps, and 2999 of 3000 statements translated (99.9%).
`);
});

test("a long line is cut round the place, and its control characters do not reach the terminal", () => {
  const report = reportOf("App", [problemIn(`${"a".repeat(5000)}\x1b[2J!`, "!", "syntax", "Bad.")], {
    total: 0,
    translated: 0,
  });
  const [, , place, source, caret] = formatReport(report).split("\n");
  expect(place).toBe("Form1.h:1:5005: Bad.");
  expect(source).toMatch(/^ {4}a{1,200}\ufffd\[2J!$/);
  expect(caret.indexOf("^")).toBe(source.indexOf("!"));
});
