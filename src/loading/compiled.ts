// Compiling System's classes is half of what the library would add to a program's start, so the code is kept.
import { createRequire, Module } from "node:module";
import type { Script } from "node:vm";
import { readCode, writeCode } from "./cache-file.js";

interface SourceFile {
  readonly filename: string;
  readonly source: Buffer;
}

type ChunkFunction = (module: Module, require: NodeJS.Require, filename: string) => void;

/**
 * Runs a CommonJS file from its compiled code, and leaves it where `require` will find it.
 * @returns Undefined if the file is better left to `require`, or is among the `loaded` already.
 */
export function runCompiled(url: URL, loaded: NodeJS.Require["cache"]): Module | undefined {
  const file = findSource(url, loaded);
  if (!file) return undefined;
  const { filename, source } = file;
  const cachedData = readCode(filename, source);
  const script = compile(filename, source, cachedData);
  const module = Object.assign(new Module(filename), { filename, loaded: true });
  (script.runInThisContext() as ChunkFunction)(module, createRequire(filename), filename);
  loaded[filename] = module;
  // Only now, so that the functions which the file has called are kept too.
  if (!cachedData || script.cachedDataRejected) writeCode(filename, source, script);
  return module;
}

function compile(filename: string, source: Buffer, cachedData: Buffer | undefined): Script {
  const { Script } = process.getBuiltinModule("node:vm");
  const text = `(function (module, require, __filename) {\n${source.toString()}\n})`;
  return new Script(text, { filename, lineOffset: -1, cachedData });
}

function findSource(url: URL, loaded: NodeJS.Require["cache"]): SourceFile | undefined {
  try {
    if (needsOrdinaryLoading()) return undefined;
    const { readFileSync, realpathSync } = process.getBuiltinModule("node:fs");
    const filename = process.getBuiltinModule("node:url").fileURLToPath(url);
    if (filename in loaded) return undefined;
    // Through a link, `require` might know the file by another name, and would define its classes a second time.
    return realpathSync.native(filename) === filename ? { filename, source: readFileSync(filename) } : undefined;
  } catch {
    // A virtual file system may serve `require` alone; and if the file is missing, that gives the better error.
    return undefined;
  }
}

function needsOrdinaryLoading(): boolean {
  const { env, versions, sourceMapsEnabled } = process;
  // A test runner that gives each test a context of its own still shares Node's classes between them.
  const isSandboxed = !(process.getBuiltinModule("node:vm").Script instanceof Function);
  // Node finds a file's source map only as it loads the file itself.
  const needsSourceMap = sourceMapsEnabled || Boolean(env.NODE_V8_COVERAGE);
  const isOtherRuntime = "bun" in versions || "deno" in versions;
  return isSandboxed || needsSourceMap || isOtherRuntime || "NODE_DISABLE_COMPILE_CACHE" in env;
}
