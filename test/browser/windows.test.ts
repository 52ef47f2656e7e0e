import { expect, test } from "vitest";
import { newPage, open } from "./pages.js";

const PROGRAM = "test/browser/programs/windows.ts";

test("Enter leaves the focus in the field, and windows know their place and their order", async () => {
  const { page, button, printed, windowTitled } = await open(PROGRAM);
  await page.keyboard.type("one\ntwo\n");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  expect(await printed("committed Blue")).toEqual(["sent one", "sent two", "committed Blue"]);

  const { x, y } = await windowTitled("Main").boundingBox();
  await button("Where").click();
  await printed(`at ${x} ${y}`);

  await button("Tool").click();
  await page.locator(".form.active", { hasText: /^Tool/ }).waitFor();
  await button("Where").click();
  await page.locator(".form.active", { hasText: /^Main/ }).waitFor();
  const level = (title) => windowTitled(title).evaluate(({ style }) => Number(style.zIndex));
  expect(await level("Tool")).toBeGreaterThan(await level("Main"));

  await button("Again").click();
  await page.locator("[aria-modal]").getByRole("button", { name: "Close window" }).click();
  await printed("Cancel");
});

test("the program outlives exceptions in Tick, Paint and Closing", async () => {
  const { page, button, output, status } = await open(PROGRAM);
  await button("Fail").click();
  await page.getByText("Failed in Tick").waitFor();
  await button("OK").click();
  await expect.poll(() => output.stderr).toContain("Failed in Paint");
  await page.getByRole("alertdialog").waitFor({ state: "detached" });
  await button("Close window").click();
  await page.getByText("Failed in Closing").waitFor();
  await button("OK").click();
  await page.getByRole("alertdialog").waitFor({ state: "detached" });
  await button("Close window").click();
  expect(await status).toBe(0);
});

test("closing the page after one message box does not answer the next", async () => {
  const { page, button, address, output, printed } = await open(PROGRAM, { args: ["console"] });
  await button("No").click();
  await page.close();
  await expect.poll(() => output.stderr.split(address).length).toBe(3);
  const second = await newPage();
  await second.goto(address);
  await second.getByRole("button", { name: "Yes" }).click();
  expect(await printed("Yes")).toEqual(["No", "Yes"]);
});
