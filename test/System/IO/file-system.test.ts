import fs from "node:fs";
import { inspect } from "node:util";
import { ArgumentException, DateTime, DateTimeKind } from "tscorlib/System";
import { Directory, DirectoryInfo, File, FileAttributes, FileInfo, FileOptions } from "tscorlib/System/IO";
import { IOException, Path, SearchOption } from "tscorlib/System/IO";
import { describe, expect, test, vi } from "vitest";
import { failing, textOf, trackDescriptors, useFolder } from "./fixtures.js";

const at = useFolder();

describe("a recursive delete", () => {
  test("removes symbolic links, and does not follow them", () => {
    fs.mkdirSync(at("outside"));
    fs.writeFileSync(at("outside/precious"), "");
    fs.mkdirSync(at("tree/deep"), { recursive: true });
    for (const link of ["tree/deep/link", "top", "slashed"]) fs.symlinkSync(at("outside"), at(link));
    fs.symlinkSync(at("outside/precious"), at("tree/file"));
    for (const name of ["tree", "top", "slashed/"]) Directory.Delete(at(name), true);
    expect(fs.readdirSync(at(), { recursive: true })).toEqual(["outside", "outside/precious"]);
  });

  test.runIf(process.platform === "linux")("removes a name that is not UTF-8", () => {
    fs.mkdirSync(at("tree"));
    fs.writeFileSync(Buffer.concat([Buffer.from(at("tree/caf")), Buffer.of(0xe9)]), "");
    Directory.Delete(at("tree"), true);
    expect(fs.readdirSync(at())).toEqual([]);
  });
});

describe("a search", () => {
  test("lists a directory only when the loop reaches it", () => {
    fs.mkdirSync(at("sub"));
    fs.writeFileSync(at("first"), "");
    const cursor = Directory.EnumerateFiles(at(), "*", SearchOption.AllDirectories).GetEnumerator();
    expect([cursor.MoveNext(), cursor.Current]).toEqual([true, at("first")]);
    fs.writeFileSync(at("sub/late"), "");
    expect([cursor.MoveNext(), cursor.Current, cursor.MoveNext()]).toEqual([true, at("sub/late"), false]);
  });

  test("does not go round a loop of links", () => {
    for (const name of ["a", "b"]) fs.mkdirSync(at(name));
    for (const [link, target] of [
      ["a/up", ".."],
      ["a/b", "../b"],
      ["b/a", "../a"],
    ])
      fs.symlinkSync(target, at(link));
    expect(Directory.GetDirectories(at(), "*", SearchOption.AllDirectories)).toEqual(
      ["a", "b", "a/b", "a/up", "b/a", "a/b/a", "b/a/b", "b/a/up"].map(at),
    );
  });

  test("is not slowed to a halt by a pattern of many stars", () => {
    fs.writeFileSync(at("a".repeat(200)), "");
    expect(Directory.GetFiles(at(), `${"*a".repeat(60)}b`)).toEqual([]);
  });
});

describe("a move across devices", () => {
  const crossDevices = () => vi.spyOn(fs, "renameSync").mockImplementationOnce(failing("EXDEV"));

  test("keeps the bytes, the permissions and the time", () => {
    fs.writeFileSync(at("a"), "moved");
    fs.chmodSync(at("a"), 0o640);
    fs.utimesSync(at("a"), 1000, 2000);
    crossDevices();
    File.Move(at("a"), at("b"));
    const { mode, mtimeMs } = fs.statSync(at("b"));
    expect([fs.readdirSync(at()), textOf(at("b")), mode & 0o777, mtimeMs]).toEqual([["b"], "moved", 0o640, 2_000_000]);
  });

  test("that fails leaves both files as they were", () => {
    fs.writeFileSync(at("a"), "new");
    fs.writeFileSync(at("b"), "old");
    crossDevices();
    vi.spyOn(fs, "writeSync").mockImplementation(failing("ENOSPC"));
    expect(() => File.Move(at("a"), at("b"), true)).toThrow(IOException);
    expect(fs.readdirSync(at()).map((name) => textOf(at(name)))).toEqual(["new", "old"]);
  });
});

