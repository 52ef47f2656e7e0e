import { DateTime, String } from "tscorlib/System";
import { CultureInfo, CultureTypes } from "tscorlib/System/Globalization";
import { expect, test } from "vitest";
import { bundle, PROGRAMS } from "./bundles.js";

test.each(Object.entries(PROGRAMS))("%s stays within its size, and works", (_, program) => {
  const { run, kilobytes } = bundle(program);
  expect(kilobytes).toBeLessThan(program.limit);
  expect(run()).toEqual(program.result);
});

/** Written to be copied into a bundle, so it uses only its parameters. */
function describeCulture(name, { CultureInfo, DateTime, String }) {
  const culture = new CultureInfo(name);
  const { LCID, EnglishName, Parent, TextInfo } = culture;
  const text = String.Format(culture, "{0:C} {0:P} {1:F} {1:d} {1:ddd MMM g}", -1234.5, new DateTime(2003, 9, 28));
  return [LCID, EnglishName, Parent.Name, TextInfo.ListSeparator, TextInfo.OEMCodePage, text];
}

test("chosen cultures answer as they do among all, and the others are refused", () => {
  const languages = ["ar", "nb", "sr", "zh"];
  const code = `import { DateTime, String } from "tscorlib/System";
    import { CultureInfo } from "tscorlib/System/Globalization";
    import { includeCultures } from "tscorlib/language";
    ${languages.map((language) => `import ${language} from "tscorlib/cultures/${language}";`).join("")}
    const describe = (name) => { try { return (${describeCulture})(name, { CultureInfo, DateTime, String }); } catch (e) { return e.message; } };
    const before = describe("");
    includeCultures(${languages});
    report({ before, describe });`;
  const { before, describe } = bundle({ code, conditions: ["tscorlib-chosen-cultures"] }).run();
  const expected = (name) => describeCulture(name, { CultureInfo, DateTime, String });
  const names = CultureInfo.GetCultures(CultureTypes.AllCultures)
    .map(({ Name }) => Name)
    .filter((name) => ["", ...languages].includes(name.split("-")[0]));
  expect(before).toEqual(expected(""));
  expect(names.map(describe)).toEqual(names.map(expected));
  expect(describe("ja-JP")).toMatch(/includeCultures/);
});
