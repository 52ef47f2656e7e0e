import {
  chmodSync,
  chownSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { UnauthorizedAccessException } from "tscorlib/System";
import { Mutex, WaitHandleCannotBeOpenedException } from "tscorlib/System/Threading";
import { ref } from "tscorlib/language";
import { afterEach, describe, expect, test, vi } from "vitest";
import { check, folder, launch, run, write } from "./programs.js";

test("a named mutex excludes four processes", async () => {
  const file = join(folder, "count");
  writeFileSync(file, "0");
  const source = `import { readFileSync, writeFileSync } from "node:fs";
    const [mutex, file] = [new Mutex(false, "counter"), ${JSON.stringify(file)}];
    const add = () => { mutex.WaitOne(); const count = Number(readFileSync(file)); Thread.Yield(); writeFileSync(file, String(count + 1)); mutex.ReleaseMutex(); };
    console.log("ready");
    Console.ReadLine();
    times(100, add);`;
  const programs = Array.from({ length: 4 }, () => launch([write(source)]));
  await Promise.all(programs.map(({ printed }) => printed("ready")));
  for (const { child } of programs) child.stdin.end();
  for (const { ended } of programs) expect(await ended).toMatchObject({ stderr: "", status: 0 });
  expect(readFileSync(file, "utf8")).toBe("400");
});

test("a named mutex survives the SIGKILL of its holder", async () => {
  const holder = launch([write(`new Mutex(true, "fragile"); console.log("held"); Thread.Sleep(-1);`)]);
  await holder.printed("held");
  const waiter = launch([
    write(`const isNew = ref(), mutex = new Mutex(true, "fragile", isNew);
      console.log(isNew.value, mutex.WaitOne(10));
      throws(() => mutex.WaitOne(), Threading.AbandonedMutexException);
      mutex.ReleaseMutex();`),
  ]);
  await waiter.printed("\n");
  holder.child.kill("SIGKILL");
  expect(await waiter.ended).toMatchObject({ stdout: "false false\n", stderr: "", status: 0 });
  expect((await run(`console.log(new Mutex(false, "fragile").WaitOne(0));`)).stdout).toBe("true\n");
});

test("a named mutex excludes threads, and is abandoned by one that ends", () =>
  check(
    `const attempt = threadable((job) => { job.isTaken = job.mutex.WaitOne(0); });`,
    `const job = { mutex: new Mutex(true, "threads") };
    start(attempt, job).Join();
    equal(job.isTaken, false);
    job.mutex.ReleaseMutex();
    start(attempt, job).Join();
    throws(() => job.mutex.WaitOne(), Threading.AbandonedMutexException);`,
  ));

describe.skipIf(process.platform === "win32")("the files behind a named mutex", () => {
  function freshFolder() {
    const parent = mkdtempSync(join(folder, "mutexes-"));
    vi.stubEnv("TSCORLIB_MUTEX_DIR", parent);
    return { parent, own: join(parent, `tscorlib-mutexes-${process.geteuid()}`) };
  }

  afterEach(() => vi.unstubAllEnvs());

  test("stay in their folder whatever the name, and go with the last handle", () => {
    const { parent, own } = freshFolder();
    const names = ["../escape", "a/b", "a\\b", "Global\\a", "a\0b", "A", "a", "gate"];
    const isNew = names.map(() => ref<boolean>());
    const mutexes = names.map((name, index) => new Mutex(false, name, isNew[index]));
    expect(isNew.map(({ value }) => value)).not.toContain(false);
    expect(readdirSync(parent)).toHaveLength(1);
    Mutex.OpenExisting("a/b").Dispose();
    for (const mutex of mutexes) mutex.Dispose();
    expect(() => Mutex.OpenExisting("a/b")).toThrow(WaitHandleCannotBeOpenedException);
    expect(readdirSync(own)).toEqual(["gate"]);
  });

  test("are refused behind a link, or in a folder that others can write", () => {
    const { parent, own } = freshFolder();
    const open = () => new Mutex(false, "name");
    symlinkSync(parent, own);
    expect(open).toThrow(UnauthorizedAccessException);
    rmSync(own);
    mkdirSync(own);
    chmodSync(own, 0o777);
    expect(open).toThrow(/other users have access/);
    chmodSync(own, 0o700);
    writeFileSync(join(parent, "precious"), "intact");
    symlinkSync(join(parent, "precious"), join(own, "gate"));
    expect(open).toThrow(/not a plain file/);
    expect(readFileSync(join(parent, "precious"), "utf8")).toBe("intact");
  });

  test.runIf(process.geteuid?.() === 0)("are refused when another user owns them", () => {
    const { own } = freshFolder();
    mkdirSync(own, { mode: 0o700 });
    writeFileSync(join(own, "gate"), "");
    chownSync(join(own, "gate"), 12345, 12345);
    expect(() => new Mutex(false, "name")).toThrow(/not a plain file of this user's/);
    chownSync(own, 12345, 12345);
    expect(() => new Mutex(false, "name")).toThrow(/belongs to another user/);
  });
});
