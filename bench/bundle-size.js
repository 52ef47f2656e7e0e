// npx tsx bench/bundle-size.js: the sizes of two browser bundles.
import { bundle } from "../test/browser/bundles.js";

for (const name of ["in-the-browser", "queue-only"]) {
  const { text, gzipped } = await bundle(name);
  console.log(`${name}: ${(text.length / 1000).toFixed(1)} kB minified, ${(gzipped / 1000).toFixed(1)} kB gzipped`);
}
