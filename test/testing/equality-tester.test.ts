import { Decimal } from "tscorlib/System";
import { Dictionary, HashSet, List } from "tscorlib/System/Collections/Generic";
import { CultureInfo } from "tscorlib/System/Globalization";
import { CancellationToken } from "tscorlib/System/Threading";
import { equalityTester } from "tscorlib/testing";
import { expect, test } from "vitest";
import { ALL_VALUES, checkComparisons } from "./values.js";

expect.addEqualityTesters([equalityTester]);

const money = Decimal.fromJSON;
const table = (entries) => new Dictionary(Object.entries(entries));

test.each(ALL_VALUES)("%s: equal values compare equal, and others differ", (_, values) => {
  checkComparisons(expect, values);
});

test.each([
  [money("1.10"), money("1.1"), money("1.11")],
  [new HashSet([1, 2]), new HashSet([2, 1]), new HashSet([1, 3])],
  [new List([1, 2]), new List([1, 2]), new List([2, 1])],
  [table({ a: [money("1.0")], b: 2 }), table({ b: 2, a: [money("1")] }), table({ a: 2, b: [money("1")] })],
  [new CultureInfo("de"), new CultureInfo("DE"), new CultureInfo("fr")],
  [new CancellationToken(), CancellationToken.None, new CancellationToken(true)],
])("it goes by Equals, and by order only in a list %#", (...values) => {
  checkComparisons(expect, values);
});
