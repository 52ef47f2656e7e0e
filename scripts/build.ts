// Builds the package once for each kind of loader. One program only ever resolves to one of the outputs.
import { writeFileSync } from "node:fs";
import { isAbsolute, posix, resolve } from "node:path";
import { build, type BuildOptions, type OutputOptions } from "rolldown";
import { writeCultureFiles } from "./culture-files.js";
import { CULTURE_TABLES, entries } from "./inventory.js";
import { sourceText } from "./source-text.js";

const isPackage = (id: string): boolean => !/^[.#]/.test(id) && !isAbsolute(id);
const named = (paths: string[]): Record<string, string> =>
  Object.fromEntries(paths.map((path) => [path, `./src/${path}.ts`]));
const indexes = ["index", ...entries.map(({ path }) => `${path}/index`)];
const libraryIndexes = indexes.filter((index) => index !== "translator/index");

const common = {
  external: isPackage,
  platform: "neutral",
  resolve: { alias: { "#culture-tables": resolve(`src/${CULTURE_TABLES.default}.ts`) } },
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

const inChunks: OutputOptions = {
  codeSplitting: { groups },
  keepNames: true,
  // One character beyond ASCII would make Node decode, and V8 keep, the whole chunk at two bytes a character.
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
};

/** A few large files, which load quickly. */
const forNode: BuildOptions = {
  input: named([...indexes, "translator/command/index"]),
  output: { ...inChunks, dir: "dist/node", chunkFileNames: "chunks/[name].js" },
};

/** A file for each module, so that a bundler keeps only what is used, and chooses the culture tables. */
const forBundlers: BuildOptions = {
  input: named([...indexes, ...Object.values(CULTURE_TABLES)]),
  external: (id) => isPackage(id) || id === "#culture-tables",
  output: { dir: "dist/modules", preserveModules: true, preserveModulesRoot: "src" },
};

/** For loaders that cannot require an ES module, such as Jest's. Only `npm run build` takes the time for it. */
const forCommonJs: BuildOptions = {
  input: named(libraryIndexes),
  transform: { ...common.transform, define: { "import.meta.url": "undefined" } },
  output: {
    ...inChunks,
    dir: "dist/commonjs",
    format: "cjs",
    strict: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "chunks/[name].cjs",
  },
};

const withCommonJs = process.argv.includes("--commonjs");
const builds = [forNode, forBundlers, ...(withCommonJs ? [forCommonJs] : [])];
const comments = { annotation: true, jsdoc: false, legal: false };
await Promise.all(
  builds.map(({ output, ...options }) =>
    build({
      ...common,
      ...options,
      plugins: [sourceText(common)],
      preserveEntrySignatures: "strict",
      output: { cleanDir: true, sourcemap: true, sourcemapExcludeSources: true, comments, ...output },
    }),
  ),
);
writeCultureFiles("dist/cultures");

// CommonJS needs declarations of its own kind. They pass on the others, so that each class has one type.
for (const index of withCommonJs ? libraryIndexes : []) {
  const types = posix.relative(posix.dirname(`commonjs/${index}`), `types/${index}.js`);
  writeFileSync(`dist/commonjs/${index}.d.cts`, `export * from "${types}";\n`);
}