test("Replace keeps the old file as the backup", () => {
  for (const name of ["new", "current", "backup"]) fs.writeFileSync(at(name), name);
  expect(() => File.Replace(at("new"), at("current"), at("current"))).toThrow(IOException);
  expect(new FileInfo(at("new")).Replace(at("current"), at("backup")).Name).toBe("current");
  expect(fs.readdirSync(at()).map((name) => `${name}=${textOf(at(name))}`)).toEqual(["backup=current", "current=new"]);
});

test("FileInfo keeps its status until Refresh", () => {
  fs.writeFileSync(at("a"), "1");
  const [asked, listed] = [new FileInfo(at("a")), new DirectoryInfo(at()).GetFiles()[0]];
  expect(asked.Length).toBe(1);
  fs.writeFileSync(at("a"), "123");
  expect([asked.Length, listed.Length]).toEqual([1, 1]);
  asked.Refresh();
  expect(asked.Length).toBe(3);
  expect([inspect(asked), JSON.stringify(asked)]).toEqual([`FileInfo '${at("a")}'`, JSON.stringify(at("a"))]);
});

test.each([
  [2003, 1_234_560n],
  [2038, 9_999_990n],
  [1969, 0n],
  [1960, 2_500_000n],
])("a time in %i with %i ticks is kept to the microsecond, and leaves the other time alone", (year, ticks) => {
  fs.writeFileSync(at("a"), "");
  const [info, accessed] = [new FileInfo(at("a")), new DateTime(1999, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc)];
  const written = new DateTime(year, 6, 1, 0, 0, 1, DateTimeKind.Utc).AddTicks(ticks);
  info.LastAccessTimeUtc = accessed;
  info.LastWriteTime = written;
  expect([info.LastWriteTimeUtc.Ticks, info.LastAccessTimeUtc.Ticks]).toEqual([written.Ticks, accessed.Ticks]);
});

test("ReadOnly goes through the permissions", () => {
  fs.writeFileSync(at("a"), "");
  fs.chmodSync(at("a"), 0o664);
  const info = new FileInfo(at("a"));
  info.Attributes |= FileAttributes.ReadOnly;
  expect([info.IsReadOnly, fs.statSync(at("a")).mode & 0o777]).toEqual([true, 0o444]);
  info.IsReadOnly = false;
  expect([info.Attributes, fs.statSync(at("a")).mode & 0o777]).toEqual([FileAttributes.Normal, 0o644]);
});

test("DeleteOnClose deletes the file", () => {
  const stream = File.Create(at("a"), 0, FileOptions.DeleteOnClose);
  expect(File.Exists(at("a"))).toBe(true);
  stream.Close();
  expect(File.Exists(at("a"))).toBe(false);
});

test("CreateSubdirectory stays below its directory", () => {
  const info = new DirectoryInfo(at("base"));
  expect(info.CreateSubdirectory("x/../y/z").FullName).toBe(at("base/y/z"));
  for (const path of ["../base2", at("other")]) expect(() => info.CreateSubdirectory(path)).toThrow(ArgumentException);
});

test("ReadLines closes the file when the loop is left, and can be walked again", () => {
  fs.writeFileSync(at("a"), "1\n2\n");
  const open = trackDescriptors();
  const lines = File.ReadLines(at("a"));
  const [first] = lines;
  expect([first, open.size, [...lines], open.size]).toEqual(["1", 0, ["1", "2"], 0]);
});

test("a stream reaches positions beyond 4 GB", () => {
  const stream = File.Create(at("a"));
  stream.Position = 2n ** 32n + 5n;
  stream.WriteByte(7);
  stream.Position -= 1;
  expect([stream.Length, stream.ReadByte()]).toEqual([2 ** 32 + 6, 7]);
  stream.Close();
});

test("temporary files and directories are new, and private", () => {
  vi.stubEnv("TMPDIR", at());
  const made = [Path.GetTempFileName(), Path.GetTempFileName(), Directory.CreateTempSubdirectory("job-").FullName];
  expect(Path.GetTempPath()).toBe(`${at()}/`);
  vi.unstubAllEnvs();
  expect(made.map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o600, 0o600, 0o700]);
  expect(fs.readdirSync(at())).toHaveLength(3);
  expect(Path.GetRandomFileName()).toMatch(/^[a-z0-5]{8}\.[a-z0-5]{3}$/);
});
