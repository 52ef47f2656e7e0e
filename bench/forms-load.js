// npx tsx bench/forms-load.js: a game's frames, scrolling a large grid and a growing log in Chromium; a sorted list; bitmaps.
/* global document, MutationObserver */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { Bitmap, Color, Graphics } from "tscorlib/System/Drawing";
import { ListBox } from "tscorlib/System/Windows/Forms";
import { startChromium } from "../test/browser/chromium.js";

const browser = await startChromium();

async function withForm(job, measure) {
  const program = spawn(process.execPath, [join(import.meta.dirname, "programs/busy-form.js"), job], {
    env: { ...process.env, BROWSER: "none" },
  });
  const page = await browser.newPage();
  try {
    const received = { bytes: 0 };
    page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => (received.bytes += payload.length)));
    await page.goto(/http:\S+/.exec((await once(program.stderr, "data"))[0])[0]);
    await page.locator(".form").waitFor();
    console.log(await measure(page, received));
  } finally {
    program.kill();
    await page.close();
  }
}

await withForm("game", async (page) => {
  await page.locator(".paint").waitFor();
  const frames = await page.evaluate(async () => {
    let count = 0;
    new MutationObserver((changes) => (count += changes.length)).observe(document.querySelector(".paint"), {
      attributes: true,
    });
    await new Promise((resolve) => setTimeout(resolve, 3000));
    return count;
  });
  return `800 x 600 from a Timer: ${(frames / 3).toFixed(0)} frames a second`;
});

await withForm("grid", async (page) => {
  const times = await page.getByRole("grid").evaluate(async (grid) => {
    const taken = [];
    for (let jump = 1; jump <= 31; jump++) {
      const start = performance.now();
      grid.scrollTop = jump * 70_000;
      await new Promise((resolve) => new MutationObserver(resolve).observe(grid, { childList: true, subtree: true }));
      taken.push(performance.now() - start);
    }
    return taken.sort((a, b) => a - b);
  });
  return `A jump in a grid of 100,000 rows: ${times[15].toFixed(0)} ms (median)`;
});

await withForm("log", async (page, received) => {
  const start = performance.now();
  await page.getByRole("textbox").click();
  await page.getByRole("dialog", { name: "Done" }).waitFor({ timeout: 0 });
  return `4,000 lines, each sent at once: ${(received.bytes / 1e6).toFixed(1)} MB in ${((performance.now() - start) / 1000).toFixed(1)} s`;
});
await browser.close();

const [list, start] = [Object.assign(new ListBox(), { Sorted: true }), performance.now()];
for (let i = 0; i < 20_000; i++) list.Items.Add(Math.imul(i, 2654435761).toString(36));
console.log(`20,000 words into a sorted ListBox: ${(performance.now() - start).toFixed(0)} ms`);

const before = process.memoryUsage().rss;
for (let i = 0; i < 40; i++) {
  const photo = new Bitmap(2000, 2000);
  Graphics.FromImage(photo).Clear(Color.Teal);
  photo.GetThumbnailImage(100, 100).Dispose();
  photo.Dispose();
}
console.log(
  `40 thumbnails of 2,000 x 2,000, disposed: ${((process.memoryUsage().rss - before) / 1e6).toFixed(0)} MB more`,
);
