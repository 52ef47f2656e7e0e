// Decides which file of dist/node holds each module. Node parses a file whole before it runs any of it, so a program
// should load little besides the code that it uses; but opening a file costs as much as parsing 10 kB.
import { posix } from "node:path";
import { entries } from "../inventory.js";

/** The classes of System. Every program loads this chunk, and one that only prints lines loads no other. */
export const FIRST_CHUNK = "System";

/** The objects that stand for whole namespaces. Their members are getters, which load nothing until they are read. */
const NAMESPACES = "namespaces";

/** Modules that do not go with their folder, by their path under src/. The first pattern that fits decides. */
const placed: readonly (readonly [RegExp, string])[] = [
  // A token needs this chunk loaded for its WaitHandle, however it was reached.
  [/^full-names\/System\.Threading$/, "Threading"],
  [/^full-names\/|(^|\/)index$/, NAMESPACES],
  [/^extensions\//, "extensions"],
  // What it takes to print a number, and to read a line.
  [/^System\/Globalization\/(CultureInfo|NumberFormatInfo|NumberStyles|(cultures|number-format)\/[\w-]+)$/, "cultures"],
  [/^System\/(composite-format\/|IO\/text-overloads\/arguments$)/, "cultures"],
  [/^System\/IO\/TextReader$/, "console"],
  [/^System\/console\/stream$/, "IO"],
  // All that `main`, `lock` and `threadable` need in a program that starts no thread.
  [/^System\/Threading\/(memory|sharing|waiting)\//, "Threading.memory"],
  // These extend, and are extended by, the classes of Drawing.
  [/^System\/Drawing\/Drawing2D\//, "Drawing"],
  // Exception.Data is a dictionary, and needs DictionaryEntry to have loaded.
  [/^System\/exceptions\/data$/, "Collections"],
  // What the classes of System need in order to be defined, with their constants.
  [/^System\/(runtime|numbers|cancellation)\//, FIRST_CHUNK],
  [/^System\/time\/(keys|ticks|parts|construction|gregorian|operands|offsets)$/, FIRST_CHUNK],
  [/^System\/decimal\/representation$/, FIRST_CHUNK],
  // What it takes to print a line.
  [/^System\/console\/(writer|output|node-streams|thread-seam)$/, FIRST_CHUNK],
  [/^System\/IO\/(TextWriter|text-overloads\/overrides)$/, FIRST_CHUNK],
  // Every thread shares this memory, and should not load the rest of the console for it.
  [/^System\/console\/input-state$/, FIRST_CHUNK],
];

/** Entries whose folders serve many types, so that a program seldom needs them all. Each other entry is one chunk. */
const SPLIT_BY_FOLDER = ["System", "System/Globalization", "System/Text"];

const nameOf = (path: string): string => path.replace(/^System\/(Globalization\/|Text\/)?/, "").replaceAll("/", ".");

function chunkOfSource(path: string): string {
  const [, chunk] = placed.find(([pattern]) => pattern.test(path)) ?? [];
  if (chunk !== undefined) return chunk;
  if (path.endsWith(".generated")) return nameOf(path);
  const entry = entries.findLast((each) => path.startsWith(`${each.path}/`));
  return nameOf(entry && !SPLIT_BY_FOLDER.includes(entry.path) ? entry.path : posix.dirname(path));
}

export function chunkOf(moduleId: string): string {
  const file = posix.relative(process.cwd().replaceAll("\\", "/"), moduleId.replaceAll("\\", "/"));
  const source = /^src\/(.*)\.ts/.exec(file)?.[1];
  if (source !== undefined) return chunkOfSource(source.replace("internal/", ""));
  return /node_modules\/@?([\w.-]+)/.exec(file)?.[1] ?? NAMESPACES;
}
