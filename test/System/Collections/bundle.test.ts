import { build } from "esbuild";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";

test.each(["System/Collections", "System/Collections/Generic"])(
  "a bundle of %s's Queue is under 10 kB",
  async (entry) => {
    const contents = `import { Queue } from "tscorlib/${entry}"; result = new Queue([42]).Dequeue();`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      write: false,
      platform: "browser",
      logLevel: "error",
    });
    const [{ text }] = outputFiles;
    expect(gzipSync(text).length).toBeLessThan(10_000);
    expect(new Function(`let result; ${text}; return result;`)()).toBe(42);
  },
);
