import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { DateTime, Enum } from "tscorlib/System";
import { Directory, DirectoryInfo, EnumerationOptions, File, FileAttributes, FileInfo } from "tscorlib/System/IO";
import { MatchCasing, Path, SearchOption } from "tscorlib/System/IO";
import { Act, Try, type Area, type Chance } from "../harness/index.js";
import { dotnetSwitch, inTemp, runOperation, SCRIPT_DECLARATIONS, type Operations } from "../harness/scripts.js";

const FOLDERS = ["sub", "sub/deep", "empty"];
const FILES = ["a.txt", ".rc", "sub/b.TXT"];
const LINKS = { toFile: "a.txt", toSub: "sub", broken: "nowhere" };
const MISSING = ["new", "sub/new", "none/x", "a.txt/x"];

const declarations = `${SCRIPT_DECLARATIONS}
  static void Plant(string d) {
    ${FOLDERS.map((name) => `Directory.CreateDirectory(d + "/${name}");`).join("")}
    ${FILES.map((name) => `File.WriteAllText(d + "/${name}", "${name}");`).join("")}
    ${Object.entries(LINKS)
      .map(([name, target]) => `File.CreateSymbolicLink(d + "/${name}", "${target}");`)
      .join("")}
  }
  static string[] Sorted(IEnumerable<string> items) => items.Order(StringComparer.Ordinal).ToArray();
  static string Tree(string d) => string.Join(" ", Sorted(new DirectoryInfo(d).GetFileSystemInfos().Select(e =>
    e.Name + (e.LinkTarget != null ? "@" : e is FileInfo ? "=" + new FileInfo(e.FullName).Length : $"({Tree(e.FullName)})"))));
  static readonly DateTime Moment = new DateTime(2003, 9, 28, 14, 30, 5, 123);
  static object Dated(DateTime time) => time.Year < 2004 ? time : "recent";`;

function plant(d: string): void {
  for (const name of FOLDERS) mkdirSync(`${d}/${name}`);
  for (const name of FILES) writeFileSync(`${d}/${name}`, name);
  for (const [name, target] of Object.entries(LINKS)) symlinkSync(target, `${d}/${name}`);
}

const sorted = (items: Iterable<string>) => [...items].sort();

function tree(d: string): string {
  const describe = (entry, path) =>
    entry.isSymbolicLink() ? "@" : entry.isFile() ? `=${readFileSync(path).length}` : `(${tree(path)})`;
  return sorted(readdirSync(d, { withFileTypes: true }).map((e) => e.name + describe(e, `${d}/${e.name}`))).join(" ");
}

const moment = () => new DateTime(2003, 9, 28, 14, 30, 5, 123);
const dated = (time: DateTime) => (time.Year < 2004 ? time : "recent");

/** Reads `Exists` before and after a change, to show whether that clears the cache. */
function around(type: string, change: string, make, act): Operations[string] {
  return [
    `Do(() => { var i = new ${type}(p); return Seq(i.Exists, Act(() => i.${change}), i.Exists, i.Name, i.FullName); })`,
    (p, q, _, i = new make(p)) => [i.Exists, Act(() => act(i, q)), i.Exists, i.Name, i.FullName],
  ];
}

