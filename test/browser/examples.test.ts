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
