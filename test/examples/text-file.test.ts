import { expect, test } from "vitest";
import { runExample } from "../programs.js";
import { textOf, useFolder } from "../System/IO/fixtures.js";

const at = useFolder();

test("text-file writes a line and reads it back, and deletes the file of an earlier run", () => {
  expect(runExample("text-file", { cwd: at() })).toBe("Read back: Hello, file!\n");
  expect(runExample("text-file", { cwd: at() })).toBe("Deleted the old test.txt\nRead back: Hello, file!\n");
  expect(textOf(at("test.txt"))).toBe("Hello, file!\n");
});
