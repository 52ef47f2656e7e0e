// The files of a translated project.
import { TranslationError } from "../source/translation-error.js";
import type { OutputFile, Translation } from "../translation.js";
import { ownFiles, ownManifest } from "./own-package.js";
import { tarballOf } from "./tarball.js";

const printWidth = 120;

const compilerOptions = {
  target: "ES2022",
  lib: ["ES2023", "ESNext.Disposable"],
  module: "NodeNext",
  types: ["node"],
  strict: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

export async function projectFiles(translation: Translation): Promise<OutputFile[]> {
  // The project carries the tscorlib that translated it, so it installs anywhere, with or without a registry's copy.
  const library = `vendor/tscorlib-${ownManifest().version}.tgz`;
  return [
    { path: "package.json", content: `${JSON.stringify(manifestOf(translation, library), undefined, 2)}\n` },
    await formatted("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] })),
    { path: ".gitignore", content: "/node_modules/\n" },
    ...(await Promise.all(translation.modules.map(({ path, text }) => formatted(`src/${path}`, text)))),
    ...translation.assets,
    { path: library, content: tarballOf(ownFiles()) },
  ];
}

/** oxfmt gives Prettier's output in a twentieth of the time. Its version is pinned, so that the output stays the same. */
async function formatted(path: string, text: string): Promise<OutputFile> {
  const { format } = await import("oxfmt").catch((cause: unknown) => {
    const remedy = "Install tscorlib on this machine, with its optional dependencies.";
    throw new TranslationError(`The formatter oxfmt cannot load on ${process.platform}-${process.arch}. ${remedy}`, {
      cause,
    });
  });
  const { code, errors } = await format(path, text, { printWidth });
  if (errors[0])
    throw new TranslationError(`The translator wrote ${path} wrongly, which is its own fault: ${errors[0].message}`);
  return { path, content: code };
}

function manifestOf({ report, entry, usesDrawing }: Translation, library: string): object {
  const { engines, devDependencies, peerDependencies } = ownManifest();
  const tools = ["@types/node", "tsx", "typescript"];
  return {
    name: packageNameOf(report.name),
    version: "1.0.0",
    private: true,
    type: "module",
    engines,
    ...(entry === "index.ts" && { exports: "./src/index.ts" }),
    scripts: { start: `tsx src/${entry}`, check: "tsc" },
    dependencies: { ...(usesDrawing && peerDependencies), tscorlib: `file:${library}` },
    devDependencies: Object.fromEntries(tools.map((name) => [name, devDependencies[name]])),
    prettier: { printWidth },
  };
}

function packageNameOf(name: string): string {
  const words = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const joined = words?.join("-").slice(0, 100) ?? "program";
  return joined === "tscorlib" ? "program" : joined;
}
