import { expect, test } from "vitest";
import { InvalidOperationException } from "tscorlib/System";
import { CultureInfo, TextInfo } from "tscorlib/System/Globalization";

test("a changed list separator survives copying, and a read-only copy refuses changes", () => {
  const culture = new CultureInfo("en-US");
  culture.TextInfo.ListSeparator = "|";
  const frozen = TextInfo.ReadOnly(culture.TextInfo);
  expect([frozen.ListSeparator, culture.Clone().TextInfo.ListSeparator]).toEqual(["|", "|"]);
  expect(() => (frozen.ListSeparator = ";")).toThrow(InvalidOperationException);
  expect(new CultureInfo("en-US").TextInfo.ListSeparator).toBe(",");
});
