import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { open } from "./pages.js";

const MARKUP = "<b>Brass</b> & <img src=x onerror=alert(1)>";

async function gallery() {
  const folder = mkdtempSync(join(tmpdir(), "forms-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const program = await open("test/browser/programs/gallery.ts", { args: [folder, MARKUP] });
  async function choose(menu, item) {
    await program.page.getByRole("menuitem", { name: menu }).click();
    await program.page.getByRole("menuitem", { name: item }).click();
  }
  return { ...program, folder, choose };
}

test("controls have their roles and labels, and text stays text", async () => {
  const { page } = await gallery();
  const expected = {
    textbox: "Customer",
    combobox: "City",
    spinbutton: "Quantity",
    checkbox: "Gift wrap",
    group: "Shipping",
    radio: "Courier",
    listbox: "Products",
    img: "Chart",
    progressbar: "Progress",
    button: "Save",
  };
  for (const [role, name] of Object.entries(expected))
    expect(await page.getByRole(role, { name, exact: true }).count(), role).toBe(1);
  expect(await page.getByRole("listbox").getByRole("option").last().textContent()).toBe(MARKUP);
  expect(await page.title()).toBe("Order entry");
});

test("the keyboard alone fills in the form, however fast", async () => {
  const { page, named, printed } = await gallery();
  for (const step of [
    "Tab",
    ..."1a2b3",
    "Backspace",
    "4",
    "Tab",
    "ArrowDown",
    "Tab",
    "ArrowUp",
    "Tab",
    "Space",
    "Tab",
    "ArrowRight",
    "Tab",
    "x",
    "Enter",
    "y",
    "Alt+s",
  ])
    await page.keyboard.press(step);
  const saved = 'saved ["124","London",0,"x\\r\\ny"]';
  expect(await printed(saved)).toEqual(["quantity 4", "gift true", "post false", saved]);
  await expect.poll(() => named("zip").inputValue()).toBe("124");
});

test("the mouse chooses, and a typed number is kept within its limits", async () => {
  const { page, printed, button } = await gallery();
  await page.getByRole("spinbutton").fill("500");
  await page.getByRole("option", { name: "Punched cards" }).click();
  await button("Down").click();
  await page.getByText("Gift wrap").click();
  expect(await printed("gift true")).toEqual(["quantity 100", "product 1", "quantity 99", "gift true"]);
});

test("a window moves and resizes, and its controls follow their anchors", async () => {
  const { page, named, windowTitled, printed } = await gallery();
  async function drag(handle, dx, dy) {
    const { x, y } = await handle.boundingBox();
    await page.mouse.move(x + 4, y + 4);
    await page.mouse.down();
    await page.mouse.move(x + 4 + dx, y + 4 + dy, { steps: 3 });
    await page.mouse.up();
  }
  const [before, save] = [await windowTitled("Order entry").boundingBox(), await named("save").boundingBox()];
  await drag(page.locator(".title > span"), -100, -50);
  await drag(page.locator(".grip.se"), 60, 30);
  await printed(`size ${before.width + 60} ${before.height + 30}`);
  await expect.poll(() => named("save").boundingBox()).toEqual({ ...save, x: save.x - 40, y: save.y - 20 });
  expect((await named("products").boundingBox()).width).toBe(268);
});

test("a reload brings back every window, with what was typed", async () => {
  const { page, named, choose, button, printed } = await gallery();
  await named("customer").fill("Grace Hopper");
  await choose("Tools", "Ask");
  await page.getByRole("alertdialog").waitFor();
  await page.reload();
  await button("No").click();
  await printed("No");
  expect(await named("customer").inputValue()).toBe("Grace Hopper");
});

test("closing the page answers the dialog, and closes the main form", async () => {
  const { page, choose, status, output } = await gallery();
  await choose("Tools", "Ask");
  await page.getByRole("alertdialog").waitFor();
  await page.close();
  expect([await status, output.stdout]).toEqual([0, "No\nended\n"]);
});

test("an exception is shown, and the program goes on", async () => {
  const { page, choose, button, output } = await gallery();
  await choose("Tools", "Fail");
  expect(await page.getByRole("alertdialog").textContent()).toContain("ArgumentOutOfRangeException");
  expect(output.stderr).toContain("gallery.ts");
  await button("OK").click();
  await choose("Tools", "Work");
  await expect.poll(() => page.getByRole("progressbar").getAttribute("value")).toBe("100");
});

test("OpenFileDialog filters, enters folders, and refuses a missing file", async () => {
  const { page, folder, button, printed } = await gallery();
  mkdirSync(join(folder, "sub"));
  for (const name of ["A.TXT", "b.log", "sub/c.txt"]) writeFileSync(join(folder, name), "");
  const listed = () => page.getByRole("listbox", { name: "Files" }).getByRole("option").allTextContents();
  await page.keyboard.press("Control+o");
  await expect.poll(listed).toEqual(["../", "sub/", "A.TXT"]);
  await page.getByRole("combobox", { name: "Files of type" }).selectOption("All files");
  await expect.poll(listed).toEqual(["../", "sub/", "A.TXT", "b.log"]);
  await page.getByRole("textbox", { name: "File name" }).fill("none.txt");
  await button("Open").click();
  expect(await page.getByRole("alertdialog").textContent()).toContain("none.txt was not found");
  await button("OK").click();
  await page.getByRole("option", { name: "sub/" }).dblclick();
  await page.getByRole("option", { name: "c.txt" }).dblclick();
  await printed(join(folder, "sub/c.txt"));
});

test("SaveFileDialog adds the extension, and asks before overwriting", async () => {
  const { page, folder, choose, button, printed } = await gallery();
  writeFileSync(join(folder, "old.txt"), "");
  await choose("File", "Save as...");
  await page.getByRole("textbox", { name: "File name" }).fill("old");
  for (const answer of ["No", "Yes"]) {
    await page.getByRole("dialog", { name: "Save" }).getByRole("button", { name: "Save" }).click();
    await button(answer).click();
  }
  expect(await printed(join(folder, "old.txt"))).toHaveLength(1);
});

test("the font, page setup and print dialogs give their settings", async () => {
  const { page, folder, choose, button, printed } = await gallery();
  await choose("Tools", "Font...");
  await page.getByRole("option", { name: "Georgia" }).click();
  await page.getByRole("spinbutton", { name: "Size" }).fill("14");
  await page.getByRole("checkbox", { name: "Bold" }).check();
  await button("OK").click();
  await printed("Georgia 14 true");

  await choose("File", "Page setup...");
  await page.getByRole("combobox", { name: "Paper" }).selectOption("A4");
  await page.getByRole("radio", { name: "Landscape" }).check();
  await button("OK").click();
  await printed("{X=0,Y=0,Width=1169,Height=827}");

  await choose("File", "Print...");
  await page.getByRole("textbox", { name: "PDF file" }).fill(join(folder, "order.pdf"));
  await button("Print").click();
  await printed("printed");
  expect(readFileSync(join(folder, "order.pdf"), "latin1")).toMatch(/^%PDF.*MediaBox \[0 0 84\d/s);
});

test("under runAsync, promises and dialogs work, and a rejection is shown", async () => {
  const { page, button, status, output } = await open("test/browser/programs/async.ts");
  await button("Start").click();
  await button("OK").click();
  await button("Again").click();
  expect(await page.getByRole("alertdialog").textContent()).toContain("Too late");
  await button("OK").click();
  await page.getByRole("dialog", { name: "Async" }).getByRole("button", { name: "Close window" }).click();
  expect([await status, output.stdout]).toEqual([0, "ended\n"]);
});
