// Replaces each CommonJS entry with two ES modules that export the same names from the same chunks: index.js for Node,
// and bundled.js for the bundlers of Node programs.
import { posix } from "node:path";
import type { OutputChunk, Plugin } from "rolldown";

const LINK = /^const (\w+) = require\("([^"]+)"\);$/gm;
const ASSIGNED = /^exports\.(\w+) = (\w+)\.([\w$]+);$/gm;
const DEFINED = /^Object\.defineProperty\(exports, ["'](\w+)["'], \{[^}]*return (\w+)\.([\w$]+);/gm;

/** A chunk that an entry needs, and the pattern that takes the entry's exports from it. */
interface Part {
  readonly path: string;
  readonly pattern: string;
}

function partsOf({ code, exports, fileName }: OutputChunk): Part[] {
  // An entry with no exports is there for its side effects, which are in the chunk of its name.
  if (exports.length === 0) return [{ path: `../chunks/${posix.dirname(fileName)}.cjs`, pattern: "{}" }];
  const found = [...code.matchAll(ASSIGNED), ...code.matchAll(DEFINED)];
  if (found.length !== exports.length) throw new Error(`${fileName} exports something that is in no chunk.`);
  return Array.from(code.matchAll(LINK), ([, link, path = ""]) => {
    const bindings = found
      .filter(([, , from]) => from === link)
      .map(([, name = "", , inChunk = ""]) => (name === inChunk ? name : `${inChunk}: ${name}`));
    return { path, pattern: `{ ${bindings.join(", ")} }` };
  });
}

/** The plain `require` is for esbuild, which comes here when it is given conditions of its own. */
function forNode(folder: string, parts: readonly Part[]): string[] {
  const take = ({ path, pattern }: Part): string =>
    `export const ${pattern} = load ? load("./${posix.join(folder, path)}") : require("${path}");`;
  return [`import { load } from "${posix.relative(folder, ".") || "."}/loader.js";`, ...parts.map(take)];
}

function forBundlers(parts: readonly Part[]): string[] {
  return parts.map(({ path, pattern }, i) => `import chunk${i} from "${path}";\nexport const ${pattern} = chunk${i};`);
}

export const entryModules: Plugin = {
  name: "entry-modules",
  generateBundle(_, bundle) {
    const write = (fileName: string, lines: readonly string[]): void => {
      this.emitFile({ type: "asset", fileName, source: `${lines.join("\n")}\n` });
    };
    for (const entry of Object.values(bundle)) {
      if (entry.type !== "chunk" || !entry.isEntry) continue;
      const [folder, parts] = [posix.dirname(entry.fileName), partsOf(entry)];
      write(posix.join(folder, "index.js"), forNode(folder, parts));
      write(posix.join(folder, "bundled.js"), forBundlers(parts));
      for (const replaced of [entry.fileName, `${entry.fileName}.map`]) Reflect.deleteProperty(bundle, replaced);
    }
  },
};
