import { Path } from "tscorlib/System/IO";
import { Try, type Area, type Chance } from "../harness/index.js";

const PIECES = ["/", "/", "/", "//", ".", "..", "a", "b", "ab", "A", ".txt", "c.d", " ", "\\", "c:", "\u00e9"];
const path = (chance: Chance) => chance.text(PIECES, 0, 7);
const pathOrNull = (chance: Chance) => (chance.odds(0.04) ? null : path(chance));
const rooted = (chance: Chance) => `/${path(chance)}`;

const UNARY = [
  ...["GetDirectoryName", "GetExtension", "GetFileName", "GetFileNameWithoutExtension", "GetPathRoot", "HasExtension"],
  ...["IsPathRooted", "IsPathFullyQualified", "EndsInDirectorySeparator", "TrimEndingDirectorySeparator"],
];

export default {
  parts: {
    dotnet: `(string path) => Seq(${UNARY.map((name) => `Try(() => Path.${name}(path))`)})`,
    tscorlib: (path) => UNARY.map((name) => Try(() => Path[name](path))),
    cases: [[null], [""], ["/"], ["//"], ["a\0.b"]],
    generate: (chance) => [path(chance)],
  },
  ChangeExtension: {
    dotnet: "(string path, string extension) => Path.ChangeExtension(path, extension)",
    tscorlib: Path.ChangeExtension,
    generate: (chance) => [pathOrNull(chance), chance.pick([null, "", ".", "x", ".x", "..x", "x.y"])],
    recorded: 60,
  },
  "Combine and Join": {
    dotnet: `(string[] p) => Seq(Try(() => Path.Combine(p)), Try(() => Path.Join(p)), Try(() => p.Length switch {
      2 => Path.Combine(p[0], p[1]), 3 => Path.Combine(p[0], p[1], p[2]), 4 => Path.Combine(p[0], p[1], p[2], p[3]),
      _ => Path.Combine(p) }))`,
    tscorlib: (p) => [Try(() => Path.Combine(p)), Try(() => Path.Join(p)), Try(() => Path.Combine(...p))],
    generate: (chance) => [chance.list(2, 5, () => pathOrNull(chance))],
    cases: [[[]], [["a"]]],
    recorded: 60,
  },
  GetFullPath: {
    dotnet: "(string path) => Path.GetFullPath(path)",
    tscorlib: Path.GetFullPath,
    cases: [[null], [""], ["/a\0"]],
    generate: (chance) => [rooted(chance)],
    recorded: 60,
  },
  "GetFullPath from a base": {
    dotnet: "(string path, string basePath) => Path.GetFullPath(path, basePath)",
    tscorlib: Path.GetFullPath,
    generate: (chance) => [pathOrNull(chance), chance.odds(0.9) ? rooted(chance) : pathOrNull(chance)],
    recorded: 60,
  },
  GetRelativePath: {
    dotnet: "(string from, string to) => Path.GetRelativePath(from, to)",
    tscorlib: Path.GetRelativePath,
    cases: [
      ["", "/"],
      ["/", null],
    ],
    generate(chance) {
      const shared = rooted(chance);
      return [shared + chance.text(PIECES, 0, 3), shared + chance.text(PIECES, 0, 3)];
    },
  },
} satisfies Area;
