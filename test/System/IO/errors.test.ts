import fs from "node:fs";
import { ArgumentException, ObjectDisposedException, OutOfMemoryException } from "tscorlib/System";
import * as IO from "tscorlib/System/IO";
import { Directory, File, FileMode, FileOptions, FileStream, IOException } from "tscorlib/System/IO";
import { StreamReader, StreamWriter } from "tscorlib/System/IO";
import { Encoding, UTF8Encoding } from "tscorlib/System/Text";
import { describe, expect, test, vi } from "vitest";
import { failing, runProgram, textOf, thrownBy, trackDescriptors, useFolder } from "./fixtures.js";

const at = useFolder();

describe("a system error", () => {
  test.each([
    ["FileNotFoundException", "ENOENT", "missing", File.ReadAllText],
    ["DirectoryNotFoundException", "ENOENT", "missing/x", File.Create],
    ["DirectoryNotFoundException", "ENOTDIR", "file/x", File.OpenRead],
    ["DirectoryNotFoundException", "ENOENT", "missing", Directory.GetFiles],
    ["DirectoryNotFoundException", "ENOENT", "missing", Directory.Delete],
    ["UnauthorizedAccessException", "EISDIR", "full", File.Create],
    ["IOException", "ENOTEMPTY", "full", Directory.Delete],
    ["IOException", "EEXIST", "file", (path) => File.Open(path, FileMode.CreateNew)],
    ["IOException", "ELOOP", "loop", File.ReadAllBytes],
    ["PathTooLongException", "ENAMETOOLONG", "n".repeat(300), File.Create],
  ])("becomes %s for %s, with the path and the cause", (type, code, name, action) => {
    fs.writeFileSync(at("file"), "");
    fs.mkdirSync(at("full/child"), { recursive: true });
    fs.symlinkSync("loop", at("loop"));
    const error = thrownBy(() => action(at(name)));
    expect([error.name, error.cause.code]).toEqual([type, code]);
    expect(error.Message).toContain(`'${at(name)}'`);
  });

  test("names the missing file, and points a Windows path to the profile", () => {
    const error = thrownBy(() => File.OpenRead(at("Data\\in.txt")));
    expect(error.FileName).toBe(at("Data\\in.txt"));
    expect(error.Message).toContain('configure({ profile: "framework" })');
    expect(error.ToString()).toContain(`File name: '${error.FileName}'`);
  });

  test("for want of permission is what .NET throws", () => {
    fs.chmodSync(at(), 0o755);
    fs.writeFileSync(at("secret"), "", { mode: 0 });
    fs.mkdirSync(at("barred"), { mode: 0 });
    const { stdout } = runProgram(
      at(),
      `// Permissions do not bind the superuser.
      if (process.getuid() === 0) process.setuid(65534);
      const lenient = Object.assign(new EnumerationOptions(), { RecurseSubdirectories: true });
      console.log(
        outcome(() => File.ReadAllText(folder + "/secret")),
        outcome(() => File.WriteAllText(folder + "/barred/x", "")),
        outcome(() => Directory.GetFiles(folder, "*", SearchOption.AllDirectories)),
        Directory.GetFiles(folder, "*", lenient).length,
        File.Exists(folder + "/barred/x"),
      );`,
    );
    fs.chmodSync(at("barred"), 0o700);
    expect(stdout).toBe(`${"UnauthorizedAccessException ".repeat(3)}1 false\n`);
  });
});

describe("writing", () => {
  test("completes a short write", async () => {
    const { write, writeSync } = fs;
    const shorten =
      (real) =>
      (fd, bytes, offset, length, ...rest) =>
        real(fd, bytes, offset, Math.min(length, 7), ...rest);
    vi.spyOn(fs, "writeSync").mockImplementation(shorten(writeSync));
    vi.spyOn(fs, "write").mockImplementation(shorten(write));
    const text = "0123456789".repeat(20);
    File.WriteAllText(at("a"), text);
    File.AppendAllText(at("a"), text);
    await File.WriteAllTextAsync(at("b"), text);
    expect([textOf(at("a")), textOf(at("b"))]).toEqual([text + text, text]);
  });

  test.each([
    ["Write", (stream) => stream.Write(new Uint8Array(10_000))],
    ["Flush", (stream) => stream.Flush()],
    ["Close", (stream) => stream.Close()],
    ["a writer's Write", (stream) => new StreamWriter(stream).Write("x".repeat(20_000))],
    ["a writer's Close", (stream) => new StreamWriter(stream).Close()],
  ])("to a full disk throws from %s", (_, action) => {
    const open = trackDescriptors();
    const stream = File.Create(at("a"));
    stream.WriteByte(1);
    const full = vi.spyOn(fs, "writeSync").mockImplementation(failing("ENOSPC"));
    const error = thrownBy(() => action(stream));
    expect([error.name, error.cause.code, error.HResult]).toEqual(["IOException", "ENOSPC", 28]);
    expect(error.Message).toContain(at("a"));
    full.mockRestore();
    stream.Close();
    expect(open.size).toBe(0);
  });

  test("keeps the buffered bytes when a flush fails, so that it can be tried again", () => {
    const stream = File.Create(at("a"));
    stream.Write(Buffer.from("kept"));
    vi.spyOn(fs, "writeSync").mockImplementationOnce(failing("ENOSPC"));
    expect(() => stream.Flush()).toThrow(IOException);
    stream.Close();
    expect(textOf(at("a"))).toBe("kept");
  });

  test("throws when the device takes nothing, rather than try for ever", () => {
    vi.spyOn(fs, "writeSync").mockReturnValue(0);
    expect(() => File.WriteAllText(at("a"), "x")).toThrow(IOException);
  });

  test("reaches the disk with Flush(true), after the buffer", () => {
    const synced = [];
    vi.spyOn(fs, "fsyncSync").mockImplementation(() => void synced.push(textOf(at("a"))));
    const stream = File.Create(at("a"));
    stream.WriteByte(65);
    stream.Flush();
    stream.WriteByte(66);
    stream.Flush(true);
    stream.Close();
    expect(synced).toEqual(["AB"]);
  });

  test("opens the file for synchronous output with WriteThrough", () => {
    const open = vi.spyOn(fs, "openSync");
    File.Create(at("a"), 4096, FileOptions.WriteThrough).Close();
    expect(Number(open.mock.calls[0][1]) & fs.constants.O_SYNC).toBe(fs.constants.O_SYNC);
  });
});

