import { chmodSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InvalidOperationException } from "tscorlib/System";
import { Win32Exception } from "tscorlib/System/ComponentModel";
import { Process, ProcessStartInfo } from "tscorlib/System/Diagnostics";
import { afterAll, describe, expect, test } from "vitest";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "tscorlib-")));
afterAll(() => rmSync(folder, { recursive: true }));

const infoOf = (file: string, args: string, more: Partial<ProcessStartInfo> = {}) =>
  Object.assign(new ProcessStartInfo(file, args), more);

describe.skipIf(process.platform === "win32")("Process", () => {
  test("passes input, output, errors, variables, the folder and the exit code", () => {
    const info = infoOf("sh", '-c "cat; pwd; echo $WORD >&2; exit 3"', {
      RedirectStandardInput: true,
      RedirectStandardOutput: true,
      RedirectStandardError: true,
      WorkingDirectory: folder,
    });
    info.EnvironmentVariables.set_Item("WORD", "é");
    const child = Process.Start(info);
    expect(child.HasExited).toBe(false);
    expect(() => child.ExitCode).toThrow(InvalidOperationException);
    child.StandardInput.WriteLine("ping");
    expect(child.StandardOutput.ReadLine()).toBe("ping");
    child.StandardInput.Close();
    child.WaitForExit();
    expect([child.StandardOutput.ReadToEnd(), child.StandardError.ReadToEnd(), child.ExitCode]).toEqual([
      `${folder}\n`,
      "é\n",
      3,
    ]);
  });

  test("raises each line, and then Exited", async () => {
    const child = Process.Start(infoOf("printf", String.raw`a\r\n\nb`, { RedirectStandardOutput: true }));
    const seen = [];
    child.EnableRaisingEvents = true;
    child.add_OutputDataReceived((_, e) => seen.push(e.Data));
    child.add_Exited(() => seen.push("exited"));
    child.BeginOutputReadLine();
    await child.WaitForExitAsync();
    expect(seen).toEqual(["a", "", "b", null, "exited"]);
  });

  test("times out, and can be killed", () => {
    const child = Process.Start("sleep", ["30"]);
    expect(child.WaitForExit(10)).toBe(false);
    child.Kill();
    child.WaitForExit();
    expect(child.ExitCode).toBe(137);
  });

  test("knows the current process", () => {
    expect([Process.GetCurrentProcess().Id, Process.GetCurrentProcess().HasExited]).toEqual([process.pid, false]);
  });

  test("says why a program cannot be started", () => {
    expect(() => Process.Start(join(folder, "absent"))).toThrow(
      expect.objectContaining({ constructor: Win32Exception, NativeErrorCode: 2 }),
    );
    expect(() => new Process().Start()).toThrow(InvalidOperationException);
  });

  test.runIf(process.platform === "linux")(
    "hands a document or an address to the desktop's opener, as one argument",
    () => {
      const [opener, log, document] = ["xdg-open", "opened", "my; notes.txt"].map((name) => join(folder, name));
      writeFileSync(opener, `#!/bin/sh\necho "$# $1" >> "${log}"\n`);
      chmodSync(opener, 0o755);
      writeFileSync(document, "");
      for (const target of [document, "https://example.invalid/?a=1&b=$(x)"]) {
        const info = infoOf(target, "", { UseShellExecute: true });
        info.Environment.set_Item("PATH", folder);
        Process.Start(info).WaitForExit();
      }
      expect(readFileSync(log, "utf8")).toBe(`1 ${document}\n1 https://example.invalid/?a=1&b=$(x)\n`);
    },
  );
});
