// Builds dist/node, a few shared chunks that Node loads quickly, and dist/modules, a file for each source module, from
// which a browser bundler keeps only what is used. One program only ever resolves to one of the two.
import { readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions, type OutputOptions, type Plugin } from "rolldown";
import { entries } from "./inventory.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Record<string, Record<string, string>>;
const installed = Object.keys({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
  ...manifest.peerDependencies,
});

const common = {
  // Development dependencies that the source imports are inlined; NOTICE.md holds their licences.
  external: (id) => id.startsWith("node:") || installed.some((name) => id === name || id.startsWith(`${name}/`)),
  platform: "neutral",
  resolve: { mainFields: ["module", "main"] },
  transform: { target: "node20" },
  onLog(level, log, report) {
    report(level === "warn" ? "error" : level, log);
  },
  checks: { pluginTimings: false },
} satisfies BuildOptions;

/** Makes `import text from "./worker.js?source"` the text of that module, bundled, so that it survives users' bundlers. */
const sourceText: Plugin = {
  name: "source-text",
  resolveId: {
    filter: { id: /\?source$/ },
    async handler(id, importer) {
      const resolved = await this.resolve(id.replace(/\?source$/, ""), importer);
      return resolved && `${resolved.id}?source`;
    },
  },
  load: {
    filter: { id: /\?source$/ },
    async handler(id) {
      const input = id.replace(/\?source$/, "");
      const { output } = await build({ ...common, input, write: false, output: { format: "cjs", comments: false } });
      return { code: `export default ${JSON.stringify(output[0].code)};`, moduleType: "js" };
    },
  },
};

/**
 * Inlines decimal.js as the body of a function that runs on first use. Loaded as a package, or inlined at the top level,
 * it would cost every program several milliseconds at start.
 */
const lazyDecimalJs: Plugin = {
  name: "lazy-decimal-js",
  load: {
    filter: { id: /[\\/]decimal[\\/]library\.ts$/ },
    handler() {
      const library = readFileSync(fileURLToPath(import.meta.resolve("decimal.js")), "utf8");
      // Should a later version export in another way, the leftover `export` fails the build.
      const body = library
        .replace("export var Decimal", "var Decimal")
        .replace("export default Decimal", "return Decimal");
      const code = `function start() {${body}\n}\nlet started;\nexport const decimalJs = () => (started ??= start());`;
      return { code, moduleType: "js", map: { mappings: "" } };
    },
  },
};

async function emit(dir: string, layout: OutputOptions, plugins: Plugin[] = []): Promise<void> {
  rmSync(dir, { recursive: true, force: true });
  const indexes = ["index", ...entries.map(({ path }) => `${path}/index`)];
  await build({
    ...common,
    input: Object.fromEntries(indexes.map((index) => [index, `src/${index}.ts`])),
    plugins: [sourceText, ...plugins],
    preserveEntrySignatures: "strict",
    output: { dir, sourcemap: true, sourcemapExcludeSources: true, comments: false, ...layout },
  });
}

const chunks = entries.map(({ path }, position) => ({
  name: path.replaceAll("/", "."),
  test: (id: string) => id.replaceAll("\\", "/").endsWith(`/src/${path}/index.ts`),
  priority: entries.length - position,
}));

await emit(
  "dist/node",
  {
    chunkFileNames: "chunks/[name].js",
    codeSplitting: { groups: chunks },
    // One character beyond ASCII would make Node decode, and V8 keep, the whole chunk at two bytes a character.
    minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
  },
  [lazyDecimalJs],
);
await emit("dist/modules", { preserveModules: true, preserveModulesRoot: "src" });
