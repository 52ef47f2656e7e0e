// Makes a mutex or a cell that is made while a module is evaluated one object in all threads. It is known by its module
// and its place in the order of making; lines and columns would differ between transpilers.
import { InvalidOperationException } from "../../../InvalidOperationException.js";
import { hashString } from "../../../internal/runtime/hashing.js";
import { isNode } from "../../../internal/runtime/platform.js";
import type { Block } from "../memory/block.js";
import { hostContext } from "../memory/context.js";
import { MAIN_TOKEN } from "../memory/layout.js";
import { NAMED_BLOCK_SIZE, namedBlock } from "../memory/table.js";
import { evaluatingModule } from "./call-site.js";

const MOST_CONSTANTS = 16_000;

/**
 * Reading the stack takes microseconds. Code that makes this many objects without yielding, none of them for a module,
 * is a loop, and is no longer looked at. If that ever misses a module's object, {@link checkConstants} throws.
 */
const MOST_MISSES = 1000;

/** The last words of a constant's block. */
const Mark = { kind: NAMED_BLOCK_SIZE - 2, maker: NAMED_BLOCK_SIZE - 1 } as const;

const counts = new Map<string, number>();
/** The modules that gave this thread an object since it last checked, and whether it was the first to make one. */
const unchecked = new Map<string, boolean>();
let total = 0;
let misses = 0;

/** One spelling of a file, whether a loader gave its path or its URL. */
export const moduleName = (file: string): string =>
  file.startsWith("file:")
    ? decodeURIComponent(new URL(file).pathname).replace(/^\/(?=\w:)/, "")
    : file.replaceAll("\\", "/");

const mismatch = (module: string): InvalidOperationException =>
  new InvalidOperationException(
    `The threads disagree on the synchronisation objects and shared cells that ${module} makes as it loads. ` +
      "Make each of them unconditionally and above main(), or else inside main().",
  );

/** The block of an object that a module is making, filled by the first thread to make it. Else undefined. */
export function constantBlock(kind: string, fill: (block: Block) => void): Block | undefined {
  if (!isNode || misses >= MOST_MISSES || total > MOST_CONSTANTS) return undefined;
  const file = evaluatingModule();
  if (file === undefined) {
    if (misses++ === 0) queueMicrotask(() => (misses = 0));
    return undefined;
  }
  total++;
  const module = moduleName(file);
  const ordinal = counts.get(module) ?? 0;
  counts.set(module, ordinal + 1);
  const { token } = hostContext();
  const block = namedBlock(`${ordinal} ${module}`, (fresh) => {
    fresh.store(Mark.kind, hashString(kind));
    fresh.store(Mark.maker, token);
    fill(fresh);
  });
  if (block.load(Mark.kind) !== hashString(kind)) throw mismatch(module);
  if (token !== MAIN_TOKEN) unchecked.set(module, unchecked.get(module) === true || block.load(Mark.maker) === token);
  return block;
}

/** Forgets the modules that this thread's own code has loaded: nobody else need have loaded them. */
export function beginConstants(): void {
  unchecked.clear();
}

/** Throws unless the modules just loaded made as many objects here as in the thread that loaded them first. */
export function checkConstants(): void {
  if (total > MOST_CONSTANTS) {
    throw new InvalidOperationException(
      `Modules make more than ${MOST_CONSTANTS} synchronisation objects and shared cells as they load. ` +
        "Make them inside main(), and pass them to the threads.",
    );
  }
  for (const [module, madeMore] of unchecked)
    if (madeMore || namedBlock(`${counts.get(module) ?? 0} ${module}`)) throw mismatch(module);
}
