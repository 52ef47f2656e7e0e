// What test runners make of our values with no help.
import assert from "node:assert";
import { expect, test } from "vitest";
import { processError } from "@vitest/utils/error";
import { ALL_VALUES, checkComparisons, COLLECTIONS, DICTIONARIES, SCALARS } from "./values.js";

test.each(ALL_VALUES)("%s: equal values compare equal, and others differ", (name, values) => {
  const [a, same, other] = values;
  assert.deepStrictEqual(a, same);
  assert.notDeepStrictEqual(a, other);
  // Vitest compares only what an iterable yields, which here is the names.
  if (name !== "NameValueCollection") checkComparisons(expect, values);
});

function failureOf(compare: () => void): Error {
  try {
    compare();
  } catch (error) {
    return error;
  }
  throw new Error("The comparison passed.");
}

test.each([
  [SCALARS.Decimal, "999.99"],
  [SCALARS.DateTime, "2003-09-02T12:00:00.0000001Z"],
  [SCALARS.StringBuilder, "ba"],
  [COLLECTIONS.HashSet, "999.99"],
  [DICTIONARIES.Dictionary, "999.99"],
])("Vitest's difference shows the value %#", ([a, , other], text) => {
  expect(processError(failureOf(() => expect({ value: a }).toEqual({ value: other }))).diff).toContain(text);
});

test("Node's difference shows the items of a collection", () => {
  const [a, , other] = DICTIONARIES.Dictionary;
  expect(failureOf(() => assert.deepStrictEqual(a, other)).message).toMatch(/'a' => [^]*coefficient: 99999/);
});
