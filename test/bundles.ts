// Small programs, each with the most that its bundle may weigh. `bench/bundle-size.js` prints their sizes.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export interface Program {
  readonly code: string;
  /** What the code passes to `report`. */
  readonly result: unknown;
  /** Kilobytes, minified and gzipped. */
  readonly limit: number;
  readonly platform?: "node";
  readonly conditions?: string[];
}

const FORMATTING = `import { DateTime, Decimal, String } from "tscorlib/System";
  import { CultureInfo } from "tscorlib/System/Globalization";
  const text = (name) => String.Format(new CultureInfo(name), "{0:N2} {1:D}", Decimal.One, new DateTime(2003, 9, 28));`;

export const PROGRAMS: Record<string, Program> = {
  "A classic Queue": {
    code: `import { Queue } from "tscorlib/System/Collections"; report(new Queue([1, 2]).Dequeue());`,
    result: 1,
    limit: 11,
  },
  "A List": {
    code: `import { List } from "tscorlib/System/Collections/Generic";
      const list = new List(["b", "A", "a"]); list.Sort(); report(list.ToArray());`,
    result: ["a", "A", "b"],
    limit: 30,
  },
  "A Regex": {
    code: `import { Regex } from "tscorlib/System/Text/RegularExpressions"; report(Regex.Replace("aab", "a+", "-"));`,
    result: "-b",
    limit: 65,
  },
  "A Guid, for Node": {
    code: `import { Guid } from "tscorlib/System"; report(Guid.NewGuid().ToString().length);`,
    result: 36,
    limit: 30,
    platform: "node",
  },
  "String.Format, Decimal and DateTime": {
    code: `${FORMATTING} report(text("de-DE"));`,
    result: "1,00 Sonntag, 28. September 2003",
    limit: 172,
  },
  "The same, with English, German and French": {
    code: `import de from "tscorlib/cultures/de";
      import en from "tscorlib/cultures/en";
      import fr from "tscorlib/cultures/fr";
      import { includeCultures } from "tscorlib/language";
      ${FORMATTING} includeCultures(de, en, fr); report(text("fr-CH"));`,
    result: "1,00 dimanche, 28 septembre 2003",
    limit: 100,
    conditions: ["tscorlib-chosen-cultures"],
  },
};

export function bundle({ code, platform, conditions }: Pick<Program, "code" | "platform" | "conditions">) {
  const stdin = { contents: code, resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({
    stdin,
    platform,
    conditions,
    bundle: true,
    minify: true,
    write: false,
    logLevel: "error",
  });
  const [{ text }] = outputFiles;
  const run = (): unknown => {
    let result: unknown;
    new Function("report", text)((value) => (result = value));
    return result;
  };
  return { run, kilobytes: gzipSync(text).length / 1000 };
}
