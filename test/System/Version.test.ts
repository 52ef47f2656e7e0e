import { inspect } from "node:util";
import { InvalidOperationException, String, Version } from "tscorlib/System";
import { expect, test } from "vitest";

test("the constructor takes none, or two to four parts", () => {
  const versions = [new Version(), new Version(1, 2, undefined), new Version(1, 2, 3, 4).Clone()];
  expect(versions.map((version) => version.ToString())).toEqual(["0.0", "1.2", "1.2.3.4"]);
  expect(() => new Version(1, 2, -1)).toThrow(expect.objectContaining({ ParamName: "build" }));
  expect(() => new Version(1, 2, undefined, 4)).toThrow(expect.objectContaining({ ParamName: "build" }));
});

test("it prints everywhere, but refuses to be ordered as text", () => {
  const version = new Version(1, 10);
  expect([String.Format("{0:F2}", version), `${version}`, JSON.stringify(version), inspect(version)]).toEqual([
    "1.10",
    "1.10",
    '"1.10"',
    "Version 1.10",
  ]);
  expect(() => version < new Version(1, 9)).toThrow(InvalidOperationException);
});
