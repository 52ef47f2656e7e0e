// The lint rule that keeps imports pointing down the layers of docs/architecture.md.
import { dirname, relative, resolve } from "node:path";

/** By the path under src/, with no extension. The first pattern that fits decides, so the broad ones come last. */
const LAYERS = [
  {
    rank: 1,
    name: "the kernel",
    paths: [
      /^System\/(Object|Type|TypeCode|ValueType|Enum|Delegate|(?!Aggregate|OperationCanceled)\w*Exception)$/,
      /^System\/internal\/(runtime|types|exceptions|enums)\//,
      /^System\/(Collections\/(Generic\/)?)?I[A-Z][a-z]\w*$/,
      /^language\/ref$/,
    ],
  },
  // A Process is a Component.
  { rank: 5, name: "the top layer", paths: [/^System\/Diagnostics\/(Process|index|internal\/process\/.*)$/] },
  { rank: 3, name: "IO", paths: [/^System\/IO\//] },
  {
    rank: 3.5,
    name: "Console and Environment",
    paths: [/^System\/(Console|Environment)$/, /^System\/(Diagnostics|internal\/(console|environment))\//],
  },
  {
    rank: 4,
    name: "Threading",
    paths: [
      /^(System\/Threading|System\/Collections\/Concurrent|System\/internal\/cancellation|language)\//,
      /^System\/(OperationCanceledException|index)$/,
    ],
  },
  { rank: 2, name: "the core", paths: [/^System\/(\w+$|(internal|Collections|Globalization|Linq|Text)\/)/] },
];

const TOP = { rank: 5, name: "the top layer" };

const SOURCE = resolve(import.meta.dirname, "../src");

/** @param {string} file */
function layerOf(file) {
  const path = relative(SOURCE, file)
    .replaceAll("\\", "/")
    .replace(/\.[jt]s(\?source)?$/, "");
  return LAYERS.find(({ paths }) => paths.some((pattern) => pattern.test(path))) ?? TOP;
}

/** @type {import("eslint").Rule.RuleModule} */
export const layers = {
  meta: {
    type: "problem",
    messages: { upward: "This file is in {{own}}, and may not import from {{other}}, above it." },
  },
  create(context) {
    const own = layerOf(context.filename);
    /** @param {{ type: string, source?: import("estree").Node | null, importKind?: string, exportKind?: string }} node */
    const check = ({ source, importKind, exportKind }) => {
      if (source?.type !== "Literal" || importKind === "type" || exportKind === "type") return;
      if (typeof source.value !== "string" || !source.value.startsWith(".")) return;
      const other = layerOf(resolve(dirname(context.filename), source.value));
      if (other.rank > own.rank)
        context.report({ node: source, messageId: "upward", data: { own: own.name, other: other.name } });
    };
    return {
      ImportDeclaration: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      ImportExpression: check,
    };
  },
};
