import { readFileSync } from "node:fs";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.keys(exports).filter((path) => path !== "." && path !== "./package.json");

export default {
  entryPoints: entries.map((path) => `src/${path}/index.ts`),
  projectDocuments: ["docs/*.md"],
  out: "site",
  headings: { readme: false, document: false },
  plugin: ["./scripts/typedoc-plugin.js"],
  excludeExternals: true,
  excludeInternal: true,
  disableSources: true,
  skipErrorChecking: true,
  highlightLanguages: ["typescript", "javascript", "json", "shellscript", "cpp", "csharp", "html"],
  validation: { notExported: true, notDocumented: true, invalidLink: true, invalidPath: true },
  requiredToBeDocumented: [
    "Enum",
    "EnumMember",
    "Variable",
    "Function",
    "Class",
    "Interface",
    "Property",
    "Method",
    "GetSignature",
    "TypeAlias",
  ],
  // The tables of colours are only there for their keys.
  intentionallyNotExported: ["NAMED_COLORS", "SYSTEM_COLORS"],
  treatWarningsAsErrors: true,
};
