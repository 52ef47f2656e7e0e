import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // These two need Chromium and the npm registry, and have their own commands.
    exclude: ["test/browser/**", "test/package/**"],
    // Tests import "tscorlib/…", and get the built package exactly as Node loads it.
    server: { deps: { external: [/\/dist\/node\//] } },
    env: { TZ: "America/New_York", LANG: "C.UTF-8", LC_ALL: "C.UTF-8", TSCORLIB_PROFILE: "modern" },
    maxWorkers: "100%",
    // Only a guard against hangs: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
