import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as crt from "tscorlib/crt";
import { chars, EOF, fclose, fgetc, fopen, textOf } from "tscorlib/crt";
import { ref } from "tscorlib/language";
import { fstream, getline, ifstream, ios, ios_failure, ofstream } from "tscorlib/std";
import { NullReferenceException, ObjectDisposedException } from "tscorlib/System";
import { afterAll, expect, test } from "vitest";
import { runScript } from "../programs.js";

const folder = mkdtempSync(join(tmpdir(), "crt-"));
afterAll(() => rmSync(folder, { recursive: true }));

let count = 0;
function fileWith(text: string): string {
  const path = join(folder, `${count++}.txt`);
  writeFileSync(path, text, "latin1");
  return path;
}

test("text mode drops the CR of a line end, and stops at Control-Z", () => {
  const path = fileWith("a\r\nb\rc\x1ad");
  const read = (mode: string) => {
    const [file, buffer] = [fopen(path, mode), chars(20)];
    crt.fread(buffer, 1, 19, file);
    return [textOf(buffer), crt.feof(file), fclose(file)];
  };
  expect([read("r"), read("rb")]).toEqual([
    ["a\nb\rc", 1, 0],
    ["a\r\nb\rc\x1ad", 1, 0],
  ]);
});

test("reading, writing and seeking share one position", () => {
  const path = fileWith("12 abcdef");
  const file = fopen(path, "r+b");
  expect([crt.fscanf(file, "%d", ref(0)), crt.ftell(file)]).toEqual([1, 2]);
  crt.fputs("-X", file);
  expect([crt.ungetc(fgetc(file), file), crt.ftell(file), crt.feof(file)]).toEqual([98, 4, 0]);
  expect([crt.fseek(file, -1, crt.SEEK_END), fgetc(file), fgetc(file), crt.feof(file)]).toEqual([0, 102, EOF, 1]);
  expect(crt.fseek(file, -1, crt.SEEK_SET)).toBe(-1);
  fclose(file);
  expect(readFileSync(path, "latin1")).toBe("12-Xbcdef");
  expect(() => fgetc(file)).toThrow(ObjectDisposedException);
  expect(() => fgetc(null)).toThrow(NullReferenceException);
});

test("append mode writes at the end, wherever the position is", () => {
  const path = fileWith("ab");
  const file = fopen(path, "a+");
  crt.fputs("é", file);
  crt.rewind(file);
  expect(fgetc(file)).toBe(97);
  crt.fputs("d", file);
  fclose(file);
  expect(readFileSync(path, "latin1")).toBe("abéd");
});

test("failures show in the result and in errno", () => {
  expect([fopen(join(folder, "absent"), "r"), crt.errno.value]).toEqual([null, crt.ENOENT]);
  expect([fopen(folder, "w"), crt.errno.value]).toEqual([null, crt.EACCES]);
  expect(crt.rename(fileWith(""), fileWith(""))).toBe(-1);
  const file = fopen(fileWith("a"), "r");
  expect([crt.fputc(65, file), crt.ferror(file), fclose(file)]).toEqual([EOF, 1, 0]);
});

test.runIf(existsSync("/dev/full"))("a full disk shows in the result", () => {
  const file = fopen("/dev/full", "wb");
  expect([crt.fwrite(new Uint8Array(10_000), 1, 10_000, file), crt.errno.value]).toEqual([0, crt.ENOSPC]);
  fclose(file);
  const stream = new ofstream("/dev/full");
  stream.print("text").close();
  expect(stream.fail()).toBe(true);
});

test("file streams open by their modes", () => {
  const path = fileWith("one\n");
  new ofstream(path, ios.app).print(2, "\n").close();
  const [both, line] = [new fstream(path), ref("")];
  expect([getline(both, line).tellg(), line.value, both.seekg(0, ios.end).tellg()]).toEqual([4, "one", 6]);
  both.Dispose();
  const absent = new ifstream(join(folder, "absent"));
  expect([absent.ok, absent.is_open()]).toEqual([false, false]);
  expect(() => absent.exceptions(ios.failbit)).toThrow(ios_failure);
});

test("the console is shared in the order of the calls, and open files are flushed at exit", () => {
  const path = fileWith("");
  const { stdout } = runScript(
    `import { fopen, fputs, printf, scanf, exit } from "tscorlib/crt";
    import { cin, cout } from "tscorlib/std";
    import { ref } from "tscorlib/language";
    import { Console } from "tscorlib/System";
    const [a, b] = [ref(0), ref("")];
    scanf("%d", a);
    cin.readString(b);
    printf("%d\\n", a.value);
    Console.Write(Console.ReadLine());
    cout.print(b.value);
    fputs("kept\\n", fopen(${JSON.stringify(path)}, "w"));
    exit(0);`,
    { input: "4\r\nword rest\n", env: { TSCORLIB_PROFILE: "framework" } },
  );
  expect([stdout, readFileSync(path, "latin1")]).toEqual(["4\r\n restword", "kept\r\n"]);
});
