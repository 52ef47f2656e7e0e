import { expect, test } from "vitest";
import { runExample } from "../programs.js";

test("dates prints what the .NET Framework did", () => {
  expect(runExample("dates")).toBe("Monday, January 01, 0001\r\n9/28/2003\r\n2:30 PM\r\n");
});
