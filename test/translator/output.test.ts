import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { checkOutputFolder, writeFolder } from "../../src/translator/output/folder.js";
import { projectFiles } from "../../src/translator/output/project.js";
import { stageRunnable } from "../../src/translator/output/runnable.js";
import { tarballOf } from "../../src/translator/output/tarball.js";
import type { Translation } from "../../src/translator/translation.js";
import { runNode } from "../programs.js";
import { folderWith } from "./scratch.js";

function translationWith(modules: Record<string, string>, more: Partial<Translation> = {}): Translation {
  return {
    report: { name: "CaféMenu 2", gaps: [], notes: [], statements: { total: 0, translated: 0 } },
    modules: Object.entries(modules).map(([path, text]) => ({ path, text })),
    assets: [],
    entry: "main.ts",
    usesDrawing: false,
    ...more,
  };
}

const listing = (folder: string): string[] => (readdirSync(folder, { recursive: true }) as string[]).sort();

test("a project is formatted as Prettier would, and names what it needs", async () => {
  const text = `export class A{x=${"'text'+".repeat(30)}1\nf(a:number):void{if(a)return;else{ // why\na++}}}`;
  const assets = [{ path: "resources/a.ico", content: Uint8Array.of(0, 255) }];
  const files = await projectFiles(translationWith({ "main.ts": text }, { usesDrawing: true, assets }));
  const contents = Object.fromEntries(files.map(({ path, content }) => [path, content as string]));
  for (const filepath of ["package.json", "tsconfig.json", "src/main.ts"]) {
    expect(await format(contents[filepath], { filepath, printWidth: 120 })).toBe(contents[filepath]);
  }
  expect(contents["resources/a.ico"]).toEqual(assets[0].content);
  const { name, dependencies } = JSON.parse(contents["package.json"]);
  expect(name).toBe("cafe-menu-2");
  expect(Object.keys(dependencies)).toEqual(["@napi-rs/canvas", "tscorlib"]);
  expect(contents).toHaveProperty([dependencies.tscorlib.replace("file:", "")]);
});

test("a tarball is made of whole blocks, and is the same each time", () => {
  const files = [{ path: "dist/a.js", content: "é".repeat(300) }];
  const tar = gunzipSync(tarballOf(files));
  expect(tar.length).toBe(5 * 512);
  expect(tar.toString("utf8", 512, 1112)).toBe(files[0].content);
  expect(tarballOf(files)).toEqual(tarballOf(files));
});

describe("the output folder", () => {
  const main = { path: "src/main.ts", content: "new" };

  test("must be empty or absent, unless forced; then only files of the same names are replaced", () => {
    const folder = folderWith({ "src/main.ts": "old", "src/Main.cpp": "mine" });
    expect(() => checkOutputFolder(folder, false)).toThrow("is not empty");
    expect(() => checkOutputFolder(join(folder, "src/Main.cpp"), true)).toThrow("is a file");
    checkOutputFolder(folder, true);
    writeFolder(folder, [main]);
    expect(listing(folder)).toEqual(["src", "src/Main.cpp", "src/main.ts"]);
    expect(readFileSync(join(folder, main.path), "utf8")).toBe("new");
  });

  test.each(["../escaped.ts", "src/../../escaped.ts", "/escaped.ts", "src/..\\..\\escaped.ts", "C:escaped.ts"])(
    "is not left by the name %s",
    (path) => {
      const folder = folderWith();
      expect(() => writeFolder(join(folder, "out"), [main, { path, content: "" }])).toThrow("cannot be written inside");
      expect(listing(folder)).toEqual([]);
    },
  );

  test("is not left through a link", () => {
    const [folder, elsewhere] = [folderWith(), folderWith()];
    symlinkSync(elsewhere, join(folder, "src"));
    expect(() => writeFolder(folder, [main])).toThrow("is in the way");
    expect(listing(elsewhere)).toEqual([]);
  });

  test("is as it was after a failure", () => {
    const folder = folderWith({ "src/main.ts": "old" });
    for (const out of [folder, join(folder, "new/deeper")])
      expect(() => writeFolder(out, [main, main])).toThrow("EEXIST");
    expect(listing(folder)).toEqual(["src", "src/main.ts"]);
    expect(readFileSync(join(folder, main.path), "utf8")).toBe("old");
  });
});

test("a program that is staged to run keeps its lines and its text, and a worker can load it", () => {
  const { main, remove } = stageRunnable(
    translationWith({
      "main.ts": `import { Console } from "tscorlib/System";
import { main, threadable } from "tscorlib/language";
import { Thread } from "tscorlib/System/Threading";
import {
  Square, type Named } from "./shapes/Square.ts";
function work(): void { Console.WriteLine(new Square().area(3), Square.origin); }
threadable(work);
main(() => {
  const thread = new Thread(work);
  thread.Start();
  thread.Join();
  Console.WriteLine(new Error().stack?.match(/main.js:\\d+/)?.[0]);
});`,
      "shapes/Square.ts": `export interface Named { name: string }
abstract class Shape { side = 2; abstract area(): string; }
export class Square extends Shape {
  declare side: number;
  static origin: string;
  static { this.origin = 'import a from "./a.ts"'; }
  area(): string;
  area(times: number): string;
  area(times = 1): string { return \`\${this.side * times} {0}\`; }
}`,
    }),
  );
  const { stdout, stderr } = runNode([main]);
  remove();
  expect({ stdout, stderr }).toEqual({ stdout: '6 import a from "./a.ts"\nmain.js:12\n', stderr: "" });
  expect(existsSync(main)).toBe(false);
});
