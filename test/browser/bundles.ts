import { join } from "node:path";
import { build } from "esbuild";

/** Bundles programs/NAME.js for a browser, minified and with no polyfill. */
export async function bundle(name: string) {
  const entryPoints = [join(import.meta.dirname, "programs", `${name}.js`)];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "silent",
  });
  return { text: outputFiles[0].text };
}
