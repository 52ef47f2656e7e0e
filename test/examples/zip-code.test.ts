import { expect, test } from "vitest";
import { runExample } from "../programs.js";

const VERDICTS = [
  ["98052", "valid: ZIP 98052"],
  ["98052-6399", "valid: ZIP 98052, plus 6399"],
  ["", "not valid: it is empty"],
  ["98O52", "not valid: it holds 'O', but only digits and a dash are allowed"],
  ["9805\u0662", "not valid: it holds '\u0662', but only digits and a dash are allowed"],
  ["98052-63-99", "not valid: it has more than one dash"],
  ["980526399", "not valid: nine digits need a dash after the fifth"],
  ["9805", "not valid: it must start with exactly five digits, not '9805'"],
  ["980521-6399", "not valid: it must start with exactly five digits, not '980521'"],
  ["98052-639", "not valid: the dash must be followed by exactly four digits, not '639'"],
  ["98052-", "not valid: the dash must be followed by exactly four digits, not ''"],
];

test("zip-code says which rule each bad code broke", () => {
  const input = VERDICTS.map(([code]) => `${code}\n`).join("");
  const output = VERDICTS.map(([code, verdict]) => `'${code}' is ${verdict}.\n`).join("");
  expect(runExample("zip-code", { input })).toBe(`Enter ZIP codes, one a line.\n${output}`);
});
