// Checks the site that `npm run docs` has written.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { startChromium } from "./chromium.js";

if (!existsSync("site/index.html")) throw new Error("These tests read the site: run `npm run docs` first.");

const files = readdirSync("site", { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll(sep, "/"));
const pages = files.filter((file) => file.endsWith(".html"));
const read = (file) => readFileSync(`site/${file}`, "utf8");
const captures = (text, pattern) => new Set(Array.from(text.matchAll(pattern), (match) => match[1]));

const browser = await startChromium();
afterAll(() => browser.close());
const page = await browser.newPage();
const errors = [];
page.on("pageerror", (error) => errors.push(error.message));

async function visit(file) {
  await page.goto(pathToFileURL(resolve("site", file)).href);
  await page.locator(".col-content").waitFor();
}

async function firstResult(query) {
  if (!(await page.locator("#tsd-search").isVisible())) await page.click("#tsd-search-trigger");
  await page.fill("#tsd-search-input", query);
  await page.waitForFunction("window.searchIndex");
  return page.evaluate(() => {
    const link = document.querySelector("#tsd-search-results a");
    return link && { title: link.firstChild.textContent, note: link.children[1]?.textContent, url: link.href };
  });
}

test("every link leads to a file and an anchor, and no page holds the builder's path", () => {
  const targets = new Set(files);
  const links = new Map();
  const faults = [];
  for (const file of pages) {
    const html = read(file);
    if (html.includes(`${process.cwd()}/src`)) faults.push(`${file} holds the builder's path`);
    for (const id of captures(html, / id="([^"]*)"/g)) targets.add(`${file}#${id}`);
    for (const link of captures(html, /<(?:a|link|script|img)\b[^>]*? (?:href|src)="([^"]*)"/g)) {
      if (/^http:\/\/(System|Microsoft|ASP)\./.test(link)) faults.push(`${file} takes a name for an address: ${link}`);
      if (/^(https?|mailto):/.test(link)) continue;
      const [path, anchor] = decodeURI(link).split("#");
      const target = path ? posix.join(posix.dirname(file), path.replace(/\/$/, "/index.html").split("?")[0]) : file;
      if (target.endsWith(".md")) faults.push(`${file} links to raw Markdown: ${link}`);
      links.set(anchor ? `${target}#${anchor}` : target, file);
    }
  }
  for (const [target, file] of links) if (!targets.has(target)) faults.push(`${file} links to ${target}`);
  expect(links.size).toBeGreaterThan(pages.length);
  expect(faults).toEqual([]);
});

test("the menu starts with the translator and the porting guide, and shows the namespaces", async () => {
  await visit("index.html");
  await page.locator("#tsd-nav-container a").first().waitFor();
  const items = await page.locator("#tsd-nav-container > li > :is(a, details) span:visible").allTextContents();
  expect(items.slice(0, 2)).toEqual([expect.stringMatching(/^Translating/), expect.stringMatching(/^Porting/)]);
  expect(items).toEqual(expect.arrayContaining(["System", "System.IO", "System.Windows.Forms"]));
  expect(items.at(-1)).toBe("Architecture");
});

test.each([
  ["String.Format", "System.String.Format"],
  ["String::Format", "System.String.Format"],
  ["string.Format(", "System.String.Format"],
  ["Int32.Parse", "System.Int32.Parse"],
  ["int.Parse", "System.Int32.Parse"],
  ["System.IO.StreamWriter", "System.IO.StreamWriter"],
  ["List<T>", "System.Collections.Generic.List"],
  ["Dictionary<String^, int>::TryGetValue", "System.Collections.Generic.Dictionary.TryGetValue"],
  ["Color::Red", "System.Drawing.Color.Red"],
  ["Brushes.Red", "System.Drawing.Brushes.Red"],
  ["Button::Click", "System.Windows.Forms.Button.Click"],
])("a search for %s finds %s first", async (query, title) => {
  expect(await firstResult(query)).toMatchObject({ title, note: undefined });
});

test.each(["N2", "genitive"])("a search for %s finds a guide", async (query) => {
  expect(await firstResult(query)).toMatchObject({
    url: expect.stringContaining("/documents/"),
    note: expect.stringContaining(query),
  });
});

test.each(["SqlConnection", "SqlConnection::Open", "Type.GetTypeFromProgID", "String.NoSuchMember"])(
  "a search for %s says that it is missing",
  async (query) => expect((await firstResult(query)).note).toMatch(/not in tscorlib/i),
);

test("no query throws, and Enter opens the first result", async () => {
  for (const query of ["::", "a:b", "(", "\\", "*", "[^", "<img src=x>", "constructor", " "]) await firstResult(query);
  await firstResult("Int32::Parse");
  await page.keyboard.press("Enter");
  await page.waitForURL(/System\.Int32\.html#parse$/);
  expect(errors).toEqual([]);
});

test("a type's page has its import line, its guide, its missing members, and LINQ apart", async () => {
  await visit("classes/System.Collections.Generic.List.html");
  const introduction = await page.locator(".introduction").textContent();
  expect(introduction).toContain('import { List } from "tscorlib/System/Collections/Generic";');
  expect(introduction).toContain("Guide: Collections");
  const under = (heading) => page.locator(`.tsd-index-section:has(h3:text-is("${heading}")) span`).allTextContents();
  expect(await under("LINQ methods")).toContain("Where");
  expect(await under("Methods")).toContain("Add");
  expect(await under("Methods")).not.toContain("Where");
  expect(read("classes/System.Type.html")).toMatch(/id="missing-members".*GetTypeFromProgID/s);
});

test("no guide or type page is wider than its column, on a phone or a laptop", { timeout: 120_000 }, async () => {
  const types = ["String", "Int32", "Collections.Generic.Dictionary", "IO.StreamWriter"];
  const guides = pages.filter((file) => file.startsWith("documents/"));
  const tooWide = [];
  for (const file of ["index.html", ...guides, ...types.map((type) => `classes/System.${type}.html`)]) {
    await visit(file);
    for (const width of [390, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      // On a phone, a table of many columns may scroll by itself.
      const boxes = page.locator(width === 390 ? "html, .col-content" : "html, .col-content, table");
      const overflows = await boxes.evaluateAll((all) => all.some((box) => box.scrollWidth > box.clientWidth));
      if (overflows) tooWide.push(`${file} at ${width} px`);
    }
  }
  expect(tooWide).toEqual([]);
});
