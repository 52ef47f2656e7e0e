// The two paths are internal, so this test alone imports the source.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Decimal } from "../../../src/System/Decimal.js";
import { narrow } from "../../../src/System/internal/decimal/narrow.js";
import { make } from "../../../src/System/internal/decimal/representation.js";
import { wide } from "../../../src/System/internal/decimal/wide.js";

const size = fc.oneof(
  fc.integer({ min: 1, max: 20 }),
  fc.integer({ min: 1, max: 10_000_000 }),
  fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER }),
  fc.integer({ min: 0, max: 3 }).map((below) => Number.MAX_SAFE_INTEGER - below),
  // Powers of two and five give quotients that end, and ties.
  fc.integer({ min: 0, max: 52 }).map((exponent) => 2 ** exponent),
  fc.integer({ min: 0, max: 22 }).map((exponent) => Number(5n ** BigInt(exponent))),
);
const scale = fc.oneof(fc.integer({ min: 0, max: 4 }), fc.integer({ min: 0, max: 28 }));
const operand = fc.tuple(size, fc.boolean(), scale).map(([n, negative, places]) => make(negative ? -n : n, places));

test.each(["sum", "product", "quotient", "remainder"])("the fast path and decimal.js give the same %s", (operation) => {
  // The text shows the scale. The sign of a zero is settled after either path, so it is left out.
  const outcome = (result) => (result instanceof Decimal ? result.toJSON() : "overflow");
  const agree = fc.property(operand, operand, (a, b) => {
    expect(outcome(narrow[operation](a, b))).toBe(outcome(wide[operation](a, b)));
  });
  fc.assert(agree, { seed: 96, numRuns: 5000 });
});
