import { expect, test } from "vitest";
import { open } from "./pages.js";

const workbench = () => open("test/browser/programs/workbench.ts");

test("keys that are typed ahead arrive in order, where the focus is by then", async () => {
  const { page, named, windowTitled } = await workbench();
  for (const text of ["xCable", "12-3 456"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.type("555x0100");
  await page.keyboard.press("Control+s");
  await page.keyboard.type("report0");
  await page.keyboard.insertText("\u00e9");
  await expect.poll(() => named("note").inputValue()).toBe("report0\u00e9");
  const texts = await Promise.all(["cable", "digits", "phone"].map((name) => named(name).inputValue()));
  expect(texts).toEqual(["Cable", "12345", "(555) 010-0___"]);
  expect(await windowTitled("Note").getAttribute("class")).toContain("active");
  await page.mouse.click(2, 2);
  await page.keyboard.type("!");
  await expect.poll(() => named("note").inputValue()).toBe("report0\u00e9!");
});

test("menus take Alt, F10, letters and the mouse, and Ctrl+V needs no permission", async () => {
  const { page, named, printed, button } = await workbench();
  for (const key of ["Alt", "f", "r", "o", "F10", "ArrowRight", "ArrowDown", "Escape", "Escape"])
    await page.keyboard.press(key);
  await named("rich").click();
  for (const key of ["Control+a", "Control+c", "Control+v"]) await page.keyboard.press(key);
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await page.getByRole("menuitem", { name: "File" }).hover();
  await page.getByRole("menuitem", { name: "Recent" }).hover();
  await page.getByRole("menuitem", { name: "One" }).click();
  await button("Run").click();
  expect(await printed("run")).toEqual(["one", "pasted Plain and bold", "one", "run"]);
});

test("a grid of 100,000 rows shows only those in view, and is edited from the keyboard", async () => {
  const { page, printed } = await workbench();
  await page.getByRole("tab", { name: "Grid" }).click();
  await page.getByRole("gridcell", { name: "Order 2", exact: true }).click();
  await page.keyboard.type("Lamp\nlost");
  for (const key of ["Escape", "ArrowRight", "ArrowRight", "Space", "Enter"]) await page.keyboard.press(key);
  expect(await printed("cell 2 3 false")).toEqual(["cell 0 2 Lamp", "cell 2 3 false"]);
  await page.getByRole("grid").evaluate((scroller) => (scroller.scrollTop = 22 * 70_000));
  await page.getByRole("gridcell", { name: "Order 70005" }).waitFor();
  expect(await page.getByRole("row").count()).toBeLessThan(80);
});

test("a tree, a list, a calendar, a slider and a link report what the user does", async () => {
  const { page, printed, named } = await workbench();
  await page.getByRole("treeitem", { name: "Europe" }).click();
  for (const key of ["ArrowRight", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await page.getByRole("link", { name: "manual" }).click();
  await page.getByRole("button", { name: /^Tuesday.*\b0?9\b.*2003/ }).click();
  await page.getByRole("slider", { name: "Volume" }).press("End");
  await named("date").getByRole("textbox").last().press("ArrowUp");
  await page.getByRole("tab", { name: "List" }).click();
  await page.getByRole("gridcell", { name: "plan.doc" }).dblclick();
  await page.getByRole("gridcell", { name: "notes.txt" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Rename" }).click();
  expect((await printed("rename 1")).slice(2)).toEqual([
    "node Europe\\<b>Oslo</b>",
    "link",
    "day 9",
    "volume 10",
    "date 2003-10-28",
    "open plan.doc",
    "rename 1",
  ]);
});