const OPERATIONS: Operations = {
  exists: [
    "Seq(File.Exists(p), Directory.Exists(p), Path.Exists(p))",
    (p) => [File, Directory, Path].map((t) => t.Exists(p)),
  ],
  read: ["File.ReadAllText(p)", (p) => File.ReadAllText(p)],
  "write!": ['File.WriteAllText(p, "w")', (p) => File.WriteAllText(p, "w")],
  "append!": ['File.AppendAllText(p, "+")', (p) => File.AppendAllText(p, "+")],
  "delete!": ["File.Delete(p)", (p) => File.Delete(p)],
  "copy!": ["File.Copy(p, q)", (p, q) => File.Copy(p, q)],
  "copyOver!": ["File.Copy(p, q, true)", (p, q) => File.Copy(p, q, true)],
  "move!": ["File.Move(p, q)", (p, q) => File.Move(p, q)],
  "moveOver!": ["File.Move(p, q, true)", (p, q) => File.Move(p, q, true)],
  "replace!": ["File.Replace(p, q, null)", (p, q) => File.Replace(p, q, null)],
  "backUp!": ['File.Replace(p, q, d + "/bak")', (p, q, d) => File.Replace(p, q, `${d}/bak`)],
  attributes: ["(int)File.GetAttributes(p)", (p) => File.GetAttributes(p)],
  "setNormal!": ["File.SetAttributes(p, FileAttributes.Normal)", (p) => File.SetAttributes(p, FileAttributes.Normal)],
  time: ["Dated(File.GetLastWriteTimeUtc(p))", (p) => dated(File.GetLastWriteTimeUtc(p))],
  setTime: [
    "Do(() => { File.SetLastWriteTime(p, Moment); return Seq(File.GetLastWriteTime(p), File.GetCreationTimeUtc(p)); })",
    (p) => (File.SetLastWriteTime(p, moment()), [File.GetLastWriteTime(p), File.GetCreationTimeUtc(p)]),
  ],
  setFolderTime: [
    "Do(() => { Directory.SetLastAccessTimeUtc(p, Moment); return Directory.GetLastAccessTimeUtc(p); })",
    (p) => (Directory.SetLastAccessTimeUtc(p, moment()), Directory.GetLastAccessTimeUtc(p)),
  ],
  create: ["Directory.CreateDirectory(p).FullName", (p) => Directory.CreateDirectory(p).FullName],
  "remove!": ["Directory.Delete(p)", (p) => Directory.Delete(p)],
  "removeAll!": ["Directory.Delete(p, true)", (p) => Directory.Delete(p, true)],
  "moveFolder!": ["Directory.Move(p, q)", (p, q) => Directory.Move(p, q)],
  list: ["Sorted(Directory.GetFileSystemEntries(p))", (p) => sorted(Directory.GetFileSystemEntries(p))],
  parent: ["Directory.GetParent(p).FullName", (p) => Directory.GetParent(p).FullName],
  fileInfo: [
    "Do(() => { var i = new FileInfo(p); return Seq(i.Exists, i.Name, i.Extension, i.DirectoryName, (int)i.Attributes, Try(() => (int)i.Length)); })",
    (p, _, __, i = new FileInfo(p)) => [
      i.Exists,
      i.Name,
      i.Extension,
      i.DirectoryName,
      i.Attributes,
      Try(() => i.Length),
    ],
  ],
  folderInfo: [
    "Do(() => { var i = new DirectoryInfo(p); return Seq(i.Exists, i.Name, i.Extension, i.Parent.FullName, (int)i.Attributes); })",
    (p, _, __, i = new DirectoryInfo(p)) => [i.Exists, i.Name, i.Extension, i.Parent.FullName, i.Attributes],
  ],
  ...Object.fromEntries(
    ["Create", "CreateText", "AppendText", "OpenWrite"].map((name) => [
      `FileInfo.${name}`,
      around("FileInfo", `${name}().Close()`, FileInfo, (i) => i[name]().Close()),
    ]),
  ),
  "FileInfo.Delete": around("FileInfo", "Delete()", FileInfo, (i) => i.Delete()),
  "FileInfo.MoveTo": around("FileInfo", "MoveTo(q)", FileInfo, (i, q) => i.MoveTo(q)),
  "FileInfo.CopyTo": around("FileInfo", "CopyTo(q)", FileInfo, (i, q) => i.CopyTo(q)),
  "DirectoryInfo.Create": around("DirectoryInfo", "Create()", DirectoryInfo, (i) => i.Create()),
  "DirectoryInfo.Delete": around("DirectoryInfo", "Delete(true)", DirectoryInfo, (i) => i.Delete(true)),
  "DirectoryInfo.MoveTo": around("DirectoryInfo", "MoveTo(q)", DirectoryInfo, (i, q) => i.MoveTo(q)),
};

const entry = (chance: Chance) =>
  chance.pick([...FOLDERS, ...FILES, ...FILES, ...Object.keys(LINKS), ...MISSING, "sub/", "fresh/"]);

const NAMES = ["a", "ab", "abc", "a.b", "a.bc", "ab.c", "a.b.c", "A.B", ".a", "a.", "a.b.", "b..", "b..c", "a b", "a*"];

