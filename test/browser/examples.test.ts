import { Bitmap } from "tscorlib/System/Drawing";
import { MemoryStream } from "tscorlib/System/IO";
import { expect, test } from "vitest";
import { open } from "./pages.js";

test("simple-form: OK closes the form, and Run returns", async () => {
  const { windowTitled, button, status, output, page } = await open("examples/forms/simple-form.ts");
  expect(await windowTitled("Simple Form").boundingBox()).toMatchObject({ width: 200, height: 110 });
  expect(await page.getByText("Press OK to close.").isVisible()).toBe(true);
  await button("OK").click();
  expect([await status, output.stdout]).toEqual([0, "The form was closed.\n"]);
  await page.getByText("The program has ended").waitFor();
});

test("modal-dialog: Enter is OK, Escape is Cancel, and the text comes back", async () => {
  const { page, named, button, windowTitled } = await open("examples/forms/modal-dialog.ts");
  async function answer(text, finish) {
    await page.locator(".client").click({ position: { x: 20, y: 200 } });
    await expect.poll(() => page.evaluate("document.activeElement.tagName")).toBe("INPUT");
    await page.keyboard.type(text);
    await finish();
    await windowTitled("Enter some text").waitFor({ state: "detached" });
    return [await named("result").textContent(), await named("text").textContent()];
  }
  expect(await answer("<i>R&D</i>", () => page.keyboard.press("Enter"))).toEqual(["OK", "<i>R&D</i>"]);
  expect(await answer("lost", () => page.keyboard.press("Escape"))).toEqual(["Cancel", "<i>R&D</i>"]);
  expect(await answer("lost", () => button("Abort").click())).toEqual(["Abort", "<i>R&D</i>"]);
});

test("color-dialog: the form takes the colour", async () => {
  const { page, button } = await open("examples/forms/color-dialog.ts");
  await page.locator(".client").click();
  await button("Teal").click();
  await page.getByRole("spinbutton", { name: "Red" }).fill("200");
  await button("OK").click();
  await expect
    .poll(() => page.evaluate("getComputedStyle(document.querySelector('.client')).backgroundColor"))
    .toBe("rgb(200, 128, 128)");
});

test("page-units: the screen shows both rectangles, to the pixel", async () => {
  const { page } = await open("examples/forms/page-units.ts");
  await page.locator(".paint").evaluate((image) => image.decode());
  const screen = new Bitmap(new MemoryStream(await page.locator(".client").screenshot()));
  const blackAmong = (count, pixel) =>
    Array.from({ length: count }, (_, i) => i).filter((i) => pixel(i).Name === "ff000000");
  expect(blackAmong(320, (x) => screen.GetPixel(x, 15))).toEqual([5, 55]);
  expect(blackAmong(200, (y) => screen.GetPixel(30, y))).toEqual([5, 25]);
  expect(blackAmong(320, (x) => screen.GetPixel(x, 130))).toEqual([93, 94, 95, 96, 282, 283, 284, 285]);
  expect(blackAmong(200, (y) => screen.GetPixel(180, y))).toEqual([93, 94, 95, 96, 169, 170, 171]);
});

test("scribble: a Graphics that is kept draws after a resize, and Paint draws the path", async () => {
  const { page, named } = await open("examples/forms/scribble.ts");
  async function drag({ x, y }, dx, dy) {
    await page.mouse.move(x + 4, y + 4);
    await page.mouse.down();
    await page.mouse.move(x + 4 + dx, y + 4 + dy, { steps: 20 });
    await page.mouse.up();
  }
  await drag(await page.locator(".grip.se").boundingBox(), 60, 0);
  await expect.poll(() => named("paper").boundingBox()).toMatchObject({ width: 444, height: 212 });
  const paper = await named("paper").boundingBox();
  await drag({ x: paper.x, y: paper.y + 50 }, 430, 0);
  const colourAt = async (x, y) => new Bitmap(new MemoryStream(await named("paper").screenshot())).GetPixel(x, y).Name;
  await expect.poll(() => colourAt(425, 54)).toBe("ff000000");
  await page.getByText("Red ink").click();
  await expect.poll(() => colourAt(10, 54)).toBe("ffff0000");
  expect(await named("paper").evaluate(({ style }) => style.cursor)).toBe("crosshair");
});

test("text-editor: the Edit menu works, and closing asks about changes", async () => {
  const { page, named, button, status } = await open("examples/forms/text-editor.ts");
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.keyboard.type("one\ntwo");
  for (const [keys, result] of [
    ["a", "one\ntwo"],
    ["x", ""],
    ["v", "one\ntwo"],
    ["z", ""],
  ]) {
    await page.keyboard.press(`Control+${keys}`);
    await expect.poll(() => named("textBox").inputValue()).toBe(result);
  }
  await named("textBox").fill("line\n".repeat(200));
  await named("textBox").evaluate((field) => (field.scrollTop = 0));
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await page.getByRole("menuitem", { name: "Go to End" }).click();
  await expect
    .poll(() => named("textBox").evaluate((field) => field.scrollHeight - field.scrollTop - field.clientHeight))
    .toBeLessThan(2);
  await button("Close window").click();
  await button("No").click();
  expect(await status).toBe(0);
});
