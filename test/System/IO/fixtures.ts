// What the tests of System.IO share: a temporary folder, system calls that fail on demand, and warnings.
import fs from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { Stream } from "tscorlib/System/IO";
import { afterEach, beforeEach, vi } from "vitest";
import { runNode } from "../../programs.js";

/** Gives each test an empty folder, and returns the function that makes paths in it. */
export function useFolder(): (name?: string) => string {
  let folder: string;
  beforeEach(() => void (folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tscorlib-")))));
  afterEach(() => {
    vi.restoreAllMocks();
    fs.rmSync(folder, { recursive: true, force: true });
  });
  return (name = "") => join(folder, name);
}

export const textOf = (path: string) => fs.readFileSync(path, "utf8");

/** A stand-in for a system call, which fails as Node's would. */
export const failing = (code: string) => () => {
  throw Object.assign(new Error(code), { code, errno: -constants.errno[code] });
};

export function thrownBy(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** The list to which the text of each process warning is added from now on. */
export function collectWarnings(): string[] {
  const warnings = [];
  vi.spyOn(process, "emitWarning").mockImplementation((text) => void warnings.push(text));
  return warnings;
}

/** The descriptors that are opened from now on, and not yet closed. */
export function trackDescriptors(): Set<number> {
  const open = new Set<number>();
  const { openSync, closeSync } = fs;
  vi.spyOn(fs, "openSync").mockImplementation((...args) => {
    const fd = openSync(...args);
    open.add(fd);
    return fd;
  });
  vi.spyOn(fs, "closeSync").mockImplementation((fd) => (open.delete(fd), closeSync(fd)));
  return open;
}

/** The text of a module that has System.IO's types, `fs` and `folder` in scope. */
export const program = (folder: string, body: string) => `
  import fs from "node:fs";
  import { BinaryWriter, BufferedStream, Directory, EnumerationOptions, File, FileAccess, FileInfo, FileMode, FileShare,
    FileStream, SearchOption, StreamReader, StreamWriter } from "tscorlib/System/IO";
  const folder = ${JSON.stringify(folder)};
  const outcome = (action) => { try { action(); return "ok"; } catch (error) { return error.name; } };
  ${body}`;

export const runProgram = (folder: string, body: string, flags: string[] = []) =>
  runNode([...flags, "--input-type=module", "--eval", program(folder, body)]);

/** A stream as a user would write one. It cannot seek, and gives at most `step` bytes to each read. */
export class Trickle extends Stream {
  written: number[] = [];
  CanRead = true;
  CanWrite = true;
  CanSeek = false;
  Length = NaN;
  Position = NaN;
  #unread: Uint8Array;
  #step: number;

  constructor(bytes: Uint8Array = new Uint8Array(0), step = 1) {
    super();
    [this.#unread, this.#step] = [bytes, step];
  }

  Read(buffer: Uint8Array, offset: number, count: number): number {
    const taken = this.#unread.subarray(0, Math.min(count, this.#step));
    buffer.set(taken, offset);
    this.#unread = this.#unread.subarray(taken.length);
    return taken.length;
  }

  Write(buffer: Uint8Array, offset: number, count: number): void {
    this.written.push(...buffer.subarray(offset, offset + count));
  }

  Seek(): number {
    throw new Error("It cannot seek.");
  }

  SetLength(): void {}
  Flush(): void {}
}
