// Damages our own programs at random. Whatever comes of it, the front end must end, and give a sound tree.
// For a longer run, set FUZZ_COUNT and FUZZ_SEED.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseProgram } from "../../src/translator/parse/index.js";
import { loadProject } from "../../src/translator/project/index.js";
import { seededIntegers } from "../../bench/random.js";
import { inMemory, nodesOf, parse, problemsOf } from "./front-end.js";

const folder = join(import.meta.dirname, "programs");
const projects = readdirSync(folder)
  .filter((name) => /^\d/.test(name))
  .map((name) => loadProject([join(folder, name)]));
const texts = projects.flatMap(({ sources }) => sources.map(({ text }) => text)).filter((text) => text.length > 500);

const fragments =
  String.raw`( ) { } [ ] < > >> :: ; , : ? ... ^ % * & ~ ! = " ' /* */ // \ # ## 0x 1e L' R"( template< generic<
  operator class enum ref property event namespace using typedef public: else case catch for each new gcnew sizeof
  __gc __box __asm __identifier( decltype( _T( default`.split(/\s+/);
const directives = [
  "if",
  "else",
  "endif",
  "elif (",
  "define A(a) A(a a",
  "define int",
  "define Console {",
  'include "main.cpp"',
];

test("our own programs parse with no problem", () => {
  const { libraryTypes } = inMemory("").options;
  const problems = projects.flatMap((project) =>
    problemsOf(parseProgram(project.sources, { ...project, libraryTypes })),
  );
  expect(problems).toEqual([]);
});

test("damaged programs give a sound tree", () => {
  const below = seededIntegers(Number(process.env.FUZZ_SEED ?? 1));
  const pick = <T>(items: readonly T[]): T => items[below(items.length)];
  const insertions: ((text: string) => string)[] = [
    () => "",
    () => ` ${pick(fragments)} `,
    () => `\n#${pick(directives)}\n`,
    () => String.fromCharCode(below(300)),
    (text) => text.slice(below(text.length)).slice(0, below(60)),
  ];

  for (let round = 0; round < Number(process.env.FUZZ_COUNT ?? 200); round++) {
    let text = pick(texts);
    for (let edits = 1 + below(30); edits > 0; edits--) {
      const at = below(text.length);
      text = text.slice(0, at) + pick(insertions)(text) + text.slice(at + (below(2) && below(20)));
    }
    if (below(4) === 0) text = text.slice(0, below(text.length));
    const program = parse(text);
    const spans = [...nodesOf(program.declarations), ...program.problems].map(({ span }) => span);
    const unsound = spans.filter(({ file, start, end }) => !(start >= 0 && start <= end && end <= file.text.length));
    expect(unsound, text).toEqual([]);
  }
});
