// Replaces each CommonJS entry with two ES modules that export the same names from the same chunks: index.js for Node,
// and bundled.js for the bundlers of Node programs.
import { posix } from "node:path";
import { build, type OutputChunk, type Plugin } from "rolldown";
import { FIRST_CHUNK } from "./chunks.js";

const LINK = /^const (\w+) = require\("([^"]+)"\);$/gm;
const ASSIGNED = /^exports\.(\w+) = (\w+)\.([\w$]+);$/gm;
const DEFINED = /^Object\.defineProperty\(exports, ["'](\w+)["'], \{[^}]*return (\w+)\.([\w$]+);/gm;

/** Exports pass through these variables, so that `Object` and its like stay JavaScript's own for the loader's code. */
const localOf = (name: string): string => `$${name}`;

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
      .map(([, name = "", , inChunk = ""]) => `${inChunk}: ${localOf(name)}`);
    return { path, pattern: `{ ${bindings.join(", ")} }` };
  });
}

/**
 * The declaration of `loaderAt`, with all that it uses. Each entry gets a copy: Node 20 fails to `require` an ES module
 * that shares one with an `import()` that is under way.
 */
async function loaderText(): Promise<string> {
  const { output } = await build({
    input: "src/loading/loader.ts",
    platform: "node",
    write: false,
    output: { comments: false },
  });
  return output[0].code.replace("export { loaderAt };", "");
}

/** The plain `require` is for esbuild, which comes here when it is given conditions of its own. */
function forNode(fileName: string, parts: readonly Part[]): string[] {
  const first = `${posix.relative(posix.dirname(fileName), ".") || "."}/chunks/${FIRST_CHUNK}.cjs`;
  return [
    `const load = import.meta.url?.includes("/dist/node/${fileName}") && loaderAt(import.meta.url, "${first}");`,
    ...parts.map(({ path, pattern }) => `const ${pattern} = load ? load("${path}") : require("${path}");`),
  ];
}

function forBundlers(parts: readonly Part[]): string[] {
  return parts.map(({ path, pattern }, i) => `import chunk${i} from "${path}";\nconst ${pattern} = chunk${i};`);
}

export const entryModules: Plugin = {
  name: "entry-modules",
  async generateBundle(_, bundle) {
    const loader = await loaderText();
    for (const entry of Object.values(bundle)) {
      if (entry.type !== "chunk" || !entry.isEntry) continue;
      const exported = `export { ${entry.exports.map((name) => `${localOf(name)} as ${name}`).join(", ")} };`;
      const write = (fileName: string, lines: readonly string[]): void => {
        this.emitFile({ type: "asset", fileName, source: [...lines, exported, ""].join("\n") });
      };
      const [folder, parts] = [posix.dirname(entry.fileName), partsOf(entry)];
      const index = posix.join(folder, "index.js");
      write(index, [loader, ...forNode(index, parts)]);
      write(posix.join(folder, "bundled.js"), forBundlers(parts));
      for (const replaced of [entry.fileName, `${entry.fileName}.map`]) Reflect.deleteProperty(bundle, replaced);
    }
  },
};
