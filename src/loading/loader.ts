// How the entries of dist/node reach their chunks. Node would scan an imported chunk for its exports, which takes longer
// than running it, so they are required.

// Imported, so that a test runner which keeps each test in a context of its own can substitute its loader.
import { createRequire } from "node:module";
import { runCompiled } from "./compiled.js";

/** Loads the chunk that every program needs, and returns a function that gives the exports of any. Paths start at `url`. */
export function loaderAt(url: string, firstChunk: string): (chunk: string) => unknown {
  const load = createRequire(url);
  const first = runCompiled(new URL(firstChunk, url), load.cache);
  return (chunk): unknown => (chunk === firstChunk && first ? first.exports : load(chunk));
}