function* failingLines() {
  yield "first";
  throw new RangeError("The source failed.");
}

test.each([
  ["opening a directory", () => File.OpenRead(at())],
  ["an open that is refused", () => File.Create(at("held"))],
  [
    "a failure to empty the file",
    () => (vi.spyOn(fs, "ftruncateSync").mockImplementation(failing("EIO")), File.Create(at("a"))),
  ],
  [
    "a failure to read",
    () => (vi.spyOn(fs, "readSync").mockImplementation(failing("EIO")), File.ReadAllLines(at("a"))),
  ],
  ["bytes that cannot be decoded", () => File.ReadAllText(at("a"), new UTF8Encoding(false, true))],
  ["text that cannot be encoded", () => File.WriteAllText(at("a"), "\ud800")],
  ["lines that fail to come", () => File.WriteAllLines(at("a"), failingLines())],
  ["a loop over lines that fails", () => Array.from(File.ReadLines(at("a"), Encoding.Latin1), failing("EIO"))],
  ["a copy to nowhere", () => File.Copy(at("a"), at("missing/b"))],
  ["a reader's bad argument", () => new StreamReader(at("a"), Encoding.UTF8, true, 0)],
  ["a writer's bad argument", () => new StreamWriter(at("a"), false, Encoding.UTF8, 0)],
])("no descriptor leaks after %s", (_, action) => {
  fs.writeFileSync(at("a"), Uint8Array.of(0xff, 10, 65));
  const held = File.Create(at("held"));
  const open = trackDescriptors();
  expect(action).toThrow();
  expect(open.size).toBe(0);
  held.Close();
});

test("the lines that came before a failure are written", () => {
  expect(() => File.WriteAllLines(at("a"), failingLines())).toThrow(RangeError);
  expect(textOf(at("a"))).toBe("first\n");
});

test.each([
  ["FileStream", (s) => s, ["ReadByte", "Flush"]],
  ["BufferedStream", (s) => new IO.BufferedStream(s), ["ReadByte", "Flush"]],
  ["StreamReader", (s) => new StreamReader(s), ["Read", "Peek", "ReadLine", "ReadToEnd"]],
  ["StreamWriter", (s) => new StreamWriter(s), ["WriteLine", "Flush"]],
  ["BinaryReader", (s) => new IO.BinaryReader(s), ["ReadByte", "ReadInt32", "ReadString", "PeekChar"]],
  ["BinaryWriter", (s) => new IO.BinaryWriter(s), ["Flush"]],
])("use of a %s after Close throws ObjectDisposedException", (_, wrap, methods) => {
  fs.writeFileSync(at("a"), "one\ntwo\n");
  const user = wrap(new FileStream(at("a"), FileMode.Open));
  user[methods[0]]();
  user.Close();
  user.Close();
  for (const method of methods) expect(() => user[method](), method).toThrow(ObjectDisposedException);
});

test.each([
  ["a fraction for a position", (stream) => (stream.Position = 1.5)],
  ["NaN for a length", (stream) => stream.SetLength(NaN)],
  ["a number for an origin", (stream) => stream.Seek(0, 0)],
  ["a byte that is too large", (stream) => stream.WriteByte(256)],
  ["a plain array for bytes", (stream) => stream.Write([1], 0, 1)],
  ["an offset with no count", (stream) => stream.Read(new Uint8Array(2), 1)],
  ["a number for a mode", () => File.Open(at("b"), 2 as never)],
  ["an encoding where append belongs", () => new StreamWriter(at("b"), Encoding.UTF8 as never)],
  ["a name for an encoding", () => File.WriteAllText(at("b"), "", "utf8" as never)],
  ["a string for lines", () => File.WriteAllLines(at("b"), "abc")],
])("%s is refused, and no file is made", (_, action) => {
  const stream = File.Create(at("a"));
  expect(() => action(stream)).toThrow(ArgumentException);
  stream.Close();
  expect(fs.readdirSync(at())).toEqual(["a"]);
});

test("a file too large for one string or one array gets a clear error", () => {
  // The file is a hole, which takes no room on the disk.
  fs.writeFileSync(at("large"), "");
  fs.truncateSync(at("large"), 2 ** 31 + 1);
  expect(thrownBy(() => File.ReadAllBytes(at("large"))).Message).toMatch(/has 2147483649 bytes/);
  const error = thrownBy(() => File.ReadAllText(at("large")));
  expect(error).toBeInstanceOf(OutOfMemoryException);
  expect(error.Message).toMatch(/large' has more than \d+ characters.*File\.ReadLines/);
});
