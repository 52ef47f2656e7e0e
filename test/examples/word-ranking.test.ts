import { expect, test } from "vitest";
import { runExample } from "../programs.js";

test("word-ranking ranks the words of its sample", () => {
  expect(runExample("word-ranking")).toBe(`29 words, 14 different.
1. The        8  27.6%
2. mill       3  10.3%
3. river      3  10.3%
4. feeds      2   6.9%
5. is         2   6.9%
`);
});
