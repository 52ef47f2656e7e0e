import { expect, test } from "vitest";
import { runExample } from "../programs.js";

const lines = (...texts) => texts.map((text) => text + "\n").join("");

test.each([
  ["12 -7 2000\n", lines("You entered 12, -7 and 2000.", "Their sum is 2,005.")],
  ["\ufeff 1\t2  3\r\n", lines("You entered 1, 2 and 3.", "Their sum is 6.")],
  ["1 2 99999999999", lines('OverflowException: "99999999999" does not fit the type Int32.')],
  ["", lines("FormatException: Expected 3 integers, but got 0.")],
])("three-integers, given %j", (input, output) => {
  expect(runExample("three-integers", { input })).toBe(`Enter three integers, with spaces between: ${output}`);
});

test.each([
  ["greeting", lines("Hello, Managed C++! You are visitor 1,024.")],
  [
    "namespaces",
    lines(
      "By full name:",
      "Alpha::Common",
      "Alpha::Do",
      "Beta::Common",
      "Beta::Do",
      "By short name:",
      "Beta::Common",
      "Beta::Do",
    ),
  ],
  ["value-type", lines("v1 holds 5, and v2 holds 6.", "The box still holds 5.", "v2 equals its copy: True")],
  [
    "static-constructor",
    lines("The program starts.", "The static constructor runs.", "U.x is 42.", "U.x is still 42."),
  ],
])("%s", (name, output) => {
  expect(runExample(name)).toBe(output);
});

test("the tour visits every stop, and asks for nothing", () => {
  const output = runExample("tour");
  expect(output.match(/^== /gm)).toHaveLength(8);
  expect(output).toContain("You entered 12, -7 and 2000.");
  expect(output).toContain("Monday, January 01, 0001");
});
