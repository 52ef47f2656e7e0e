// Builds dist/node, whose chunks Node loads as a program comes to need them, and dist/modules, a file for each source
// module, from which a browser bundler keeps only what is used. One program only ever resolves to one of the two.
import { readFileSync, rmSync } from "node:fs";
import { build, type BuildOptions } from "rolldown";
import { chunkOf } from "./build/chunks.js";
import { entryModules } from "./build/entry-modules.js";
import { lazyLinks } from "./build/lazy-links.js";
import { sourceText } from "./build/source-text.js";
import { entries } from "./inventory.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8")) as Record<string, Record<string, string>>;
const installed = Object.keys({
  ...manifest.dependencies,
  ...manifest.optionalDependencies,
  ...manifest.peerDependencies,
});

const isAmong =
  (packages: readonly string[]) =>
  (id: string): boolean =>
    id.startsWith("node:") || packages.some((name) => id === name || id.startsWith(`${name}/`));

const common = {
  // Development dependencies that the source imports are inlined; NOTICE.md holds their licences.
  external: isAmong(installed),
  platform: "neutral",
  resolve: { mainFields: ["module", "main"] },
  transform: { target: "node20" },
  onLog(level, log, report) {
    report(level === "warn" ? "error" : level, log);
  },
  checks: { pluginTimings: false },
} satisfies BuildOptions;

async function emit(dir: string, { plugins, output, ...options }: BuildOptions): Promise<void> {
  rmSync(dir, { recursive: true, force: true });
  const indexes = ["index", ...entries.map(({ path }) => `${path}/index`)];
  await build({
    ...common,
    ...options,
    input: Object.fromEntries(indexes.map((index) => [index, `src/${index}.ts`])),
    plugins: [sourceText(common), plugins],
    output: { dir, sourcemap: true, sourcemapExcludeSources: true, comments: false, ...output },
  });
}

// The chunks are CommonJS because only `require` can load a file in the middle of a call, under every loader.
await emit("dist/node", {
  // As a chunk, decimal.js loads on first use like the rest.
  external: isAmong(installed.filter((name) => name !== "decimal.js")),
  transform: { ...common.transform, define: { "import.meta.url": "undefined" } },
  plugins: [lazyLinks, entryModules],
  preserveEntrySignatures: "allow-extension",
  output: {
    format: "cjs",
    strict: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "chunks/[name].cjs",
    codeSplitting: { groups: [{ name: chunkOf }], includeDependenciesRecursively: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    // One character beyond ASCII would make Node decode, and V8 keep, the whole chunk at two bytes a character.
    minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
  },
});

await emit("dist/modules", {
  preserveEntrySignatures: "strict",
  output: { preserveModules: true, preserveModulesRoot: "src" },
});
