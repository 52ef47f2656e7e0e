// npx tsx bench/forms-latency.js: the time from a click to its change in the DOM, in headless Chromium.
/* global document, MutationObserver */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { startChromium } from "../test/browser/chromium.js";

const [CLICKS, FRAME_MILLISECONDS] = [300, 16];

const program = spawn(process.execPath, [join(import.meta.dirname, "programs/crowded-form.js")], {
  env: { ...process.env, BROWSER: "none" },
});
const browser = await startChromium();
try {
  const [address] = /http:\S+/.exec((await once(program.stderr, "data"))[0]);
  const page = await browser.newPage();
  const sizes = [];
  page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => sizes.push(payload.length)));
  await page.goto(address);
  await page.locator("[data-name=c0]").waitFor();

  const times = await page.evaluate(async (clicks) => {
    const taken = [];
    const [button, label] = document.querySelectorAll("[data-name=c0], [data-name=c1]");
    for (let i = 0; i < clicks; i++) {
      const start = performance.now();
      await new Promise((resolve) => {
        new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(label, {
          childList: true,
          subtree: true,
        });
        button.click();
      });
      taken.push(performance.now() - start);
    }
    return taken.sort((a, b) => a - b);
  }, CLICKS);

  const median = times[CLICKS / 2];
  console.log(
    `Median of ${CLICKS} clicks: ${median.toFixed(1)} ms, which is ${(median / FRAME_MILLISECONDS).toFixed(2)} of a frame.`,
  );
  console.log(`The whole form took ${sizes[0]} bytes, and a click ${sizes.at(-1)}.`);
} finally {
  await browser.close();
  program.kill();
}
