// Replaces each CommonJS entry with an ES module that exports the same names from the same chunks.
import { posix } from "node:path";
import type { OutputChunk, Plugin } from "rolldown";

const LINK = /^const (\w+) = (require\("[^"]+"\));$/gm;
const ASSIGNED = /^exports\.(\w+) = (\w+)\.([\w$]+);$/gm;
const DEFINED = /^Object\.defineProperty\(exports, ["'](\w+)["'], \{[^}]*return (\w+)\.([\w$]+);/gm;

/** A chunk that an entry needs: the call that loads it, and the bindings that the entry exports from it. */
interface Part {
  readonly load: string;
  readonly bindings: readonly string[];
}

function partsOf({ code, exports, fileName }: OutputChunk): Part[] {
  // An entry with no exports is there for its side effects, which are in the chunk of its name.
  if (exports.length === 0) return [{ load: `require("../chunks/${posix.dirname(fileName)}.cjs")`, bindings: [] }];
  const found = [...code.matchAll(ASSIGNED), ...code.matchAll(DEFINED)];
  if (found.length !== exports.length) throw new Error(`${fileName} exports something that is in no chunk.`);
  return Array.from(code.matchAll(LINK), ([, link, load = ""]) => ({
    load,
    bindings: found
      .filter(([, , from]) => from === link)
      .map(([, name = "", , inChunk = ""]) => (name === inChunk ? name : `${inChunk}: ${name}`)),
  }));
}

/**
 * The module reaches its chunks through a CommonJS file of one line. Imported directly, a chunk would be scanned by Node
 * for its exports, which takes longer than running it; and a bundler would not follow `createRequire`.
 */
function filesOf(entry: OutputChunk): Record<string, string> {
  const parts = partsOf(entry);
  const statements = parts.map(({ bindings }, index) => `export const { ${bindings.join(", ")} } = chunks[${index}];`);
  const folder = posix.dirname(entry.fileName);
  return {
    [posix.join(folder, "chunks.cjs")]: `module.exports = [${parts.map(({ load }) => load).join(", ")}];\n`,
    [posix.join(folder, "index.js")]: `import chunks from "./chunks.cjs";\n${statements.join("\n")}\n`,
  };
}

export const entryModules: Plugin = {
  name: "entry-modules",
  generateBundle(_, bundle) {
    for (const entry of Object.values(bundle)) {
      if (entry.type !== "chunk" || !entry.isEntry) continue;
      for (const [fileName, source] of Object.entries(filesOf(entry)))
        this.emitFile({ type: "asset", fileName, source });
      for (const replaced of [entry.fileName, `${entry.fileName}.map`]) Reflect.deleteProperty(bundle, replaced);
    }
  },
};
