// Failures that must cost the user nothing, and must say what they are.
import fs from "node:fs";
import { configure } from "tscorlib/language";
import { UnauthorizedAccessException } from "tscorlib/System";
import { File, IOException } from "tscorlib/System/IO";
import { expect, onTestFinished, test, vi } from "vitest";
import { runNode } from "../../programs.js";
import { failing, textOf, thrownBy, useFolder } from "./fixtures.js";

const at = useFolder();

function useFramework(): void {
  const before = configure();
  onTestFinished(() => void configure(before));
  configure({ profile: "framework" });
}

test.each(["", "old", "0123456789", "longer than the source"])("a copy replaces %j whole", (old) => {
  fs.writeFileSync(at("from"), "abcdefghij");
  fs.writeFileSync(at("to"), old);
  File.Copy(at("from"), at("to"), true);
  expect(textOf(at("to"))).toBe("abcdefghij");
});

test("a copy that runs out of room leaves its target as it was, or absent", () => {
  fs.writeFileSync(at("from"), "abcdefghij", { mode: 0o600 });
  fs.writeFileSync(at("to"), "old", { mode: 0o644 });
  const { writeSync } = fs;
  const write = vi.spyOn(fs, "writeSync");
  for (const name of ["to", "new"]) {
    write.mockImplementationOnce((fd, bytes, offset, _, position) => writeSync(fd, bytes, offset, 2, position));
    write.mockImplementationOnce(failing("ENOSPC"));
    expect(() => File.Copy(at("from"), at(name), true)).toThrow(IOException);
  }
  expect([textOf(at("to")), fs.statSync(at("to")).mode & 0o777, fs.existsSync(at("new"))]).toEqual([
    "old",
    0o644,
    false,
  ]);
});

test("under Node's permissions a copy works, and a denial is an UnauthorizedAccessException", () => {
  for (const name of ["from", "allowed", "denied"]) fs.writeFileSync(at(name), name);
  const script = `import { File } from "tscorlib/System/IO";
    const at = (name) => ${JSON.stringify(at())} + "/" + name;
    File.Copy(at("from"), at("allowed"), true);
    for (const act of [() => File.Copy(at("from"), at("denied"), true), () => File.Delete(at("denied"))])
      try { act(); } catch (error) { console.log(error.name); }`;
  const flag = process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission";
  const { stdout, stderr } = runNode([
    flag,
    "--allow-fs-read=*",
    `--allow-fs-write=${at("allowed")}`,
    "--input-type=module",
    "--eval",
    script,
  ]);
  expect(stdout).toBe("UnauthorizedAccessException\n".repeat(2));
  expect([textOf(at("allowed")), textOf(at("denied"))]).toEqual(["from", "denied"]);
  // Addons cannot load there, as on a platform that the package has no build for.
  expect(
    stderr.match(/FileShare.None binds only this thread, because .* is installed, but cannot load here/g),
  ).toHaveLength(1);
});

test("under the framework profile a read-only file is not deleted, and a sharing violation has Windows' code", () => {
  useFramework();
  fs.writeFileSync(at("file"), "", { mode: 0o444 });
  expect(() => File.Delete(at("file"))).toThrow(UnauthorizedAccessException);
  expect(fs.existsSync(at("file"))).toBe(true);
  vi.spyOn(fs, "openSync").mockImplementation(failing("EBUSY"));
  expect(thrownBy(() => File.OpenRead(at("file"))).HResult).toBe(0x80070020 | 0);
});
