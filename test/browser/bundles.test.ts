import { expect, test } from "vitest";
import { bundle } from "./bundles.js";
import { newPage } from "./pages.js";

test.each([
  ["in-the-browser", "Sunday, September 28, 2003: $3.30, or 0.4714285714285714285714285714 each"],
  ["queue-only", "1 2"],
  ["json", '{"id":9007199254740993,"price":1.10}'],
])("%s runs in Chromium with no polyfill", async (name, line) => {
  const { text } = await bundle(name);
  const page = await newPage();
  const logged = page.waitForEvent("console");
  await page.addScriptTag({ content: text, type: "module" });
  expect((await logged).text()).toBe(line);
});
