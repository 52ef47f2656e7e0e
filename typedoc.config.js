import { readFileSync } from "node:fs";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.keys(exports).filter((path) => path !== "." && path !== "./package.json" && !path.includes("*"));

export default {
  entryPoints: entries.map((path) => `src/${path}/index.ts`),
  projectDocuments: ["docs/*.md", "NOTICE.md"],
  out: "site",
  headings: { readme: false, document: false },
  plugin: ["./scripts/site/plugin.js"],
  theme: "tscorlib",
  includeHierarchySummary: false,
  customCss: "scripts/site/assets/site.css",
  customJs: "scripts/site/assets/search.js",
  // System.IO is a namespace, not a web address.
  markdownItLoader: (parser) => parser.linkify.set({ fuzzyLink: false }),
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
  intentionallyNotExported: [
    // The tables of colours are only there for their keys.
    ..."NAMED_COLORS SYSTEM_COLORS".split(" "),
    // Private names for the types of arguments and of protected members.
    ..."Binary Channel CharPointer DepthOf Interface JsonReader Link MarshaledArray Method Nested".split(" "),
    ..."Options Runner Source Text Timeout Unary".split(" "),
  ],
  // These only tell a class from other values.
  intentionallyNotDocumented: ["language.TypeToken.__type.prototype", "language.ValueOf.__type.prototype"],
  treatWarningsAsErrors: true,
};
