import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of each layer above the core, lowest first. */
const layers = [
  ["Collections", "Text", "Linq"],
  ["IO", "Threading", "Diagnostics"],
  ["Drawing", "ComponentModel"],
  ["Windows", "ATL"],
];

/** Types that .NET files under System, but which are built on a higher layer, with their machinery. */
const raised = [["Array", "TimeZoneInfo"], ["Console", "console", "Environment", "environment"], [], []];

/** Forbids run-time imports from the layers at `first` and above. */
function importsStopBelow(first) {
  const folders = layers.slice(first).flat().join("|");
  const types = raised.slice(first).flat().join("|");
  const regex = `/(${folders})/${types && `|/(${types})(\\.js$|/)`}`;
  const message = "Imports point from higher layers to lower ones: see docs/architecture.md.";
  return {
    "@typescript-eslint/no-restricted-imports": ["error", { patterns: [{ regex, message, allowTypeImports: true }] }],
  };
}

export default defineConfig(
  globalIgnores(["dist", "site", "**/*.generated.ts"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "max-lines": ["error", { max: 500, skipComments: true, skipBlankLines: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
      // Importing Object, String, Math or Array over the global of that name is the point of the library.
      "no-redeclare": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-unnecessary-condition": ["error", { allowConstantLoopConditions: true }],
      // .NET has static classes, overloads that are documented one by one, and flags that are plain numbers.
      "@typescript-eslint/no-extraneous-class": "off",
      "@typescript-eslint/no-invalid-void-type": ["error", { allowAsThisParameter: true }],
      "@typescript-eslint/non-nullable-type-assertion-style": "off",
      "@typescript-eslint/unified-signatures": "off",
      "@typescript-eslint/no-unnecessary-type-parameters": "off",
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
      "@typescript-eslint/no-duplicate-enum-values": "off",
    },
  },
  {
    // An interface declares the add_ and remove_ methods that `defineEvents` puts on a class.
    files: ["src/System/{ComponentModel,Drawing,Windows}/**"],
    rules: { "@typescript-eslint/no-unsafe-declaration-merging": "off" },
  },
  { files: ["src/System/**"], ignores: ["src/System/index.ts"], rules: importsStopBelow(0) },
  ...layers.map((folders, index) => ({
    files: [
      ...folders.map((name) => `src/**/${name}/**`),
      ...raised[index].map((name) => `src/System/${name}{.ts,/**}`),
    ],
    rules:
      index + 1 < layers.length ? importsStopBelow(index + 1) : { "@typescript-eslint/no-restricted-imports": "off" },
  })),
);