export default {
  operations: {
    dotnet: `(string[] ops, string[] ps, string[] qs) => InTemp(d => {
      Plant(d);
      return Seq(ops.Select((op, at) => { var (p, q) = (d + "/" + ps[at], d + "/" + qs[at]); return ${dotnetSwitch(OPERATIONS)}; }).ToArray(), Tree(d));
    })`,
    declarations,
    tscorlib: (ops, ps, qs) =>
      inTemp((d) => {
        plant(d);
        return [ops.map((op, at) => runOperation(OPERATIONS, op, `${d}/${ps[at]}`, `${d}/${qs[at]}`, d)), tree(d)];
      }),
    generate(chance) {
      const ops = chance.list(1, 2, () => chance.pick(Object.keys(OPERATIONS)));
      return [ops, ops.map(() => entry(chance)), ops.map(() => entry(chance))];
    },
    recorded: 300,
  },
  patterns: {
    dotnet: `(string pattern) => InTemp(d => {
      foreach (var name in new[] { ${NAMES.map((name) => `"${name}"`)} }) File.WriteAllText(d + "/" + name, "");
      var simple = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
      return new[] { Directory.GetFiles(d, pattern), Directory.GetFiles(d, pattern, simple) }
        .Select(paths => string.Join("|", Sorted(paths.Select(Path.GetFileName)))).ToArray();
    })`,
    declarations,
    tscorlib: (pattern) =>
      inTemp((d) => {
        for (const name of NAMES) writeFileSync(`${d}/${name}`, "");
        const simple = Object.assign(new EnumerationOptions(), { MatchCasing: MatchCasing.CaseInsensitive });
        return [Directory.GetFiles(d, pattern), Directory.GetFiles(d, pattern, simple)].map((paths) =>
          sorted(paths.map((path) => basename(path))).join("|"),
        );
      }),
    cases: [[""], ["."], ["*.*"], ["*."], ["a.*"], ["a?"], ["???"], ["*.?"]],
    generate: (chance) => [chance.text("aabc..**??", 1, 5)],
  },
  searches: {
    dotnet: `(string path, string pattern, SearchOption option) => InTemp(d => {
      Plant(d);
      var info = new DirectoryInfo(d + path);
      return Seq(Try(() => Sorted(Directory.GetFiles(d + path, pattern, option))),
        Try(() => Sorted(Directory.EnumerateDirectories(d + path, pattern, option))),
        Try(() => Sorted(info.GetFileSystemInfos(pattern, option).Select(e => e.FullName + " " + e.GetType().Name))));
    })`,
    declarations,
    tscorlib: (path, pattern, name) =>
      inTemp((d) => {
        plant(d);
        const [option, info] = [Enum.Parse(SearchOption, name), new DirectoryInfo(d + path)];
        return [
          Try(() => sorted(Directory.GetFiles(d + path, pattern, option))),
          Try(() => sorted(Directory.EnumerateDirectories(d + path, pattern, option))),
          Try(() => sorted(info.GetFileSystemInfos(pattern, option).map((e) => `${e.FullName} ${e.GetType().Name}`))),
        ];
      }),
    generate: (chance) => [
      chance.pick(["", "", "/", "//", "/sub", "/sub/..", "/./sub/", "/toSub", "/a.txt", "/none"]),
      chance.pick(["*", "*.txt", "*.TXT", "d*", "to*", "sub/*", "sub/", "./*.*", "none/*", "sub", null]),
      chance.pick(["TopDirectoryOnly", "AllDirectories"]),
    ],
    recorded: 40,
  },
  options: {
    dotnet: `(int skip, int depth, bool special) => InTemp(d => {
      Plant(d);
      return Sorted(Directory.GetFileSystemEntries(d, "*", new EnumerationOptions { RecurseSubdirectories = true,
        AttributesToSkip = (FileAttributes)skip, MaxRecursionDepth = depth, ReturnSpecialDirectories = special }));
    })`,
    declarations,
    tscorlib: (AttributesToSkip, MaxRecursionDepth, ReturnSpecialDirectories) =>
      inTemp((d) => {
        plant(d);
        const settings = { RecurseSubdirectories: true, AttributesToSkip, MaxRecursionDepth, ReturnSpecialDirectories };
        return sorted(Directory.GetFileSystemEntries(d, "*", Object.assign(new EnumerationOptions(), settings)));
      }),
    generate: (chance) => [chance.pick([0, 1, 2, 16, 1024, 1026]), chance.int(0, 2), chance.odds(0.3)],
    recorded: 15,
  },
} satisfies Area;
