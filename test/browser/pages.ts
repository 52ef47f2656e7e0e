import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launch } from "../System/Windows/Forms/launch.js";
import { startChromium } from "./chromium.js";

let browser;
beforeAll(async () => void (browser = await startChromium()));
afterAll(() => browser.close());

/** A page that must log no error. */
export async function newPage() {
  const page = await browser.newPage({ locale: "en-US", viewport: { width: 900, height: 640 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** Starts the program, and opens its page. */
export async function open(file: string, options = {}) {
  const program = await launch(file, options);
  const page = await newPage();
  await page.goto(program.address);
  await page.locator(".form").first().waitFor();
  return {
    ...program,
    page,
    named: (name: string) => page.locator(`[data-name="${name}"]`),
    button: (name: string) => page.getByRole("button", { name, exact: true }),
    windowTitled: (name: string) => page.getByRole("dialog", { name }),
  };
}
