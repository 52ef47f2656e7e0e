import fs from "node:fs";
import { configure } from "tscorlib/language";
import { ArgumentException } from "tscorlib/System";
import { Directory, DirectoryInfo, DirectoryNotFoundException, File, FileInfo, Path } from "tscorlib/System/IO";
import { SearchOption, StreamWriter } from "tscorlib/System/IO";
import { afterEach, beforeEach, expect, test } from "vitest";
import { collectWarnings, runProgram, textOf, thrownBy, useFolder } from "./fixtures.js";

const at = useFolder();

beforeEach(() => {
  fs.mkdirSync(at("data"));
  fs.writeFileSync(at("data/in.txt"), "input");
  configure({ profile: "framework", drives: { C: at() } });
});
afterEach(() => void configure({ profile: "modern", drives: {} }));

test.each([
  ["GetDirectoryName", ["C:\\a\\b.txt"], "C:\\a"],
  ["GetDirectoryName", ["C:/a//b/c"], "C:\\a\\b"],
  ["GetDirectoryName", ["C:\\a"], "C:\\"],
  ["GetDirectoryName", ["C:\\"], null],
  ["GetDirectoryName", ["C:a"], "C:"],
  ["GetDirectoryName", ["\\\\host\\share\\a"], "\\\\host\\share"],
  ["GetDirectoryName", ["\\\\host\\share\\a\\b"], "\\\\host\\share\\a"],
  ["GetDirectoryName", ["\\\\host\\share"], null],
  ["GetFileName", ["Data\\IN.TXT"], "IN.TXT"],
  ["GetFileName", ["C:a.txt"], "a.txt"],
  ["GetExtension", ["a.b\\c"], ""],
  ["GetPathRoot", ["c:/a"], "c:\\"],
  ["GetPathRoot", ["\\a"], "\\"],
  ["IsPathRooted", ["C:a"], true],
  ["IsPathFullyQualified", ["\\a"], false],
  ["Combine", ["a", "b"], "a\\b"],
  ["Combine", ["a/", "b"], "a/b"],
  ["Combine", ["a", "D:\\b"], "D:\\b"],
  ["Combine", ["C:", "b"], "C:b"],
  ["GetFullPath", ["C:\\a\\..\\..\\b/.\\c. "], "C:\\b\\c"],
  ["GetFullPath", ["\\x", "D:\\a"], "D:\\x"],
  ["GetFullPath", ["d:x", "D:\\a"], "D:\\a\\x"],
  ["GetRelativePath", ["C:\\A\\b", "c:\\a\\c"], "..\\c"],
  ["GetRelativePath", ["C:\\a", "D:\\a"], "D:\\a"],
])("Path.%s of %j is %j", (method, args, expected) => {
  expect(Path[method](...args)).toBe(expected);
});

test("characters that Windows forbids are refused, with a hint about string literals", () => {
  expect(() => Path.Combine("a", "b|c")).toThrow(ArgumentException);
  expect(() => File.Delete("C:\\*.txt")).toThrow(/wildcard/);
  expect(() => File.ReadAllText("c:\test.txt")).toThrow(/a backslash is written/);
});

test("a drive leads to its folder, and names match in any case", () => {
  expect(File.ReadAllText("c:\\DATA\\In.Txt")).toBe("input");
  expect(File.ReadAllText(at("DATA\\IN.TXT"))).toBe("input");
  const writer = new StreamWriter("C:\\Data\\Out.txt");
  writer.WriteLine("one");
  writer.Close();
  File.AppendAllLines("C:/DATA/OUT.TXT", ["two"]);
  Directory.CreateDirectory("C:\\DATA\\New\\Deep");
  expect(fs.readdirSync(at(), { recursive: true }).sort()).toEqual([
    "data",
    "data/New",
    "data/New/Deep",
    "data/Out.txt",
    "data/in.txt",
  ]);
  expect(textOf(at("data/Out.txt"))).toBe("one\r\ntwo\r\n");
});

test("paths come back as Windows paths, in the order of NTFS", () => {
  for (const name of ["Z.TXT", "a.txt"]) File.WriteAllText(`C:\\data\\${name}`, "");
  expect(Directory.GetFiles("C:\\", "*.Txt", SearchOption.AllDirectories)).toEqual(
    ["a.txt", "in.txt", "Z.TXT"].map((name) => `C:\\data\\${name}`),
  );
  const [file] = new DirectoryInfo("c:\\DATA").GetFiles("I*");
  expect([file.FullName, file.Length, file.Directory.Parent.Name]).toEqual(["c:\\DATA\\in.txt", 5, "c:\\"]);
  expect(String(file)).toBe("in.txt");
  expect(Directory.GetLogicalDrives()).toEqual(["C:\\"]);
});

test("the root of a drive cannot be left by going up", () => {
  configure({ drives: { D: at("data") } });
  expect(File.ReadAllText("D:\\..\\..\\in.txt")).toBe("input");
});

test("a move can change only the case of a name, and will not replace a name in another case", () => {
  File.Move("C:\\data\\in.txt", "C:\\data\\IN.TXT");
  Directory.Move("C:\\data", "C:\\Data");
  expect(fs.readdirSync(at(), { recursive: true })).toEqual(["Data", "Data/IN.TXT"]);
  File.WriteAllText("C:\\other", "");
  expect(thrownBy(() => File.Move("C:\\other", "C:\\data\\in.txt")).HResult).toBe(0x80070050 | 0);
});

test.runIf(process.platform === "linux")(
  "an exact name wins, and two that differ only in case are not guessed at",
  () => {
    fs.writeFileSync(at("data/IN.TXT"), "other");
    expect(File.ReadAllText("C:\\DATA\\IN.TXT")).toBe("other");
    expect(() => File.ReadAllText("C:\\data\\In.txt")).toThrow(/both 'IN.TXT' and 'in.txt'/);
  },
);

test("an unmapped drive throws an error that shows the setting, and Exists warns of it once", () => {
  const warnings = collectWarnings();
  for (const action of [File.Create, File.Delete, Directory.GetFiles, (path) => new FileInfo(path).Length]) {
    const error = thrownBy(() => action("q:\\test.txt"));
    expect(error).toBeInstanceOf(DirectoryNotFoundException);
    expect(error.Message).toContain('configure({ drives: { Q: "/path/to/folder" } })');
  }
  expect([File.Exists("q:\\a"), new FileInfo("q:\\b").Exists]).toEqual([false, false]);
  expect(warnings).toEqual([expect.stringContaining("drive Q: is not mapped")]);
  expect(() => File.OpenRead("\\\\host\\share\\a")).toThrow(/network share/);
});

test("the current directory keeps its drive, and relative paths start from it", () => {
  const { stdout } = runProgram(
    at(),
    `import { configure } from "tscorlib/language";
    configure({ profile: "framework", drives: { C: folder } });
    Directory.SetCurrentDirectory("C:/");
    console.log(File.ReadAllText("Data\\\\IN.TXT"));
    Directory.SetCurrentDirectory("DATA");
    console.log(Directory.GetCurrentDirectory(), new FileInfo("x").FullName, process.cwd() === folder + "/data");`,
  );
  expect(stdout).toBe("input\nC:\\DATA C:\\DATA\\x true\n");
});
