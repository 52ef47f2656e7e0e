// npx tsx bench/bundle-size.js: the sizes of some small programs' bundles, minified and gzipped.
import { bundle, PROGRAMS } from "../test/bundles.js";

for (const [name, program] of Object.entries(PROGRAMS))
  console.log(`${name}: ${bundle(program).kilobytes.toFixed(1)} kB`);
