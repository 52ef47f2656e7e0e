// The first code of every thread: it loads the library's runner as the main thread loaded it, and hands over. The build
// turns it into text, which survives a program's bundler.
import type { WorkerSetup } from "../supervisor/messages.js";

const { createRequire } = process.getBuiltinModule("node:module");
const { pathToFileURL } = process.getBuiltinModule("node:url");
const threads = process.getBuiltinModule("node:worker_threads");
const { tscorlib } = threads.workerData as { tscorlib: WorkerSetup };
const { runner, tsxFrom, testFile } = tscorlib.toolchain;

/** tsx does not follow a program into its workers, so its hooks are registered again. */
async function registerTsx(from: string): Promise<void> {
  const load = createRequire(from);
  try {
    load.resolve("tsx");
  } catch {
    return; // A newer Node strips types by itself, and an older one says which file it cannot load.
  }
  // The CommonJS build of the first cannot find its own hooks.
  const esm: unknown = await import(pathToFileURL(load.resolve("tsx/esm/api").replace(/\.cjs$/, ".mjs")).href);
  for (const api of [esm, load("tsx/cjs/api")]) (api as { register(): void }).register();
}

/** A stack names an ES module by its URL, and a CommonJS one by its path. */
tscorlib.load = async (file) => {
  if (file.startsWith("file:")) await import(file);
  else if (testFile !== undefined) await import(pathToFileURL(file).href);
  else createRequire(file)(file);
};

async function boot(): Promise<void> {
  if (tsxFrom !== undefined) await registerTsx(tsxFrom);
  // The package's own file can be loaded ahead of need, but a bundle holds the program too.
  if (/[\\/]chunks[\\/]System\.Threading\.js$/.test(runner)) await tscorlib.load(runner);
  Object.assign(tscorlib, await new Promise((resolve) => threads.parentPort?.once("message", resolve)));
  if (!tscorlib.run) await tscorlib.load(runner);
  if (!tscorlib.run) throw new Error(`A thread loaded ${runner}, but that did not load tscorlib/System/Threading.`);
  await tscorlib.run();
}

// Thrown outside the promise, so that the supervisor gets it however unhandled rejections are treated.
boot().catch((error: unknown) => {
  process.removeAllListeners("uncaughtException");
  setImmediate(() => {
    throw error;
  });
});
