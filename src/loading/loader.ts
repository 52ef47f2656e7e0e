// How the entries of dist/node reach their chunks. Node would scan an imported chunk for its exports, which takes longer
// than running it, so they are required.

// Imported, so that a test runner which keeps each test in a context of its own can substitute its loader.
import { createRequire } from "node:module";
import { runCompiled } from "./compiled.js";

/** The classes of System, which every program needs. */
const FIRST_CHUNK = "./chunks/System.cjs";

function loaderAt(url: string): (chunk: string) => unknown {
  const load = createRequire(url);
  const first = runCompiled(new URL(FIRST_CHUNK, url));
  return (chunk): unknown => (chunk === FIRST_CHUNK && first ? first.exports : load(chunk));
}

const url = import.meta.url as string | undefined;

/** Returns the exports of a chunk, by its path from dist/node. Undefined in a bundle, which holds the chunks itself. */
export const load = url?.includes("/dist/node/loader.js") ? loaderAt(url) : undefined;
