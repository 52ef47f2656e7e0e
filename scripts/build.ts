// Builds dist/node, a few large files that Node loads quickly, and dist/modules, a file for each source module, from
// which a bundler keeps only what is used. One program only ever resolves to one of the two.
import { isAbsolute, resolve } from "node:path";
import { build, type BuildOptions, type OutputOptions } from "rolldown";
import { entries } from "./inventory.js";
import { sourceText } from "./source-text.js";

const indexes = ["index", ...entries.map(({ path }) => `${path}/index`)];

const common = {
  // Every package is imported, and none is inlined.
  external: (id) => !id.startsWith(".") && !isAbsolute(id),
  platform: "neutral",
  transform: { target: "node20" },
  onLog(level, log, report) {
    report(level === "warn" ? "error" : level, log);
  },
  checks: { pluginTimings: false },
} satisfies BuildOptions;

/** An entry's chunk holds all that it imports and no earlier entry does. So System's is the core, which all others use. */
const groups = entries.map(({ path }) => {
  const index = resolve(`src/${path}/index.ts`);
  return { name: path.replaceAll("/", "."), test: (id: string) => id === index };
});

const outputs: OutputOptions[] = [
  {
    dir: "dist/node",
    chunkFileNames: "chunks/[name].js",
    codeSplitting: { groups },
    // One character beyond ASCII would make Node decode, and V8 keep, the whole chunk at two bytes a character.
    minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
  },
  { dir: "dist/modules", preserveModules: true, preserveModulesRoot: "src" },
];

await build(
  outputs.map((output): BuildOptions => ({
    ...common,
    input: Object.fromEntries(indexes.map((index) => [index, `./src/${index}.ts`])),
    plugins: [sourceText(common)],
    preserveEntrySignatures: "strict",
    output: {
      cleanDir: true,
      keepNames: true,
      sourcemap: true,
      sourcemapExcludeSources: true,
      comments: false,
      ...output,
    },
  })),
);
