// Runs small programs in child processes, since a thread's code cannot live in a test file.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { ROOT } from "../../programs.js";

/** A folder in which "tscorlib" is this package. */
export const folder = mkdtempSync(join(tmpdir(), "tscorlib-threads-"));
mkdirSync(join(folder, "node_modules"));
symlinkSync(ROOT, join(folder, "node_modules/tscorlib"), "junction");

const children = new Set<ReturnType<typeof spawn>>();

afterAll(() => {
  for (const child of children) child.kill("SIGKILL");
  rmSync(folder, { recursive: true });
});

const PRELUDE = `import assert, { equal, deepEqual, throws, rejects, ok } from "node:assert/strict";
import * as System from "tscorlib/System";
import * as Threading from "tscorlib/System/Threading";
import * as Tasks from "tscorlib/System/Threading/Tasks";
import { box, configure, lock, main, ref, shared, staticConstructor, threadable } from "tscorlib/language";
const { Console, Int32 } = System;
const { Thread, ThreadStart, ThreadState, ThreadPool, Mutex, Monitor, Interlocked, WaitHandle } = Threading;
const { AutoResetEvent, ManualResetEvent, CountdownEvent, CancellationTokenSource } = Threading;
const { Task, Parallel } = Tasks;
const start = (body, ...args) => { const thread = new Thread(body); thread.Start(...args); return thread; };
const method = (target, name) => new System.Delegate(target, target[name]);
const joinAll = (threads) => threads.forEach((thread) => thread.Join());
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const until = (holds) => { while (!holds()) Thread.Sleep(1); };
const untilBlocked = (thread) => until(() => thread.ThreadState & ThreadState.WaitSleepJoin);
`;

let written = 0;

/** Writes a program, under the imports and the few functions above. */
export function write(source: string): string {
  const file = join(folder, `program-${++written}.mjs`);
  writeFileSync(file, PRELUDE + source);
  return file;
}

export function launch(args: string[], options = {}) {
  const child = spawn(process.execPath, args, { env: { ...process.env, TSCORLIB_MUTEX_DIR: folder }, ...options });
  children.add(child);
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = new Promise<typeof output & { status; signal }>((resolve) => {
    child.on("close", (status, signal) => {
      children.delete(child);
      resolve({ ...output, status, signal });
    });
  });
  const printed = (text: string) =>
    new Promise<void>((resolve, reject) => {
      const look = () => output.stdout.includes(text) && resolve();
      child.stdout.on("data", look);
      look();
      void ended.then(() => reject(new Error(`It ended without printing ${text}. ${output.stderr}`)));
    });
  return { child, ended, printed };
}

export const run = (source: string, nodeOptions: string[] = []) => launch([...nodeOptions, write(source)]).ended;

/** Runs a program whose `main` has the given body and makes its own assertions, and requires it to reach the end. */
export async function check(declarations: string, body: string): Promise<void> {
  const outcome = await run(`${declarations}\nmain(async () => {${body}\nconsole.log("end"); });`);
  expect(outcome).toEqual({ stderr: "", stdout: "end\n", status: 0, signal: null });
}
