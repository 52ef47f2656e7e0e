// Loads the program's modules in a worker, which is how the worker gets the code that it runs.
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { nodeModule } from "../../../internal/runtime/platform.js";
import { workerSetup } from "../memory/context.js";
import { beginConstants, checkConstants, moduleName } from "../sharing/constants.js";
import type { WorkerSetup, Toolchain } from "../supervisor/messages.js";

const vitestFile = (): string | undefined =>
  (globalThis as { __vitest_worker__?: { filepath?: string } }).__vitest_worker__?.filepath;

/** How this program was loaded. */
export function toolchainFor(runner: string): Toolchain {
  const options = [...process.execArgv, ...(process.env.NODE_OPTIONS?.split(/[\s"]+/) ?? [])];
  const values = options.map((option) => option.replace(/^--[\w-]+=/, ""));
  const tsx = values.find((value) => /(^|[\\/])tsx([\\/]|$)/.test(value));
  const path = nodeModule("node:path");
  const isFile = tsx !== undefined && (tsx.startsWith("file:") || path.isAbsolute(tsx));
  const testFile = vitestFile();
  return { runner, testFile, tsxFrom: tsx === undefined ? testFile : isFile ? tsx : path.resolve("package.json") };
}

/** Why another thread could not evaluate the module, if it could not. */
export function whyUnloadable(file: string | undefined): string | undefined {
  if (file === undefined) return undefined;
  const remedy = "Move it, with its call of threadable(), to a module of its own.";
  if (!/^(file:|\/|\w:|\\\\)/.test(file) || /\[(eval\d*|stdin)\]$/.test(file))
    return `its code is in no file. ${remedy}`;
  const testFile = vitestFile();
  if (testFile !== undefined && moduleName(testFile) === moduleName(file))
    return `its code is in a test file, which only vitest can load. ${remedy}`;
  return undefined;
}

/** In a bundle, the program is evaluated together with the library, before its first job. */
let isLoading = true;

const loaded = new Set<string>();

export const areLoaded = (files: readonly string[]): boolean => !isLoading && files.every((file) => loaded.has(file));

/** A worker in which this fails takes no more jobs. */
export async function loadModules(files: readonly string[], { load }: WorkerSetup): Promise<void> {
  if (!isLoading) beginConstants();
  isLoading = true;
  for (const file of files) if (!loaded.has(file)) await load(file);
  checkConstants();
  for (const file of files) loaded.add(file);
  isLoading = false;
}

/** Refuses to start work from a module that a thread is evaluating, as that would go on without end. */
export function checkNotLoading(action: string): void {
  if (!isLoading || !workerSetup()) return;
  throw new InvalidOperationException(
    `${action} was called by a module's top-level code, which every thread runs again. Put the program in main(() => { ... }).`,
  );
}
